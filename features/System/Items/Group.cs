namespace Pages;

/// <summary>Other items, under a heading.</summary>
[ContentObject("system.group", Icon = "layout-grid"), Description("Other items as a list, a grid or a carousel.")]
public sealed class Group : PageItem
{
    [Localized]
    public string? Title { get; init; }

    [Localized, DataType(DataType.MultilineText)]
    public string? Description { get; init; }

    public IReadOnlyList<IPageItem> Items { get; init; } = [];

    public ILayout<Group>? Layout { get; init; }
}

/// <summary>One below the other.</summary>
[ContentObject("system.layout.list")]
public sealed class ListLayout : ILayout<Group>, ILayout<DocumentList>;

/// <summary>In rows. A narrow screen gets fewer columns.</summary>
[ContentObject("system.layout.grid")]
public sealed class GridLayout : ILayout<Group>, ILayout<DocumentList>
{
    [Range(2, 6)]
    public int Columns { get; init; } = 3;
}

/// <summary>In one row that scrolls.</summary>
[ContentObject("system.layout.carousel")]
public sealed class CarouselLayout : ILayout<Group>, ILayout<DocumentList>
{
    [Range(1, 6), Description("How many are in view on a wide screen.")]
    public int Visible { get; init; } = 3;
}
