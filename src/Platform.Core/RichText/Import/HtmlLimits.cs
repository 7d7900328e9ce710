using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;

namespace Platform.PortableText;

/// <summary>Refuses HTML before it is parsed, since the time that building a tree takes rises with the square of its depth.</summary>
internal static class HtmlLimits
{
    private const int MostSelfClosed = 2_000;

    /// <summary>Those that hold nothing, or that the next of their kind closes.</summary>
    private static readonly HashSet<string> NeedNoEnd =
    [
        .. "area base br col embed hr img input link meta param source track wbr".Split(' '),
        .. "p li dd dt td th tr tbody thead tfoot colgroup option html head body".Split(' '),
    ];

    public static FormatException TooDeep() => new($"HTML can nest at most {Limits.HtmlDepth} levels.");

    public static void CheckLength(string source)
    {
        if (source.Length > Limits.HtmlLength)
        {
            throw new FormatException($"HTML and Markdown can be at most {Limits.HtmlLength} characters long.");
        }
    }

    public static void Check(string html)
    {
        CheckLength(html);
        var open = new List<string>();
        var selfClosed = 0;
        using var source = new TextSource(html);
        foreach (
            var tag in source
                .Tokenize(null as AngleSharp.Dom.IEntityProvider, null)
                .OfType<HtmlTagToken>()
                .Where(tag => !NeedNoEnd.Contains(tag.Name))
        )
        {
            // Only in SVG and MathML does such a tag close itself, so no more are taken at their word than would do no harm.
            var isClosed = tag.IsSelfClosing && ++selfClosed <= MostSelfClosed;
            if (tag.Type == HtmlTokenType.StartTag && !isClosed)
            {
                open.Add(tag.Name);
            }
            else if (tag.Type == HtmlTokenType.EndTag && open.LastIndexOf(tag.Name) is var start and >= 0)
            {
                open.RemoveAt(start);
            }

            if (open.Count > Limits.HtmlOpenTags)
            {
                throw TooDeep();
            }
        }
    }
}
