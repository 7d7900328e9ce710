using System.Globalization;
using System.Xml;

namespace Platform.Media;

/// <summary>What an SVG's first tag says. The server never draws one.</summary>
internal sealed record Svg(int? Width, int? Height)
{
    private static readonly XmlReaderSettings Settings = new()
    {
        // Illustrator names the namespace through an entity. Nothing outside the file is ever read.
        DtdProcessing = DtdProcessing.Parse,
        XmlResolver = null,
        MaxCharactersFromEntities = 100_000,
        MaxCharactersInDocument = 1_000_000,
        IgnoreComments = true,
    };

    /// <summary>Null for a file that is no SVG.</summary>
    public static Svg? Read(string path)
    {
        try
        {
            // Decoded here, since the declared encoding may be one that .NET lacks, and the tag is ASCII in all of them.
            using var text = new StreamReader(path);
            while (text.Peek() is ' ' or '\t' or '\r' or '\n')
            {
                text.Read();
            }

            using var reader = XmlReader.Create(text, Settings);
            reader.MoveToContent();
            if (reader.LocalName != "svg")
            {
                return null;
            }

            var box = reader.GetAttribute("viewBox")?.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
            return
                (PixelsOf(reader.GetAttribute("width")), PixelsOf(reader.GetAttribute("height")))
                    is (int width, int height)
                ? new Svg(width, height)
                : new Svg(PixelsOf(box?.ElementAtOrDefault(2)), PixelsOf(box?.ElementAtOrDefault(3)));
        }
        catch (XmlException)
        {
            return null;
        }
    }

    private static int? PixelsOf(string? length) =>
        double.TryParse(length?.Replace("px", ""), CultureInfo.InvariantCulture, out var pixels)
        && pixels is >= 1 and < 1e6
            ? (int)Math.Round(pixels)
            : null;
}
