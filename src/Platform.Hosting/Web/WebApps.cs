using System.Reflection;
using Microsoft.AspNetCore.Routing;
using Platform.GraphQL;
using Platform.Media;

namespace Platform.Hosting;

/// <summary>The admin and, if the application embeds one under <c>site/</c>, its site.</summary>
internal sealed class WebApps : ISite
{
    private const string SiteName = "site";

    private readonly PlatformSettings _settings;
    private readonly IHttpContextAccessor _requests;
    private readonly EmbeddedApp _admin;
    private readonly EmbeddedApp? _site;

    public WebApps(PlatformSettings settings, AdminModules modules, IHttpContextAccessor requests)
    {
        _settings = settings;
        _requests = requests;

        var media = $"'self' https: data: blob: {OriginOf(settings.MediaUrl)}";
        var common =
            $"default-src 'self'; style-src 'self' 'unsafe-inline'; img-src {media}; media-src {media}; "
            + "font-src 'self' data:; base-uri 'self'; object-src 'none'";
        var ofAdmin =
            $"{common}; worker-src 'self' blob:; frame-src 'self' {OriginOf(settings.SiteUrl)}; frame-ancestors 'none'";
        var ofSite =
            $"{common}; connect-src 'self' https:; "
            + "frame-src https://www.youtube-nocookie.com https://player.vimeo.com; frame-ancestors 'self'";
        _admin = new EmbeddedApp(typeof(WebApps).Assembly, "admin", ofAdmin, modules.Find);
        _site =
            Assembly.GetEntryAssembly() is { } entry
            && new EmbeddedApp(entry, SiteName, ofSite) is { Exists: true } site
                ? site
                : null;
    }

    public bool HasOwnSite => _site is not null;

    public string? Url =>
        _settings.SiteUrl ?? (HasOwnSite ? $"{_requests.HttpContext?.Request.PathBase}/{SiteName}" : null);

    public long MaxUploadBytes => _settings.Media.UploadBytes;

    public IReadOnlyList<string> ImageFormats => Vips.Formats;

    public void Map(IEndpointRouteBuilder routes)
    {
        _admin.Map(routes);
        _site?.Map(routes);
    }

    private static string? OriginOf(string? url) =>
        url is ['h', ..] ? new Uri(url).GetLeftPart(UriPartial.Authority) : null;
}
