using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Platform.PortableText;

/// <summary>Markdown as the HTML that is then converted.</summary>
internal static partial class MarkdownImport
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseAutoLinks()
        .UseEmphasisExtras(EmphasisExtraOptions.Strikethrough)
        .Build();

    /// <summary>The tags that count as markup within a line. In prose, any other is likelier a word, as in List&lt;T&gt;.</summary>
    private static readonly HashSet<string> Markup =
    [
        .. "a b strong i em u ins s strike del code kbd samp sub sup br img span mark small abbr cite".Split(' '),
    ];

    public static string ToHtml(string markdown)
    {
        HtmlLimits.CheckLength(markdown);
        CheckTables(markdown);
        try
        {
            var document = Markdown.Parse(markdown.TrimStart('\uFEFF'), Pipeline);
            foreach (var tag in document.Descendants<HtmlInline>().Where(IsWord).ToList())
            {
                tag.ReplaceBy(new LiteralInline(tag.Tag));
            }

            return document.ToHtml(Pipeline);
        }
        catch (ArgumentException error)
        {
            throw new FormatException("The Markdown is nested too deeply.", error);
        }
    }

    /// <summary>Short rows are filled up, so a few lines could ask for millions of cells.</summary>
    private static void CheckTables(string markdown)
    {
        var (columns, above, cells) = (0, 0, 0L);
        foreach (var line in markdown.AsSpan().EnumerateLines())
        {
            var isHeadRule = line.Contains('-') && line.Trim("|-:> \t").IsEmpty;
            var isInTable = !line.IsWhiteSpace() && (isHeadRule || columns > 0);
            columns = isInTable ? Math.Max(columns, Math.Max(line.Count('|'), above)) : 0;
            above = line.Count('|');
            cells += columns;
        }

        if (cells > Limits.MarkdownCells)
        {
            throw new FormatException($"The tables in Markdown can have at most {Limits.MarkdownCells} cells.");
        }
    }

    private static bool IsWord(HtmlInline tag) =>
        TagName().Match(tag.Tag) is { Success: true } name && !Markup.Contains(name.Groups[1].Value);

    [GeneratedRegex(@"^</?([A-Za-z][\w-]*)")]
    private static partial Regex TagName();
}
