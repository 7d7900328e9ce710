using System.Collections.Concurrent;
using System.IO.Compression;
using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticFiles;

namespace Platform.Hosting;

/// <summary>Serves the admin, which is embedded in this assembly.</summary>
internal sealed partial class AdminFiles(AdminModules modules)
{
    public const string Modules = "modules/";

    private const string Root = "admin/";
    private const string Index = "index.html";

    private const string Policy =
        "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' https: data: blob:;  "
        + "font-src 'self' data:; worker-src 'self' blob:; frame-ancestors 'none'; base-uri 'self'";

    private readonly FileExtensionContentTypeProvider _contentTypes = new();
    private readonly ConcurrentDictionary<string, byte[]> _compressed = new();

    private readonly Dictionary<string, string> _resources = typeof(AdminFiles)
        .Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Root, StringComparison.Ordinal))
        .ToDictionary(name => name[Root.Length..].Replace('\\', '/'));

    public void Map(IEndpointRouteBuilder routes) =>
        routes.MapMethods("/admin/{**path}", [HttpMethods.Get, HttpMethods.Head], ServeAsync);

    private Task ServeAsync(HttpContext context)
    {
        var path = (string?)context.GetRouteValue("path") ?? "";
        context.Response.Headers.XContentTypeOptions = "nosniff";
        context.Response.Headers.ContentSecurityPolicy = Policy;
        var isAsset =
            path.StartsWith("assets/", StringComparison.Ordinal) || path.StartsWith(Modules, StringComparison.Ordinal);
        if (path != Index && (_resources.ContainsKey(path) || modules.Find(path) is not null))
        {
            // An asset's name holds a hash of its content.
            context.Response.Headers.CacheControl = isAsset ? "public, max-age=31536000, immutable" : "no-cache";
            return ServeFileAsync(context, path);
        }

        if (isAsset || !_resources.ContainsKey(Index))
        {
            return Results.NotFound().ExecuteAsync(context);
        }

        return ServePageAsync(context, path);
    }

    private async Task ServePageAsync(HttpContext context, string path)
    {
        var requested = context.Request.PathBase.Value + context.Request.Path.Value;
        var root = new PathString(requested[..^path.Length].TrimEnd('/') + "/").ToUriComponent();
        using var reader = new StreamReader(Open(Index));
        var page = (await reader.ReadToEndAsync()).Replace(
            "<base href=\"/admin/\"",
            $"<base href=\"{WebUtility.HtmlEncode(root)}\""
        );

        // The import map, by which modules share React, has to be in the page itself. A browser hashes it with plain line ends.
        var importMap = ImportMap().Match(page).Groups[1].Value.ReplaceLineEndings("\n");
        var hash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(importMap)));
        context.Response.Headers.ContentSecurityPolicy = $"{Policy}; script-src 'self' 'sha256-{hash}'";
        context.Response.Headers.CacheControl = "no-cache";
        context.Response.Headers["Referrer-Policy"] = "same-origin";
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
        modules.Find(path) is { } script
            ? new MemoryStream(script, writable: false)
            : typeof(AdminFiles).Assembly.GetManifestResourceStream(_resources[path])!;

    [GeneratedRegex("""<script type="importmap">(.*?)</script>""", RegexOptions.Singleline)]
    private static partial Regex ImportMap();
}
