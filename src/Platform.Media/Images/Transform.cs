using System.Globalization;
using NetVips;

namespace Platform.Media;

internal enum Fit
{
    /// <summary>The whole image, within the size.</summary>
    Inside,

    /// <summary>Cropped to the size's shape, about the focal point.</summary>
    Cover,

    /// <summary>Stretched to the size.</summary>
    Fill,
}

/// <summary>What an address asks to be made of an image.</summary>
internal sealed record Transform(int? Width, int? Height, Fit Fit, string? Format, int? Quality)
{
    /// <summary>Null when it asks for nothing.</summary>
    public static Transform? Parse(Func<string, string?> parameter)
    {
        var fit = Choice("fit", () => ["inside", "cover", "fill"]);
        var transform = new Transform(
            Number("w", Limits.ImageSide),
            Number("h", Limits.ImageSide),
            fit is null ? Fit.Inside : Enum.Parse<Fit>(fit, ignoreCase: true),
            Choice("format", () => Vips.Formats),
            Number("q", 100)
        );
        return transform is (null, null, _, null, null) ? null : transform;

        int? Number(string name, int most) =>
            parameter(name) switch
            {
                null or "" => null,
                var text
                    when int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
                        && number > 0
                        && number <= most => number,
                _ => throw new ContentException(
                    new FieldError(name, "range", $"Give a whole number from 1 to {most}.")
                ),
            };

        string? Choice(string name, Func<IReadOnlyList<string>> choices) =>
            parameter(name)?.ToLowerInvariant().Replace("jpg", "jpeg") switch
            {
                null or "" => null,
                var text when choices().Contains(text) => text,
                _ => throw new ContentException(
                    new FieldError(name, "enum", $"Give one of {string.Join(", ", choices())}.")
                ),
            };
    }

    /// <summary>Settles it in pixels, so that addresses which give the same picture share it.</summary>
    public Recipe For(MediaFile file)
    {
        double width = file.Width!.Value;
        double height = file.Height!.Value;
        var own = file.ContentType["image/".Length..];
        var format = Format ?? (own is "gif" or "tiff" ? "png" : own);
        var quality = format == "png" ? 100 : Quality ?? (format == "avif" ? 55 : 80);
        if (this is { Fit: Fit.Fill, Width: { } exactWidth, Height: { } exactHeight })
        {
            return new Recipe(exactWidth, exactHeight, new Area(0, 0, exactWidth, exactHeight), format, quality);
        }

        if (this is not { Fit: Fit.Cover, Width: { } boxWidth, Height: { } boxHeight })
        {
            var shrink = Math.Min(
                1,
                Math.Min((Width ?? Limits.ImageSide) / width, (Height ?? Limits.ImageSide) / height)
            );
            var whole = new Area(0, 0, Pixels(width * shrink), Pixels(height * shrink));
            return new Recipe(whole.Width, whole.Height, whole, format, quality);
        }

        // An image is never enlarged. One that is too small gives a smaller picture of the same shape.
        var needed = Math.Max(boxWidth / width, boxHeight / height);
        var (scaledWidth, scaledHeight) = (Pixels(width * Math.Min(needed, 1)), Pixels(height * Math.Min(needed, 1)));
        var (left, cropWidth) = Crop(scaledWidth, Pixels(boxWidth / Math.Max(needed, 1)), file.FocalX);
        var (top, cropHeight) = Crop(scaledHeight, Pixels(boxHeight / Math.Max(needed, 1)), file.FocalY);
        return new Recipe(scaledWidth, scaledHeight, new Area(left, top, cropWidth, cropHeight), format, quality);
    }

    private static int Pixels(double length) => Math.Max(1, (int)Math.Round(length));

    private static (int Start, int Length) Crop(int whole, int wanted, double? focus)
    {
        var length = Math.Min(wanted, whole);
        return (Math.Clamp((int)Math.Round((whole * (focus ?? 0.5)) - (length / 2.0)), 0, whole - length), length);
    }
}

internal sealed record Area(int Left, int Top, int Width, int Height);

/// <summary>Scale to a size, cut out an area, and encode.</summary>
internal sealed record Recipe(int Width, int Height, Area Area, string Format, int Quality)
{
    public string Name => $"{Width}x{Height}-{Area.Left}-{Area.Top}-{Area.Width}x{Area.Height}-{Quality}.{Format}";

    public void Make(Stream source, Stream output)
    {
        using var scaled = Image.ThumbnailStream(source, Width, height: Height, size: Enums.Size.Force);
        using var cropped = scaled.Crop(Area.Left, Area.Top, Area.Width, Area.Height);
        Vips.Save(cropped, output, Format, Quality);
    }
}
