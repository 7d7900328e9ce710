using Platform;

namespace Blog;

/// <summary>The journal of an imaginary coffee roastery.</summary>
internal sealed class BlogSamples(IContent content, CancellationToken cancellationToken)
{
    private static readonly DateTimeOffset Newest = new(2026, 9, 28, 8, 0, 0, TimeSpan.Zero);

    private Ref<MediaFolder>? _folder;
    private int _posts;

    public async Task AddAsync()
    {
        var folder = new MediaFolder { Name = "Journal" };
        _folder = (await content.Of<MediaFolder>().CreateAsync(folder, cancellationToken: cancellationToken)).Ref;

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
            "pour-over",
            "A kettle pouring into a dripper on a glass jug",
            "A pour-over recipe that forgives mistakes",
            "Fifteen grams of coffee, 250 of water and three pours. It tastes good even when the morning does not go to plan.",
            bar,
            [guides],
            ["filter", "beginners"]
        );
        await PostAsync(
            "harvest",
            "A branch of ripe coffee cherries in front of a hillside farm",
            "The new harvest from Huila has landed",
            "Twelve bags of washed Caturra, with red apple and panela in the cup. We will roast it for filter until it runs out.",
            buyers,
            [origins, news],
            ["colombia", "washed"]
        );
        await PostAsync(
            "espresso-rest",
            "A steaming cup under the phases of the moon",
            "Why we rest espresso for ten days",
            "Fresh beans are full of carbon dioxide, and it gets in the way of the water. A little patience gives a sweeter shot.",
            roastery,
            [guides],
            ["espresso", "freshness"]
        );
        await PostAsync(
            "grinders",
            "A hand grinder between whole beans and two heaps of grounds",
            "Buy the grinder first",
            "An even grind does more for your cup than any kettle or machine. Here is what to look for at three budgets.",
            bar,
            [equipment],
            ["grinders", "beginners"]
        );
        await PostAsync(
            "processing",
            "Three dishes of washed, natural and honey coffee",
            "Washed, natural, honey: what the label means",
            "How much fruit stays on the seed while it dries decides much of what you taste.",
            buyers,
            [origins],
            ["processing"]
        );
        await PostAsync(
            "iced",
            "A glass of iced coffee with a slice of orange",
            "Cold brew without the wait",
            "Brew it hot and strong, straight on to ice. It takes four minutes and keeps the aroma that a night in the fridge loses.",
            bar,
            [guides],
            ["filter", "summer"]
        );
        await PostAsync(
            "water",
            "A kettle and a glass of water under three drops",
            "Your water matters more than you think",
            "A cup of filter coffee is 98 per cent water. If your kettle furs up, a jug filter is the cheapest upgrade there is.",
            roastery,
            [guides, equipment],
            ["water"]
        );
        await PostAsync(
            "bags",
            "A paper coffee bag between two branches",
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
        string fileName,
        string alt,
        string title,
        string excerpt,
        Ref<Author> author,
        Ref<Category>[] categories,
        string[] tags
    )
    {
        await using var picture = Open($"{fileName}.svg");
        using var body = new StreamReader(Open($"{fileName}.md"));
        var options = new MediaOptions { Alt = alt, Folder = _folder };
        await PublishAsync(
            new Post
            {
                Title = title,
                Excerpt = excerpt,
                Body = RichText.FromMarkdown(await body.ReadToEndAsync(cancellationToken)),
                Image = (await content.AddFileAsync(picture, $"{fileName}.svg", options, cancellationToken)).Ref,
                Author = author,
                Categories = categories,
                Tags = tags,
                Featured = _posts < 2,
                PublishedOn = Newest.AddDays(-11 * _posts),
            }
        );
        _posts++;
    }

    private static Stream Open(string name) => typeof(BlogSamples).Assembly.GetManifestResourceStream(name)!;

    private async Task<Ref<T>> PublishAsync<T>(T value)
        where T : class
    {
        return (await content.Of<T>().CreateAsync(value, new SaveOptions { Publish = true }, cancellationToken)).Ref;
    }
}
