using System.Text.Json.Nodes;
using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using static Platform.Content.JsonMembers;

namespace Platform.Content;

/// <summary>Text as a tree of a few harmless elements, so that no client has to parse or trust HTML.</summary>
internal static class Markup
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder().DisableHtml().Build();
    private static readonly string[] SafeStarts = ["https://", "http://", "mailto:", "tel:", "/", "#"];

    public static JsonArray FromText(string text) => ArrayOf([Element("p", [text])]);

    public static JsonArray FromMarkdown(string text) => ArrayOf(Markdown.Parse(text, Pipeline).SelectMany(Convert));

    private static IEnumerable<JsonNode> Convert(MarkdownObject node) =>
        node switch
        {
            ListBlock list => [Element(list.IsOrdered ? "ol" : "ul", list.SelectMany(Convert))],
            ListItemBlock item =>
            [
                Element("li", item is [ParagraphBlock only] ? Convert(only.Inline!) : item.SelectMany(Convert)),
            ],
            ContainerBlock blocks => blocks.SelectMany(Convert),
            CodeBlock code => [Element("p", [Element("code", [code.Lines.ToString()])])],
            HeadingBlock { Inline: { } inline } => [Element("p", [Element("strong", Convert(inline))])],
            LeafBlock { Inline: { } inline } => [Element("p", Convert(inline))],
            EmphasisInline emphasis =>
            [
                Element(emphasis.DelimiterCount > 1 ? "strong" : "em", emphasis.SelectMany(Convert)),
            ],
            LinkInline { IsImage: false } link => Link(link.Url, link.SelectMany(Convert)),
            AutolinkInline link => Link(link.IsEmail ? $"mailto:{link.Url}" : link.Url, [link.Url]),
            ContainerInline inlines => inlines.SelectMany(Convert),
            CodeInline code => [Element("code", [code.Content])],
            LineBreakInline lineBreak => [lineBreak.IsHard ? Element("br", []) : " "],
            HtmlEntityInline entity => [entity.Transcoded.ToString()],
            LiteralInline literal => [literal.Content.ToString()],
            _ => [],
        };

    private static IEnumerable<JsonNode> Link(string? address, IEnumerable<JsonNode> children) =>
        SafeStarts.Any(start => address?.StartsWith(start, StringComparison.OrdinalIgnoreCase) == true)
            ? [Element("a", children).With(("href", address))]
            : children;

    private static JsonObject Element(string tag, IEnumerable<JsonNode> children) =>
        Of(("tag", tag), ("children", ArrayOf(children)));
}
