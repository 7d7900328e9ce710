namespace Marketing;

/// <summary>An item that starts with a heading.</summary>
public abstract class HeadedItem : PageItem
{
    [Localized, Description("A few words above the title.")]
    public string? Eyebrow { get; init; }

    [Localized]
    public required string Title { get; init; }

    [Localized, DataType(DataType.MultilineText)]
    public string? Description { get; init; }
}
