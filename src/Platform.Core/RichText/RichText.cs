using System.Text.Json;
using Platform.PortableText;

namespace Platform;

/// <summary>
/// Formatted text, held as Portable Text. Each way of making one throws <see cref="FormatException"/> for what cannot be
/// read or is past a limit, and drops addresses that could run script.
/// </summary>
public sealed class RichText
{
    internal RichText(JsonElement json)
    {
        Json = json;
    }

    /// <summary>The array of blocks.</summary>
    public JsonElement Json { get; }

    /// <summary>Its words, with an empty line between blocks. Features' blocks are left out.</summary>
    public string Text => PlainText.Of(Json);

    internal bool IsBlank => Json.EnumerateArray().All(block => Parts.TypeOf(block) == Parts.Block) && Text.Length == 0;

    /// <summary>Takes Portable Text: an array of blocks, or one block.</summary>
    public static RichText FromJson(JsonElement json) => new(Intake.Of(json));

    /// <summary>Converts HTML, also as Word and Google Docs write it. Markup that has no counterpart keeps its text.</summary>
    public static RichText FromHtml(string html) => new(Intake.Of(HtmlImport.Convert(html)));

    /// <summary>Converts CommonMark, with tables and strikethrough.</summary>
    public static RichText FromMarkdown(string markdown) => FromHtml(MarkdownImport.ToHtml(markdown));

    /// <summary>Takes plain text, in which an empty line starts a paragraph.</summary>
    public static RichText FromText(string text)
    {
        var blocks = new BlockCollector();
        foreach (var paragraph in text.ReplaceLineEndings("\n").Split("\n\n"))
        {
            blocks.AddText(paragraph, new Formatting { KeepsSpace = true });
            blocks.EndBlock();
        }

        return new RichText(Intake.Of(blocks.Finish()));
    }

    /// <summary>
    /// Gives safe HTML from the text alone. For the library's images, links to entries and features' blocks as well,
    /// use <see cref="IContent.RenderAsync"/>.
    /// </summary>
    public Html ToHtml(RichTextOptions? options = null) =>
        new HtmlExport(options ?? new RichTextOptions()).Blocks(Json);

    /// <inheritdoc />
    public override bool Equals(object? obj) => obj is RichText other && JsonElement.DeepEquals(Json, other.Json);

    /// <inheritdoc />
    public override int GetHashCode() => Json.GetArrayLength();

    /// <summary>Gives <see cref="Text"/>.</summary>
    public override string ToString() => Text;
}
