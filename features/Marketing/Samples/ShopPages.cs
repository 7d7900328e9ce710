using System.Text.Json;
using Catalog;

namespace Marketing;

/// <summary>The sample pages that show Catalog's products.</summary>
internal static class ShopPages
{
    public static Route Index(SiteParts parts) =>
        new()
        {
            Title = "Shop",
            Path = "/shop",
            Description = "Coffee, and the few things that you need to brew it.",
            Category = parts.ShopCategory,
            Regions = parts.Around(
                new Hero
                {
                    Eyebrow = "Shop",
                    Title = "A short shelf, well kept",
                    Description = "Coffee that is in season, and the few things that you need to brew it.",
                    Layout = new CenteredLayout(),
                },
                Shelf("Coffee", """{ "category": { "eq": "Coffee" } }""", new GridLayout { Columns = 4 }),
                Shelf("Brewing kit", """{ "category": { "neq": "Coffee" } }""", new GridLayout { Columns = 4 }),
                HomeItems.English.CallToAction(parts.Picture("tasting-box"))
            ),
        };

    public static Route Product(SiteParts parts) =>
        new()
        {
            Title = "Product",
            Path = "/shop/:skuId",
            Category = parts.ShopCategory,
            Regions = parts.Around(
                new DocumentView { Query = Products("""{ "skuId": { "eq": "{skuId}" } }""") },
                Shelf("Also on the shelf", """{ "skuId": { "neq": "{skuId}" } }""", new CarouselLayout { Visible = 4 })
            ),
        };

    private static DocumentList Shelf(string title, string where, ILayout<DocumentList> layout) =>
        new()
        {
            Title = title,
            Query = Products(where),
            EntryLayout = new TileLayout(),
            Layout = layout,
        };

    private static SavedQuery Products(string where) =>
        new("catalog.product")
        {
            Where = JsonElement.Parse(where),
            OrderBy = JsonElement.Parse("""[{ "releasedOn": "DESC" }]"""),
        };
}
