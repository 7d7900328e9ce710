namespace Pages;

/// <summary>A page or dialog of the site.</summary>
[Document("system.route", Public = true, Drafts = true)]
public sealed class Route
{
    [Localized]
    public required string Title { get; init; }

    [Description("Where it is on the site, such as /about. A step such as :slug stands for any text.")]
    public required string Path { get; init; }

    public IReadOnlyList<Region> Regions { get; init; } = [new Region()];

    [Localized, DataType(DataType.MultilineText), Description("A sentence for search engines and link previews.")]
    public string? Description { get; init; }

    public Ref<RouteCategory>? Category { get; init; }

    [Display(Name = "Opens as")]
    public RouteKind Kind { get; init; }

    [Display(Name = "Show another page when")]
    public IReadOnlyList<RouteCase> Cases { get; init; } = [];

    public ILayout<Route>? Layout { get; init; }
}

/// <summary>How a route opens when a visitor goes to it from another.</summary>
public enum RouteKind
{
    Page,
    Dialog,
}

/// <summary>A part of a page that its layout places by name.</summary>
[ContentObject("system.region")]
public sealed class Region
{
    [Description("The page's layout places header, body, sidebar and footer. Any other follows the body.")]
    public string Name { get; init; } = "body";

    public IReadOnlyList<IPageItem> Items { get; init; } = [];
}

/// <summary>Shows another route at this one's path. The first case that holds wins; otherwise the route shows itself.</summary>
[ContentObject("system.routeCase")]
public sealed class RouteCase
{
    public required ICondition When { get; init; }

    [Display(Name = "Page")]
    public required Ref<Route> Route { get; init; }
}

/// <summary>One column, between the header and the footer.</summary>
[ContentObject("system.layout.page")]
public sealed class PageLayout : ILayout<Route>
{
    public PageWidth Width { get; init; }
}

/// <summary>How wide a page's body may be.</summary>
public enum PageWidth
{
    Wide,
    Narrow,
}

/// <summary>The body with the region "sidebar" beside it.</summary>
[ContentObject("system.layout.sidebar")]
public sealed class SidebarLayout : ILayout<Route>
{
    public Side Side { get; init; }
}

/// <summary>A side of the screen, in the direction of reading.</summary>
public enum Side
{
    End,
    Start,
}

internal sealed class RouteConfiguration : EntityConfiguration<Route>
{
    public override void Configure(EntityBuilder<Route> route)
    {
        route.Label("Page").Icon("file").Description("The pages of the site.").Route("site/pages");
        route.ShownAt("{path}").SubtitledBy(r => r.Path);
        route.Field(r => r.Path).Unique().MaxLength(RoutePath.MaxLength);
        route.Table(table =>
            table.Column(r => r.Title).Column(r => r.Path).Column(r => r.Category).SortBy(r => r.Path)
        );
    }
}
