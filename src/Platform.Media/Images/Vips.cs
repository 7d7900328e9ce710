using NetVips;

namespace Platform.Media;

/// <summary>libvips, which is loaded when the first image needs it.</summary>
internal static class Vips
{
    private static readonly Lazy<string[]> Setup = new(Configure);

    /// <summary>What a transform can give.</summary>
    public static IReadOnlyList<string> Formats => Setup.Value;

    public static void Load() => _ = Setup.Value;

    /// <summary>Saves without metadata. The colour profile stays, since the colours depend on it.</summary>
    public static void Save(Image image, Stream output, string format, int quality)
    {
        const Enums.ForeignKeep Kept = Enums.ForeignKeep.Icc;
        switch (format)
        {
            case "jpeg":
                image.JpegsaveStream(output, q: quality, background: [255], keep: Kept);
                break;
            case "webp":
                image.WebpsaveStream(output, q: quality, keep: Kept);
                break;
            case "avif":
                image.HeifsaveStream(
                    output,
                    q: quality,
                    compression: Enums.ForeignHeifCompression.Av1,
                    bitdepth: 8,
                    effort: 1,
                    keep: Kept
                );
                break;
            case "gif":
                image.GifsaveStream(output, keep: Kept);
                break;
            case "tiff":
                image.TiffsaveStream(output, compression: Enums.ForeignTiffCompression.Lzw, keep: Kept);
                break;
            default:
                image.PngsaveStream(output, keep: Kept);
                break;
        }
    }

    private static string[] Configure()
    {
        // Its cache would hold on to pixels and files, and ours holds the results. Loaders that were never fuzzed stay off.
        Cache.Max = 0;
        NetVips.NetVips.BlockUntrusted = true;

        // It would print to the console of each damaged upload, which has been refused with a reason already.
        Log.SetLogHandler("VIPS", Enums.LogLevelFlags.Warning, (_, _, _) => { });
        try
        {
            using var dot = Image.Black(16, 16, bands: 3);
            Save(dot, Stream.Null, "avif", quality: 50);
            return ["jpeg", "png", "webp", "avif"];
        }
        catch (VipsException)
        {
            return ["jpeg", "png", "webp"];
        }
    }
}
