using Platform;

namespace Catalog;

/// <summary>The shelves of an imaginary coffee roastery.</summary>
internal sealed class CatalogSamples(IContent content, CancellationToken cancellationToken)
{
    private Ref<MediaFolder>? _folder;

    public async Task AddAsync()
    {
        var folder = new MediaFolder { Name = "Products" };
        _folder = (await content.Of<MediaFolder>().CreateAsync(folder, cancellationToken: cancellationToken)).Ref;

        await AddAsync("huila.svg", "A terracotta bag of coffee with mountains on its label", image => new()
            {
                SkuId = "COF-HUI-250",
                Title = "Huila, Colombia, 250 g",
                Description = "Washed. Red apple and panela.",
                Category = "Coffee",
                Image = image,
                Price = 12.50m,
                Quantity = 84,
                ReleasedOn = new(2026, 9, 17),
            });
        await AddAsync("guji.svg", "A purple bag of coffee with a flower on its label", image => new()
            {
                SkuId = "COF-GUJ-250",
                Title = "Guji, Ethiopia, 250 g",
                Description = "Natural. Blueberry and jasmine.",
                Category = "Coffee",
                Image = image,
                Price = 14.00m,
                Quantity = 41,
                ReleasedOn = new(2026, 7, 2),
            });
        await AddAsync("espresso.svg", "A large black bag of coffee beside a cup", image => new()
            {
                SkuId = "COF-ESP-1000",
                Title = "House espresso, 1 kg",
                Description = "Cocoa and hazelnut. Good with milk.",
                Category = "Coffee",
                Image = image,
                Price = 34.90m,
                Quantity = 120,
                ReleasedOn = new(2024, 3, 10),
            });
        await AddAsync("decaf.svg", "A green bag of coffee with a moon on its label", image => new()
            {
                SkuId = "COF-DEC-250",
                Title = "Sugarcane decaf, 250 g",
                Description = "Toffee and orange, without the caffeine.",
                Category = "Coffee",
                Image = image,
                Price = 11.75m,
                Quantity = 0,
                ReleasedOn = new(2025, 1, 20),
            });
        await AddAsync("dripper.svg", "A terracotta dripper with a paper in it", image => new()
            {
                SkuId = "BRW-DRIP-02",
                Title = "Ceramic dripper",
                Description = "For one or two cups. Takes size 02 papers.",
                Category = "Brewing",
                Image = image,
                Price = 24.00m,
                Quantity = 37,
                ReleasedOn = new(2024, 5, 6),
            });
        await AddAsync("papers.svg", "Filter papers fanned out of a green box", image => new()
            {
                SkuId = "BRW-PAPR-100",
                Title = "Filter papers, 100",
                Description = "Size 02, oxygen-bleached.",
                Category = "Brewing",
                Image = image,
                Price = 5.95m,
                Quantity = 310,
                ReleasedOn = new(2024, 5, 6),
            });
        await AddAsync("grinder.svg", "A green hand grinder with a wooden knob", image => new()
            {
                SkuId = "EQP-GRND-H1",
                Title = "Hand grinder",
                Description = "Steel burrs and 36 settings.",
                Category = "Equipment",
                Image = image,
                Price = 129.00m,
                Quantity = 12,
                ReleasedOn = new(2025, 10, 13),
            });
        await AddAsync("kettle.svg", "A black kettle with a long, thin spout", image => new()
            {
                SkuId = "EQP-KETL-09",
                Title = "Gooseneck kettle, 0.9 l",
                Description = "Holds its temperature for an hour.",
                Category = "Equipment",
                Image = image,
                Price = 79.00m,
                Quantity = 18,
                ReleasedOn = new(2025, 11, 3),
            });
        await AddAsync("tasting-box.svg", "Small bags of coffee in a cardboard box", image => new()
            {
                SkuId = "GFT-TAST-04",
                Title = "Tasting box",
                Description = "Four coffees of 100 g, with a card for each.",
                Category = "Gifts",
                Image = image,
                Price = 28.00m,
                Quantity = 60,
                Active = false,
            });
    }

    private async Task AddAsync(string fileName, string alt, Func<Ref<MediaFile>, Product> make)
    {
        await using var picture = typeof(CatalogSamples).Assembly.GetManifestResourceStream(fileName)!;
        var options = new MediaOptions { Alt = alt, Folder = _folder };
        var product = make((await content.AddFileAsync(picture, fileName, options, cancellationToken)).Ref);
        await content
            .Of<Product>()
            .CreateAsync(product, new SaveOptions { Publish = product.Active }, cancellationToken);
    }
}
