namespace Pages;

/// <summary>Rich text on a page.</summary>
[ContentObject("system.text", Icon = "align-left"), Description("Headings, paragraphs, lists, pictures and tables.")]
public sealed class TextItem : PageItem
{
    [Localized, Required]
    public RichText? Body { get; init; }
}

/// <summary>A line between items.</summary>
[ContentObject("system.divider", Icon = "minus"), Description("A line between items.")]
public sealed class Divider : PageItem
{
    [Range(1, 8), Description("In pixels.")]
    public int Thickness { get; init; } = 1;
}

/// <summary>A note that stands out inside rich text.</summary>
[ContentObject("system.callout", Icon = "info-circle"), Description("A note that stands out.")]
public sealed class Callout : IRichTextBlock
{
    public string? Title { get; init; }

    [DataType(DataType.MultilineText)]
    public required string Text { get; init; }

    public NoticeTone Tone { get; init; }

    /// <inheritdoc />
    public Html ToHtml()
    {
        var title = Title is null ? Html.Empty : Html.Of($"<strong>{Title}</strong> ");
        return Html.Of($"<aside data-tone=\"{Tone.ToString().ToLowerInvariant()}\">{title}{Text}</aside>");
    }
}

/// <summary>What kind of news a note or a toast brings.</summary>
public enum NoticeTone
{
    Info,
    Success,
    Warning,
}
