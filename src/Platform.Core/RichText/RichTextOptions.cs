using System.Text.Json;

namespace Platform;

/// <summary>Changes the HTML that rich text becomes. Each function may give null to leave a case as it would be.</summary>
public sealed record RichTextOptions
{
    /// <summary>Draws a block that is not text, or an object within a line.</summary>
    public Func<JsonElement, Html?>? Block { get; init; }

    /// <summary>Draws an annotation, such as a link, given its definition and what it holds.</summary>
    public Func<JsonElement, Html, Html?>? Annotation { get; init; }

    /// <summary>Gives an image's address.</summary>
    public Func<JsonElement, string?>? ImageAddress { get; init; }
}
