namespace Pages;

/// <summary>A group that pages are filed under.</summary>
[Document("system.category", Public = true)]
public sealed class RouteCategory
{
    public required string Title { get; init; }
}

internal sealed class RouteCategoryConfiguration : EntityConfiguration<RouteCategory>
{
    public override void Configure(EntityBuilder<RouteCategory> category)
    {
        category.Label("Page category").Icon("category").Route("site/categories");
        category.Description("The groups that pages are filed under.");
        category.Reverse<Route>("routes", route => route.Category);
    }
}
