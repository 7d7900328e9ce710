using Platform;

namespace Blog;

/// <summary>The journal of an imaginary coffee roastery.</summary>
internal sealed class BlogSamples(IContent content, CancellationToken cancellationToken)
{
    private static readonly DateTimeOffset Newest = new(2026, 9, 28, 8, 0, 0, TimeSpan.Zero);

    private int _posts;

    public async Task AddAsync()
    {
        var roastery = await PublishAsync(new Author { Name = "The Roastery", Bio = "Notes from beside the drum." });
        var bar = await PublishAsync(new Author { Name = "The Brew Bar", Bio = "Recipes that we pour every day." });
        var buyers = await PublishAsync(
            new Author { Name = "The Buying Desk", Bio = "Where the coffee comes from, and what it costs." }
        );

        var guides = await PublishAsync(new Category { Title = "Brew guides" });
        var origins = await PublishAsync(new Category { Title = "Origins" });
        var equipment = await PublishAsync(new Category { Title = "Equipment" });
        var news = await PublishAsync(new Category { Title = "News" });

        await PostAsync(
            "A pour-over recipe that forgives mistakes",
            "Fifteen grams of coffee, 250 of water and three pours. It tastes good even when the morning does not go to plan.",
            bar,
            [guides],
            ["filter", "beginners"]
        );
        await PostAsync(
            "The new harvest from Huila has landed",
            "Twelve bags of washed Caturra, with red apple and panela in the cup. We will roast it for filter until it runs out.",
            buyers,
            [origins, news],
            ["colombia", "washed"]
        );
        await PostAsync(
            "Why we rest espresso for ten days",
            "Fresh beans are full of carbon dioxide, and it gets in the way of the water. A little patience gives a sweeter shot.",
            roastery,
            [guides],
            ["espresso", "freshness"]
        );
        await PostAsync(
            "Buy the grinder first",
            "An even grind does more for your cup than any kettle or machine. Here is what to look for at three budgets.",
            bar,
            [equipment],
            ["grinders", "beginners"]
        );
        await PostAsync(
            "Washed, natural, honey: what the label means",
            "How much fruit stays on the seed while it dries decides much of what you taste.",
            buyers,
            [origins],
            ["processing"]
        );
        await PostAsync(
            "Cold brew without the wait",
            "Brew it hot and strong, straight on to ice. It takes four minutes and keeps the aroma that a night in the fridge loses.",
            bar,
            [guides],
            ["filter", "summer"]
        );
        await PostAsync(
            "Your water matters more than you think",
            "A cup of filter coffee is 98 per cent water. If your kettle furs up, a jug filter is the cheapest upgrade there is.",
            roastery,
            [guides, equipment],
            ["water"]
        );
        await PostAsync(
            "Our bags can now go out with the paper",
            "It took four prototypes to find a recyclable bag that keeps coffee as well as foil does.",
            roastery,
            [news],
            ["packaging"]
        );

        var draft = new Post
        {
            Title = "Opening hours over the holidays",
            Author = roastery,
            Categories = [news],
        };
        await content.Of<Post>().CreateAsync(draft, cancellationToken: cancellationToken);
    }

    private async Task PostAsync(
        string title,
        string excerpt,
        Ref<Author> author,
        Ref<Category>[] categories,
        string[] tags
    )
    {
        await PublishAsync(
            new Post
            {
                Title = title,
                Excerpt = excerpt,
                Author = author,
                Categories = categories,
                Tags = tags,
                Featured = _posts < 2,
                PublishedOn = Newest.AddDays(-11 * _posts),
            }
        );
        _posts++;
    }

    private async Task<Ref<T>> PublishAsync<T>(T value)
        where T : class
    {
        return (await content.Of<T>().CreateAsync(value, new SaveOptions { Publish = true }, cancellationToken)).Ref;
    }
}
