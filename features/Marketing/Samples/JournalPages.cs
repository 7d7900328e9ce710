using System.Text.Json;
using Blog;

namespace Marketing;

/// <summary>The sample pages that show Blog's posts.</summary>
internal static class JournalPages
{
    private const string PostType = "blog.post";

    private static readonly JsonElement NewestFirst = JsonElement.Parse("""[{ "publishedOn": "DESC" }]""");

    public static Route Index(SiteParts parts) =>
        new()
        {
            Title = "Journal",
            Path = "/blog",
            Description = "Recipes, origins and news from the roastery.",
            Category = parts.JournalCategory,
            Regions = parts.Around(
                new Hero
                {
                    Eyebrow = "Journal",
                    Title = "Notes from beside the drum",
                    Description = "Recipes that we pour every day, and where the coffee comes from.",
                    Layout = new CenteredLayout(),
                },
                new PostSummary
                {
                    Post = parts.Posts[4],
                    Layout = new SpotlightLayout { Eyebrow = "Start here" },
                },
                new DocumentList
                {
                    Title = "Latest posts",
                    Query = new SavedQuery(PostType) { OrderBy = NewestFirst, First = 24 },
                    EntryLayout = new CardLayout(),
                    Layout = new GridLayout(),
                },
                HomeItems.English.Newsletter()
            ),
        };

    public static Route Post(SiteParts parts) =>
        new()
        {
            Title = "Journal post",
            Path = "/blog/:slug",
            Category = parts.JournalCategory,
            Regions = parts.Around(
                new DocumentView
                {
                    Query = new SavedQuery(PostType)
                    {
                        Where = JsonElement.Parse("""{ "slug": { "eq": "{slug}" } }"""),
                    },
                },
                new Divider(),
                new DocumentList
                {
                    Title = "Keep reading",
                    Query = new SavedQuery(PostType)
                    {
                        Where = JsonElement.Parse("""{ "slug": { "neq": "{slug}" } }"""),
                        OrderBy = NewestFirst,
                        First = 3,
                    },
                    EntryLayout = new CardLayout { ShowExcerpt = false },
                    Layout = new GridLayout(),
                }
            ),
        };
}
