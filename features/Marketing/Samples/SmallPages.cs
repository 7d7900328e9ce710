using Catalog;

namespace Marketing;

/// <summary>The sample site's dialogs, its drawer and the page for a path that leads nowhere.</summary>
internal static class SmallPages
{
    public static Route OpeningHours(SiteParts parts) =>
        new()
        {
            Title = "Opening hours",
            Path = "/visit",
            Kind = RouteKind.Dialog,
            Category = parts.RoasteryCategory,
            Regions = parts.Around(new TextItem { Body = Resources.Markdown("hours") }),
            Layout = new PageLayout { Width = PageWidth.Narrow },
        };

    public static Route BrewCard(SiteParts parts) =>
        new()
        {
            Title = "Brew card",
            Path = "/brew-card",
            Category = parts.JournalCategory,
            Regions = parts.Around(
                new TextItem { Body = Resources.Markdown("brew-card") },
                new Group
                {
                    Title = "What we use",
                    Items =
                    [
                        new ProductCard { Product = parts.Product("BRW-DRIP-02"), Layout = new CompactLayout() },
                        new ProductCard { Product = parts.Product("BRW-PAPR-100"), Layout = new CompactLayout() },
                        new ProductCard { Product = parts.Product("EQP-KETL-09"), Layout = new CompactLayout() },
                    ],
                    Layout = new ListLayout(),
                }
            ),
            Layout = new PageLayout { Width = PageWidth.Narrow },
        };

    public static Route Checkout(SiteParts parts) =>
        new()
        {
            Title = "Nothing to pay",
            Path = "/checkout",
            Kind = RouteKind.Dialog,
            Category = parts.ShopCategory,
            Regions = parts.Around(
                new TextItem
                {
                    Body = RichText.FromMarkdown(
                        "A fine choice, but the roastery is imaginary and so is its till. You can still try the newsletter form."
                    ),
                },
                new FormItem
                {
                    Form = new FormName(NewsletterForm.Name),
                    Actions = [new Back(), new Toast { Message = "You are on the list.", Tone = NoticeTone.Success }],
                }
            ),
            Layout = new PageLayout { Width = PageWidth.Narrow },
        };

    public static Route NotFound(SiteParts parts) =>
        new()
        {
            Title = "Page not found",
            Path = "/404",
            Regions = parts.Around(
                new Hero
                {
                    Eyebrow = "Page not found",
                    Title = "Nothing is brewing here",
                    Description = "The page has moved or was never here. The coffee is where we left it.",
                    Image = parts.Picture("espresso-rest"),
                    Buttons = [Buttons.To("Go to the home page", "/"), Buttons.To("Shop coffee", "/shop")],
                }
            ),
        };
}
