using Microsoft.Net.Http.Headers;
using Platform.Media;

namespace Platform.Hosting;

/// <summary>Sends a file so that nothing in it can run as this server.</summary>
internal static class FileAnswer
{
    // An SVG that is opened by its address is a document. The sandbox gives it no script and an origin of its own.
    private const string Policy =
        "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; sandbox";

    public static async Task SendAsync(HttpContext context, Download download, bool isPublic)
    {
        var tag = new EntityTagHeaderValue($"\"{download.Version}\"");
        var isKnown = context
            .Request.GetTypedHeaders()
            .IfNoneMatch.Any(known => known.Compare(tag, useStrongComparison: false));
        var bytes = isKnown ? Stream.Null : await download.OpenAsync();

        var type = download.ContentType;
        var isPlayed = type.Split('/')[0] is "video" or "audio" || type == "application/pdf";
        var disposition = new ContentDispositionHeaderValue(
            isPublic && (isPlayed || MediaTypes.IsImage(type)) ? "inline" : "attachment"
        );
        disposition.SetHttpFileName(download.Name);

        var headers = context.Response.Headers;
        headers.ContentDisposition = disposition.ToString();
        headers.XContentTypeOptions = "nosniff";
        if (!isPublic || !isPlayed)
        {
            // Browsers' own players and PDF viewers do not work in a sandbox.
            headers.ContentSecurityPolicy = Policy;
        }

        // Not for good: the focal point may move, and the file may be deleted.
        headers.CacheControl = isPublic ? "public, max-age=3600" : "no-store";
        headers["Cross-Origin-Resource-Policy"] = isPublic ? "cross-origin" : "same-origin";
        await Results.Stream(bytes, type, entityTag: tag, enableRangeProcessing: true).ExecuteAsync(context);
    }
}
