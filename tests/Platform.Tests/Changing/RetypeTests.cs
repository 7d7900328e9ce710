using Platform.Storage;

namespace Platform.Tests.Changing;

public class RetypeTests
{
    private const string Sizes = "{ shopItems(orderBy: { _meta: { createdAt: ASC } }) { nodes { size } } }";

    [Fact]
    public async Task What_converts_is_converted_and_the_rest_is_reported_and_kept()
    {
        var log = new LogRecorder("Platform.Storage.QueryTableBuilder");
        await using var host = await Databases.StartAsync(options => options.AddFeature<Before>());
        await host.CreateAsync("ShopItem", """{ size: "12", code: 7, colour: "red" }""");
        var odd = await host.CreateAsync("ShopItem", """{ size: "abc" }""");

        await host.ChangeAsync(options => log.AddTo(options.AddFeature<After>().Set("Platform:Locales", "en,de")));

        await host.SendAsync(Sizes).Is("{'nodes':[{'size':12},{'size':null}]}");
        await host.SendAsync(
                """{ shopItems(where: { size: { gt: 10 }, inStock: { eq: true } }, locale: "de") { nodes { code colour } } }"""
            )
            .Is("{'nodes':[{'code':'7','colour':['red']}]}");
        Assert.Contains(log.Lines, line => line.Contains($"'size' cannot hold the stored value of 1 entry ({odd})"));

        await host.UpdateAsync("ShopItem", odd, """{ size: null, code: "edited" }""").Data();
        await host.ChangeAsync(options => options.AddFeature<Before>());
        await host.SendAsync(Sizes).Is("{'nodes':[{'size':'12'},{'size':'abc'}]}");
    }

    [Fact]
    public async Task A_value_stored_before_its_field_was_localised_keeps_its_language_under_another_default()
    {
        await using var host = await Databases.StartAsync(options => options.AddFeature<Before>());
        var id = await host.CreateAsync("ShopItem", "{ code: 7 }");

        await host.ChangeAsync(options => options.AddFeature<After>().Set("Platform:Locales", "de,en"));
        await host.UpdateAsync("ShopItem", id, """{ code: "sieben" }""").Data();

        await host.SendAsync("""{ shopItems(locale: "en") { nodes { code } } }""").Is("{'nodes':[{'code':'7'}]}");
    }

    [Fact]
    public async Task Check_says_what_a_start_would_do_and_changes_nothing()
    {
        await using var host = await Databases.StartAsync(options => options.AddFeature<Before>());
        var first = await host.CreateAsync("ShopItem", """{ size: "abc", code: 7, old: "x" }""");
        var second = await host.CreateAsync("ShopItem", "{ code: 7 }");
        await host.CreateAsync("ShopShelf", """{ name: "Top" }""");
        Assert.Empty(await host.Services.GetRequiredService<StartPreview>().DescribeAsync(CancellationToken.None));
        var (state, tables) = (
            await host.StoredStateAsync(),
            await host.SqlAsync("SELECT name FROM query_tables ORDER BY name")
        );

        // Without its hosted services, a host is what the check command builds.
        await using var checking = await Databases.StartOnAsync(host.DatabaseSettings(), options =>
            options.AddFeature<After>().WithoutStarting()
        );
        var lines = await checking.Services.GetRequiredService<StartPreview>().DescribeAsync(CancellationToken.None);

        Assert.Equal(
            [
                "shop.shelf: no feature declares this type. Its 1 entry would be kept. If it was renamed, declare RenamedFrom(\"shop.shelf\").",
                "shop.item: 'size' changes from text to integer.",
                "shop.item: 'code' changes from integer to unique localised text.",
                "shop.item: 'colour' changes from text to list of text.",
                "shop.item: 'inStock' is added, as boolean.",
                "shop.item: 'old' is removed.",
                "shop.item: its query tables would be built, from 2 entries.",
                $"shop.item: 'size' cannot hold the stored value of 1 entry ({first}). The value is kept, but not shown.",
                $"shop.item: 'old' is stored in 1 entry ({first}) but is not in the model. It is kept; if it was renamed, declare RenamedFrom.",
                $"shop.item: 'code' must be unique, and repeats another entry's value in 1 entry ({second} shares '7' with {first}). "
                    + "They cannot be saved until it differs.",
            ],
            lines
        );
        Assert.Equal(state, await host.StoredStateAsync());
        Assert.Equal(tables, await host.SqlAsync("SELECT name FROM query_tables ORDER BY name"));

        await host.ChangeAsync(options => options.AddFeature<After>());
        await host.UpdateAsync("ShopItem", second, "{ size: 1 }").FailsAt("code:unique");
        await host.UpdateAsync("ShopItem", second, """{ code: "8" }""").Data();
    }

    private sealed class Before : Feature
    {
        [Document("shop.item")]
        public sealed record Item(string? Size, int? Code, string? Colour, string? Old);

        [Document("shop.shelf")]
        public sealed record Shelf(string? Name);
    }

    private sealed class After : Feature
    {
        public override void Describe(FeatureBuilder feature) =>
            feature.Extend<Item>(item => item.Field(i => i.Code).Unique().Localized());

        [Document("shop.item")]
        public sealed record Item(int? Size, string? Code, string[] Colour, bool InStock = true);
    }
}
