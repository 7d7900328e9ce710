using System.Text.RegularExpressions;
using AngleSharp.Dom;

namespace Platform.PortableText;

/// <summary>Word writes a list as paragraphs, each with its level in a style and its bullet or number as text.</summary>
internal static partial class WordLists
{
    public static bool IsMarker(InlineStyle style) => style["mso-list"] == "ignore";

    public static (string Kind, int Level)? ItemOf(IElement paragraph, InlineStyle style)
    {
        if (style["mso-list"] is not { } list || Level().Match(list) is not { Success: true } level)
        {
            return null;
        }

        var marker = paragraph.Descendants<IElement>().FirstOrDefault(inner => IsMarker(new InlineStyle(inner)));
        var isNumbered = Number().IsMatch(marker?.TextContent.Trim() ?? "");
        return (isNumbered ? "number" : "bullet", level.Groups[1].Value[0] - '0');
    }

    [GeneratedRegex(@"\blevel([1-9])")]
    private static partial Regex Level();

    [GeneratedRegex(@"^(\(?\p{L}{1,5}[.)]|\(?\d)")]
    private static partial Regex Number();
}
