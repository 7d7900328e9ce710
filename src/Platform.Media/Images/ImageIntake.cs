using NetVips;

namespace Platform.Media;

/// <param name="Width">Upright.</param>
/// <param name="Height">Upright.</param>
/// <param name="Blur">A tiny version, as a <c>data:</c> address.</param>
/// <param name="IsRewritten">Whether a version for the public was made.</param>
internal sealed record ImageFacts(int? Width, int? Height, string? Blur, bool IsRewritten);

/// <summary>Checks an image that was uploaded, and makes the version that the public gets.</summary>
internal static class ImageIntake
{
    private const int BlurSide = 16;
    private const int RewriteQuality = 92;

    /// <summary>Any of these may hold a location.</summary>
    private static readonly string[] Metadata =
    [
        "exif-",
        "xmp-",
        "iptc-",
        "png-comment-",
        "gif-comment",
        "image-description",
    ];

    public static ImageFacts Take(string path, string format, string rewrittenPath, long mostPixels)
    {
        try
        {
            // Only the header is read until pixels are asked for.
            using var image = Open(path, format, Enums.Access.Sequential);
            if ((long)image.Width * image.Height > mostPixels)
            {
                throw new ContentException(
                    ErrorCode.Limit,
                    $"An image can have at most {mostPixels / 1_000_000} megapixels, and this one has {image.Width} by {image.Height}."
                );
            }

            var orientation = image.Contains("orientation") ? (int)image.Get("orientation") : 1;
            var isRewritten =
                orientation > 1 || format == "tiff" || image.GetFields().Any(IsMetadata) || HasXmp(path, format);
            if (isRewritten)
            {
                using var source = Open(path, format, orientation > 2 ? Enums.Access.Random : Enums.Access.Sequential);
                using var upright = source.Autorot();
                using var output = File.Create(rewrittenPath);
                Vips.Save(upright, output, format, RewriteQuality);
            }
            else
            {
                // Reads every pixel, which a thumbnail need not.
                image.Avg();
            }

            var (width, height) = orientation > 4 ? (image.PageHeight, image.Width) : (image.Width, image.PageHeight);
            return new ImageFacts(width, height, BlurOf(isRewritten ? rewrittenPath : path), isRewritten);
        }
        catch (VipsException)
        {
            throw FileKinds.Refusal(
                $"The image cannot be read as {format.ToUpperInvariant()}. It may be cut short or damaged."
            );
        }
    }

    private static Image Open(string path, string format, Enums.Access access) =>
        Image.NewFromFile(
            path,
            access: access,
            failOn: Enums.FailOn.Truncated,
            kwargs: format is "gif" or "webp" ? new VOption { { "n", -1 } } : null
        );

    private static bool IsMetadata(string field) =>
        Metadata.Any(start => field.StartsWith(start, StringComparison.Ordinal));

    /// <summary>libvips does not report a GIF's XMP, nor a PNG's metadata that follows its pixels.</summary>
    private static bool HasXmp(string path, string format)
    {
        const int Overlap = 16;
        var buffer = new byte[64 * 1024];
        using var file = File.OpenRead(path);
        while (
            format is "gif" or "png"
            && file.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false) is var count and > Overlap
        )
        {
            var bytes = buffer.AsSpan(0, count);
            if (
                bytes.IndexOf("<x:xmpmeta"u8) >= 0
                || bytes.IndexOf("eXIf"u8) >= 0
                || bytes.IndexOf("Raw profile type"u8) >= 0
            )
            {
                return true;
            }

            file.Position -= Overlap;
        }

        return false;
    }

    private static string BlurOf(string path)
    {
        using var tiny = Image.Thumbnail(path, BlurSide, height: BlurSide, outputProfile: "srgb");
        return "data:image/webp;base64,"
            + Convert.ToBase64String(tiny.WebpsaveBuffer(q: 40, keep: Enums.ForeignKeep.None));
    }
}
