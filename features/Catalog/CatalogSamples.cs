namespace Catalog;

/// <summary>The shelves of an imaginary coffee roastery.</summary>
internal static class CatalogSamples
{
    public static IReadOnlyList<Product> Products =>
        [
            Make(
                "COF-HUI-250",
                "Huila, Colombia, 250 g",
                "Coffee",
                12.50m,
                84,
                new(2026, 9, 17),
                "Washed. Red apple and panela."
            ),
            Make(
                "COF-GUJ-250",
                "Guji, Ethiopia, 250 g",
                "Coffee",
                14.00m,
                41,
                new(2026, 7, 2),
                "Natural. Blueberry and jasmine."
            ),
            Make(
                "COF-ESP-1000",
                "House espresso, 1 kg",
                "Coffee",
                34.90m,
                120,
                new(2024, 3, 10),
                "Cocoa and hazelnut. Good with milk."
            ),
            Make(
                "COF-DEC-250",
                "Sugarcane decaf, 250 g",
                "Coffee",
                11.75m,
                0,
                new(2025, 1, 20),
                "Toffee and orange, without the caffeine."
            ),
            Make(
                "BRW-DRIP-02",
                "Ceramic dripper",
                "Brewing",
                24.00m,
                37,
                new(2024, 5, 6),
                "For one or two cups. Takes size 02 papers."
            ),
            Make(
                "BRW-PAPR-100",
                "Filter papers, 100",
                "Brewing",
                5.95m,
                310,
                new(2024, 5, 6),
                "Size 02, oxygen-bleached."
            ),
            Make(
                "EQP-GRND-H1",
                "Hand grinder",
                "Equipment",
                129.00m,
                12,
                new(2025, 10, 13),
                "Steel burrs and 36 settings."
            ),
            Make(
                "EQP-KETL-09",
                "Gooseneck kettle, 0.9 l",
                "Equipment",
                79.00m,
                18,
                new(2025, 11, 3),
                "Holds its temperature for an hour."
            ),
            Make(
                "GFT-TAST-04",
                "Tasting box",
                "Gifts",
                28.00m,
                60,
                null,
                "Four coffees of 100 g, with a card for each."
            ),
        ];

    private static Product Make(
        string sku,
        string title,
        string category,
        decimal price,
        int stock,
        DateOnly? released,
        string text
    ) =>
        new()
        {
            SkuId = sku,
            Title = title,
            Category = category,
            Price = price,
            Quantity = stock,
            ReleasedOn = released,
            Active = released is not null,
            Description = text,
        };
}
