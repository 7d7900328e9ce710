namespace Pages;

/// <summary>Panels that open one by one.</summary>
[ContentObject("system.accordion", Icon = "list"), Description("Panels that visitors open one by one.")]
public sealed class Accordion : PageItem
{
    [Localized]
    public string? Title { get; init; }

    public IReadOnlyList<AccordionPanel> Panels { get; init; } = [];
}

/// <summary>One panel of an accordion.</summary>
[ContentObject("system.panel")]
public sealed class AccordionPanel
{
    [Localized]
    public required string Title { get; init; }

    public IReadOnlyList<IPageItem> Items { get; init; } = [];
}
