using NetVips;

namespace Platform.Media;

/// <param name="Width">Upright.</param>
/// <param name="Height">Upright.</param>
/// <param name="Blur">A tiny version, as a <c>data:</c> address.</param>
/// <param name="IsRewritten">Whether a version for the public was made.</param>
internal sealed record ImageFacts(int? Width, int? Height, string? Blur, bool IsRewritten);

/// <summary>Checks an image that was uploaded, and makes the version that the public gets.</summary>
internal sealed class ImageIntake(string path, string format, string rewrittenPath)
{
    private const int BlurSide = 16;
    private const int RewriteQuality = 92;

    /// <summary>Any of these may hold a location.</summary>
    private static readonly string[] Metadata = ["exif-", "xmp-", "iptc-", "gif-comment"];

    public ImageFacts Take(long mostPixels)
    {
        try
        {
            // Only the header is read until pixels are asked for.
            using var image = Open(Enums.Access.Sequential);
            if ((long)image.Width * image.Height > mostPixels)
            {
                throw new ContentException(
                    ErrorCode.Limit,
                    $"An image can have at most {mostPixels / 1_000_000} megapixels, and this one has {image.Width} by {image.Height}."
                );
            }

            // The frames of an animation are one tall image here, which must not be turned.
            var isStill = image.PageHeight == image.Height;
            var orientation = isStill && image.Contains("orientation") ? (int)image.Get("orientation") : 1;
            var isRewritten = MakePublic(image, orientation);
            var (width, height) = orientation > 4 ? (image.Height, image.Width) : (image.Width, image.PageHeight);
            return new ImageFacts(width, height, BlurOf(isRewritten ? rewrittenPath : path), isRewritten);
        }
        catch (Exception error) when (error is VipsException or EndOfStreamException)
        {
            throw FileKinds.Refusal(
                $"The image cannot be read as {format.ToUpperInvariant()}. It may be cut short or damaged."
            );
        }
    }

    /// <summary>False when the file is fit for the public as it is.</summary>
    private bool MakePublic(Image image, int orientation)
    {
        var hasGifMetadata = format == "gif" && GifHasXmp();
        var isFiltered = MetadataFilter.Handles(format);
        if (orientation > 1 || format == "tiff" || hasGifMetadata || (!isFiltered && image.GetFields().Any(IsMetadata)))
        {
            using var source = Open(orientation > 2 ? Enums.Access.Random : Enums.Access.Sequential);
            using var upright = orientation > 1 ? source.Autorot() : source.Copy();
            using var saved = File.Create(rewrittenPath);
            Vips.Save(upright, saved, format, RewriteQuality);
            return true;
        }

        // Reads every pixel, which a thumbnail need not.
        image.Avg();
        if (!isFiltered)
        {
            return false;
        }

        using var input = File.OpenRead(path);
        using var output = File.Create(rewrittenPath);
        MetadataFilter.Copy(format, input, output);
        return output.Length != input.Length;
    }

    private Image Open(Enums.Access access) =>
        Image.NewFromFile(
            path,
            access: access,
            failOn: Enums.FailOn.Truncated,
            kwargs: format is "gif" or "webp" ? new VOption { { "n", -1 } } : null
        );

    private static bool IsMetadata(string field) =>
        Metadata.Any(start => field.StartsWith(start, StringComparison.Ordinal));

    /// <summary>libvips does not report a GIF's XMP, and takes one that ends early for a shorter animation.</summary>
    private bool GifHasXmp()
    {
        const int Overlap = 64;
        var buffer = new byte[64 * 1024];
        var hasXmp = false;
        using var file = File.OpenRead(path);
        while (true)
        {
            var bytes = buffer.AsSpan(0, file.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false));
            hasXmp |= bytes.IndexOf("XMP DataXMP"u8) >= 0;
            if (file.Position == file.Length)
            {
                // It ends with an empty block and a semicolon, which some programs pad.
                return bytes[^Math.Min(Overlap, bytes.Length)..].IndexOf("\0;"u8) >= 0
                    ? hasXmp
                    : throw new EndOfStreamException();
            }

            file.Position -= Overlap;
        }
    }

    private static string BlurOf(string served)
    {
        using var tiny = Image.Thumbnail(served, BlurSide, height: BlurSide, outputProfile: "srgb");
        return "data:image/webp;base64,"
            + Convert.ToBase64String(tiny.WebpsaveBuffer(q: 40, keep: Enums.ForeignKeep.None));
    }
}
