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

        await AddAsync(
            new Product
            {
                SkuId = "COF-HUI-250",
                Title = "Huila, Colombia, 250 g",
                Description = "Washed. Red apple and panela.",
                Category = "Coffee",
                Image = await PictureAsync("huila.svg", "A terracotta bag of coffee with mountains on its label"),
                Price = 12.50m,
                Quantity = 84,
                ReleasedOn = new(2026, 9, 17),
            }
        );
        await AddAsync(
            new Product
            {
                SkuId = "COF-GUJ-250",
                Title = "Guji, Ethiopia, 250 g",
                Description = "Natural. Blueberry and jasmine.",
                Category = "Coffee",
                Image = await PictureAsync("guji.svg", "A purple bag of coffee with a flower on its label"),
                Price = 14.00m,
                Quantity = 41,
                ReleasedOn = new(2026, 7, 2),
            }
        );
        await AddAsync(
            new Product
            {
                SkuId = "COF-ESP-1000",
                Title = "House espresso, 1 kg",
                Description = "Cocoa and hazelnut. Good with milk.",
                Category = "Coffee",
                Image = await PictureAsync("espresso.svg", "A large black bag of coffee beside a cup"),
                Price = 34.90m,
                Quantity = 120,
                ReleasedOn = new(2024, 3, 10),
            }
        );
        await AddAsync(
            new Product
            {
                SkuId = "COF-DEC-250",
                Title = "Sugarcane decaf, 250 g",
                Description = "Toffee and orange, without the caffeine.",
                Category = "Coffee",
                Image = await PictureAsync("decaf.svg", "A green bag of coffee with a moon on its label"),
                Price = 11.75m,
                Quantity = 0,
                ReleasedOn = new(2025, 1, 20),
            }
        );
        await AddAsync(
            new Product
            {
                SkuId = "BRW-DRIP-02",
                Title = "Ceramic dripper",
                Description = "For one or two cups. Takes size 02 papers.",
                Category = "Brewing",
                Image = await PictureAsync("dripper.svg", "A terracotta dripper with a paper in it"),
                Price = 24.00m,
                Quantity = 37,
                ReleasedOn = new(2024, 5, 6),
            }
        );
        await AddAsync(
            new Product
            {
                SkuId = "BRW-PAPR-100",
                Title = "Filter papers, 100",
                Description = "Size 02, oxygen-bleached.",
                Category = "Brewing",
                Image = await PictureAsync("papers.svg", "Filter papers fanned out of a green box"),
                Price = 5.95m,
                Quantity = 310,
                ReleasedOn = new(2024, 5, 6),
            }
        );
        await AddAsync(
            new Product
            {
                SkuId = "EQP-GRND-H1",
                Title = "Hand grinder",
                Description = "Steel burrs and 36 settings.",
                Category = "Equipment",
                Image = await PictureAsync("grinder.svg", "A green hand grinder with a wooden knob"),
                Price = 129.00m,
                Quantity = 12,
                ReleasedOn = new(2025, 10, 13),
            }
        );
        await AddAsync(
            new Product
            {
                SkuId = "EQP-KETL-09",
                Title = "Gooseneck kettle, 0.9 l",
                Description = "Holds its temperature for an hour.",
                Category = "Equipment",
                Image = await PictureAsync("kettle.svg", "A black kettle with a long, thin spout"),
                Price = 79.00m,
                Quantity = 18,
                ReleasedOn = new(2025, 11, 3),
            }
        );
        await AddAsync(
            new Product
            {
                SkuId = "GFT-TAST-04",
                Title = "Tasting box",
                Description = "Four coffees of 100 g, with a card for each.",
                Category = "Gifts",
                Image = await PictureAsync("tasting-box.svg", "Small bags of coffee in a cardboard box"),
                Price = 28.00m,
                Quantity = 60,
                Active = false,
            }
        );
    }

    private async Task AddAsync(Product product) =>
        await content
            .Of<Product>()
            .CreateAsync(product, new SaveOptions { Publish = product.Active }, cancellationToken);

    private async Task<Ref<MediaFile>> PictureAsync(string fileName, string alt)
    {
        await using var picture = typeof(CatalogSamples).Assembly.GetManifestResourceStream(fileName)!;
        var options = new MediaOptions { Alt = alt, Folder = _folder };
        return (await content.AddFileAsync(picture, fileName, options, cancellationToken)).Ref;
    }
}
