using System.Collections.Concurrent;
using System.IO.Compression;
using System.Net;
using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticFiles;

namespace Platform.Hosting;

/// <summary>Serves a single-page app that an assembly embeds under a folder's name, at the path of that name.</summary>
internal sealed partial class EmbeddedApp(
    Assembly assembly,
    string name,
    string policy,
    Func<string, byte[]?>? findExtra = null
)
{
    private const string Index = "index.html";

    private readonly FileExtensionContentTypeProvider _contentTypes = new();
    private readonly ConcurrentDictionary<string, byte[]> _compressed = new();
    private readonly Dictionary<string, string> _resources = assembly
        .GetManifestResourceNames()
        .Where(resource => resource.StartsWith(name + "/", StringComparison.Ordinal))
        .ToDictionary(resource => resource[(name.Length + 1)..].Replace('\\', '/'));

    public bool Exists => _resources.ContainsKey(Index);

    public void Map(IEndpointRouteBuilder routes) =>
        routes.MapMethods($"/{name}/{{**path}}", [HttpMethods.Get, HttpMethods.Head], ServeAsync);

    private Task ServeAsync(HttpContext context)
    {
        var path = (string?)context.GetRouteValue("path") ?? "";
        context.Response.Headers.XContentTypeOptions = "nosniff";
        context.Response.Headers.ContentSecurityPolicy = policy;

        var isAsset =
            path.StartsWith("assets/", StringComparison.Ordinal)
            || (findExtra is not null && path.StartsWith(AdminModules.Folder, StringComparison.Ordinal));
        if (path != Index && (_resources.ContainsKey(path) || findExtra?.Invoke(path) is not null))
        {
            // An asset's name holds a hash of its content.
            context.Response.Headers.CacheControl = isAsset ? "public, max-age=31536000, immutable" : "no-cache";
            return ServeFileAsync(context, path);
        }

        return isAsset || !Exists ? Results.NotFound().ExecuteAsync(context) : ServePageAsync(context, path);
    }

    private async Task ServePageAsync(HttpContext context, string path)
    {
        var requested = context.Request.PathBase.Value + context.Request.Path.Value;
        var root = new PathString(requested[..^path.Length].TrimEnd('/') + "/").ToUriComponent();
        using var reader = new StreamReader(Open(Index));
        var page = (await reader.ReadToEndAsync()).Replace(
            $"<base href=\"/{name}/\"",
            $"<base href=\"{WebUtility.HtmlEncode(root)}\""
        );

        // The import map, by which modules share React, has to be in the page itself. A browser hashes it with plain line ends.
        if (ImportMap().Match(page) is { Success: true } importMap)
        {
            var hash = SHA256.HashData(Encoding.UTF8.GetBytes(importMap.Groups[1].Value.ReplaceLineEndings("\n")));
            context.Response.Headers.ContentSecurityPolicy =
                $"{policy}; script-src 'self' 'sha256-{Convert.ToBase64String(hash)}'";
        }

        context.Response.Headers.CacheControl = "no-cache";

        // An address may hold a preview's token, which other sites must not learn. Video players need the origin.
        context.Response.Headers["Referrer-Policy"] = findExtra is null ? "strict-origin" : "same-origin";
        await Results.Text(page, "text/html", Encoding.UTF8).ExecuteAsync(context);
    }

    private Task ServeFileAsync(HttpContext context, string path)
    {
        var contentType = _contentTypes.TryGetContentType(path, out var known) ? known : "application/octet-stream";
        var takesGzip = context
            .Request.GetTypedHeaders()
            .AcceptEncoding.Any(encoding => encoding.Value == "gzip" && encoding.Quality != 0);
        context.Response.Headers.Vary = "Accept-Encoding";
        if (!takesGzip || !contentType.StartsWith("text/", StringComparison.Ordinal))
        {
            return Results.Stream(Open(path), contentType).ExecuteAsync(context);
        }

        context.Response.Headers.ContentEncoding = "gzip";
        return Results.Bytes(_compressed.GetOrAdd(path, Compress), contentType).ExecuteAsync(context);
    }

    private byte[] Compress(string path)
    {
        using var compressed = new MemoryStream();
        using (var gzip = new GZipStream(compressed, CompressionLevel.Optimal))
        {
            using var file = Open(path);
            file.CopyTo(gzip);
        }

        return compressed.ToArray();
    }

    private Stream Open(string path) =>
        findExtra?.Invoke(path) is { } extra
            ? new MemoryStream(extra, writable: false)
            : assembly.GetManifestResourceStream(_resources[path])!;

    [GeneratedRegex("""<script type="importmap">(.*?)</script>""", RegexOptions.Singleline)]
    private static partial Regex ImportMap();
}
