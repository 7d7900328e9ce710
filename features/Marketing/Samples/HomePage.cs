using Blog;
using Catalog;

namespace Marketing;

/// <summary>The sample site's first page.</summary>
internal static class HomePage
{
    public static Route Make(SiteParts parts, HomeItems items) =>
        new()
        {
            Title = items.Say("Home", "Startseite"),
            Path = "/",
            Description = items.Say("An imaginary coffee roastery.", "Eine erfundene Kaffeerösterei."),
            Category = parts.RoasteryCategory,
            Regions = parts.Around(
                items.Hero(parts.Picture("morning")),
                items.Logos(),
                new Group
                {
                    Title = items.Say("On the shelf this week", "Diese Woche im Regal"),
                    Description = items.Say(
                        "Two single origins, the house blend and a decaf that deserves the shelf space.",
                        "Zwei sortenreine Kaffees, die Hausmischung und ein Koffeinfreier, der seinen Platz verdient."
                    ),
                    Items =
                    [
                        new ProductCard
                        {
                            Product = parts.Product("COF-HUI-250"),
                            Badge = items.Say("New harvest", "Neue Ernte"),
                        },
                        new ProductCard { Product = parts.Product("COF-GUJ-250") },
                        new ProductCard { Product = parts.Product("COF-ESP-1000") },
                        new ProductCard { Product = parts.Product("COF-DEC-250") },
                    ],
                    Layout = new GridLayout { Columns = 4 },
                },
                items.FeatureGrid(),
                items.Statistics(),
                new PostGroup
                {
                    Title = items.Say("From the journal", "Aus dem Journal"),
                    Posts = [parts.Posts[1], parts.Posts[0], parts.Posts[2], parts.Posts[3]],
                    Buttons = [Buttons.To(items.Say("All posts", "Alle Beiträge"), "/blog")],
                    Layout = new MagazineLayout(),
                },
                items.CallToAction(parts.Picture("tasting-box")),
                items.Testimonials(),
                items.Newsletter()
            ),
        };
}
