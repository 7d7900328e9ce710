using Blog;
using Catalog;

namespace Marketing;

/// <summary>The site of an imaginary coffee roastery, made of four features' items.</summary>
internal sealed class SampleSite(IContent content, CancellationToken cancellationToken)
{
    private const int MostEntries = 100;

    public async Task AddAsync()
    {
        var parts = await AddPartsAsync();

        var hours = await PublishAsync(SmallPages.OpeningHours(parts));
        var brewCard = await PublishAsync(SmallPages.BrewCard(parts));
        var checkout = await PublishAsync(SmallPages.Checkout(parts));
        await PublishAsync(SmallPages.NotFound(parts));
        await PublishAsync(JournalPages.Index(parts));
        await PublishAsync(JournalPages.Post(parts));
        await PublishAsync(ShopPages.Index(parts));
        await PublishAsync(ShopPages.Product(parts));
        await PublishAsync(SubscriptionsPage.Make(parts, checkout));
        await PublishAsync(AboutPage.Make(parts, hours, brewCard));
        var home = await PublishAsync(HomePage.Make(parts, HomeItems.English));

        try
        {
            await TranslateAsync(home, parts);
        }
        catch (ContentException refusal) when (refusal.Fields is [{ Path: "locale" }])
        {
            // German is not among this server's locales.
        }
    }

    private async Task<SiteParts> AddPartsAsync()
    {
        var folder = await content
            .Of<MediaFolder>()
            .CreateAsync(new MediaFolder { Name = "Site" }, cancellationToken: cancellationToken);
        var logo = await AddPictureAsync("logo.svg", "A coffee bean in a terracotta circle", folder.Ref);
        await AddPictureAsync("morning.svg", "Coffee brewing by a window, as the sun rises over hills", folder.Ref);
        await AddPictureAsync("roaster.svg", "A drum roaster with beans cooling in its tray", folder.Ref);

        var posts = await AllAsync(content.Of<Post>().Query().OrderBy(post => post.PublishedOn, descending: true));
        return new SiteParts
        {
            Header = await PublishAsync(new Section { Title = "Header", Items = [HomeItems.English.Header(logo)] }),
            Footer = await PublishAsync(new Section { Title = "Footer", Items = [HomeItems.English.Footer(logo)] }),
            ShopCategory = await AddCategoryAsync("Shop"),
            JournalCategory = await AddCategoryAsync("Journal"),
            RoasteryCategory = await AddCategoryAsync("Roastery"),
            Posts = [.. posts.Select(post => post.Ref)],
            Products = await AllAsync(content.Of<Product>().Query()),
            Files = await AllAsync(content.Of<MediaFile>().Query()),
        };
    }

    private async Task TranslateAsync(Ref<Route> home, SiteParts parts)
    {
        var german = HomeItems.German;
        var page = HomePage.Make(parts, german);
        var logo = parts.Picture("logo");
        await PublishGermanAsync(
            home,
            new Patch<Route>()
                .Set(route => route.Title, page.Title)
                .Set(route => route.Description, page.Description)
                .Set(route => route.Regions, page.Regions)
        );
        await PublishGermanAsync(parts.Header, new Patch<Section>().Set(s => s.Items, [german.Header(logo)]));
        await PublishGermanAsync(parts.Footer, new Patch<Section>().Set(s => s.Items, [german.Footer(logo)]));
    }

    private async Task<Ref<MediaFile>> AddPictureAsync(string name, string alt, Ref<MediaFolder> folder)
    {
        await using var picture = Resources.Open(name);
        var options = new MediaOptions { Alt = alt, Folder = folder };
        return (await content.AddFileAsync(picture, name, options, cancellationToken)).Ref;
    }

    private async Task<Ref<RouteCategory>> AddCategoryAsync(string title)
    {
        var category = new RouteCategory { Title = title };
        return (await content.Of<RouteCategory>().CreateAsync(category, cancellationToken: cancellationToken)).Ref;
    }

    private async Task<IReadOnlyList<Entry<T>>> AllAsync<T>(IEntryQuery<T> query)
        where T : class => (await query.PageAsync(MostEntries, cancellationToken: cancellationToken)).Entries;

    private async Task<Ref<T>> PublishAsync<T>(T value)
        where T : class =>
        (await content.Of<T>().CreateAsync(value, new SaveOptions { Publish = true }, cancellationToken)).Ref;

    private Task<Entry<T>> PublishGermanAsync<T>(Ref<T> entry, Patch<T> patch)
        where T : class =>
        content
            .Of<T>()
            .UpdateAsync(entry.Id, patch, new SaveOptions { Locale = "de", Publish = true }, cancellationToken);
}
