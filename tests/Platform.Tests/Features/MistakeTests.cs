namespace Platform.Tests.Features;

[Trait(Databases.Once, "yes")]
public class MistakeTests
{
    private static readonly Lazy<Task<string>> Report = new(async () =>
    {
        Type[] features = [typeof(Shop), typeof(ShopAgain), typeof(Intruder), typeof(Hen), typeof(Egg)];
        var failure = await Assert.ThrowsAsync<StartupException>(() =>
            Databases.StartAsync(options =>
            {
                Array.ForEach(features, feature => options.AddFeature(feature));
                options
                    .Set("Platform:Locales", "en,klingon")
                    .Set("Platform:BootstrapApiKey", "short")
                    .Set("Platform:Samples", "maybe");
            })
        );
        return failure.Message;
    });

    [Theory]
    [InlineData("feature shop:", "The name is used by", "another name")]
    [InlineData("feature intruder:", "depends on payments, which is not installed", "feature directory")]
    [InlineData("feature egg:", "egg -> hen -> egg", "Remove one")]
    [InlineData("type shop.item:", "two owners", "Extend<Item>")]
    [InlineData("feature shop, type shop.twin:", "used by Twin and OtherTwin", "Rename")]
    [InlineData(
        "feature shop, type shop.item-filter:",
        "GraphQL name ShopItemFilter, which is taken by shop.item",
        "Rename"
    )]
    [InlineData("feature shop, type page.info:", "PageInfo, which is taken by the platform", "Rename")]
    [InlineData("feature shop, type Bad Name:", "not a valid type name", "shop.item")]
    [InlineData("feature shop, type shop.item, field when:", "DateTime? is not a supported type", "DateTimeOffset")]
    [InlineData(
        "feature shop, type shop.item, field lookup:",
        "Dictionary<String, Int32> is not a supported type",
        "Ignore()"
    )]
    [InlineData(
        "feature shop, type shop.item, field supplier:",
        "Unmarked, which is not a known document type",
        "[Document]"
    )]
    [InlineData("feature shop, type shop.item, field nested:", "is a document", "Ref<Twin>")]
    [InlineData("feature shop, type shop.item, field getOnly:", "would never be stored", "get; init;")]
    [InlineData("feature shop, type shop.item, field id:", "already has an id", "rename")]
    [InlineData("feature shop, type shop.item, field name:", "pattern cannot be used", "look-around")]
    [InlineData("feature shop, type shop.item, field stock:", "minimum is greater", "Correct")]
    [InlineData("feature shop, type shop.item, field tags:", "can be unique", "Remove Unique()")]
    [InlineData("feature shop, type shop.item, field computed:", "no such field", "getter and a setter")]
    [InlineData("feature shop, type shop.item, field twins:", "has no reference 'name'", "Ref<Item>")]
    [InlineData("feature intruder, type shop.item:", "Only its owner, shop, may call Public()", "Remove the call")]
    [InlineData("feature intruder, type shop.item, field name:", "already gave the type a field", "another name")]
    [InlineData("feature intruder, type shop.item, field blocks:", "allows Unmarked", "[ContentObject]")]
    [InlineData("feature intruder, type Unmarked:", "not a known content type", "[Document]")]
    [InlineData("settings:", "'klingon'", "pt-BR")]
    [InlineData("settings:", "BootstrapApiKey is shorter", "openssl")]
    [InlineData("settings:", "Samples is 'maybe'", "true or false")]
    public async Task One_start_reports_each_mistake_with_its_place_and_fix(string place, string cause, string fix)
    {
        var lines = (await Report.Value).Split('\n');

        var index = Array.FindIndex(lines, line => line.Contains(place) && line.Contains(cause));

        Assert.True(index > 0, await Report.Value);
        Assert.StartsWith("    Fix: ", lines[index + 1]);
        Assert.Contains(fix, lines[index + 1]);
    }

    [Fact]
    public async Task Nothing_else_is_reported() => Assert.StartsWith("Found 26 mistakes:", await Report.Value);

    private sealed class Unmarked;

    private sealed class Shop : Feature
    {
        [Document("shop.item")]
        public sealed class Item
        {
            public int Id { get; init; }
            public string? Name { get; init; }
            public int Stock { get; init; }
            public string[] Tags { get; init; } = [];
            public DateTime? When { get; init; }
            public Dictionary<string, int>? Lookup { get; init; }
            public Dictionary<string, int>? Ignored { get; init; }
            public Ref<Unmarked>? Supplier { get; init; }
            public Twin? Nested { get; init; }
            public BlockList? Blocks { get; init; }
            public List<string> GetOnly { get; } = [];
            public int Computed => Stock * 2;
        }

        [Document("shop.twin")]
        public sealed record Twin
        {
            public string? Name { get; init; }
        }

        [Document("shop.twin")]
        public sealed record OtherTwin
        {
            public string? Name { get; init; }
        }

        [ContentObject("shop.item-filter")]
        public sealed record ItemFilter
        {
            public string? Name { get; init; }
        }

        [ContentObject("page.info")]
        public sealed record Info
        {
            public string? Name { get; init; }
        }

        [ContentObject("Bad Name")]
        public sealed record BadName
        {
            public string? Name { get; init; }
        }

        public sealed class ItemConfiguration : EntityConfiguration<Item>
        {
            public override void Configure(EntityBuilder<Item> item)
            {
                item.Ignore(i => i.Ignored).Reverse<Twin>("twins", twin => twin.Name);
                item.Field(i => i.Name).Pattern("(?=a)b");
                item.Field(i => i.Stock).Min(5).Max(1);
                item.Field(i => i.Tags).Unique();
                item.Field(i => i.Computed).Required();
            }
        }
    }

    private sealed class ShopAgain : Feature
    {
        public override void Describe(FeatureBuilder feature) => feature.Named("shop");
    }

    private sealed class Intruder : Feature
    {
        public override void Describe(FeatureBuilder feature) =>
            feature
                .DependsOn("payments")
                .DependsOn<Shop>()
                .Extend<Unmarked>(_ => { })
                .Extend<Shop.Item>(item =>
                {
                    item.Public().Add(new AddedField<Shop.Item, string>("name"));
                    item.Blocks(i => i.Blocks).Allow<Unmarked>();
                });

        [Document("shop.item")]
        public sealed record Copy
        {
            public string? Name { get; init; }
        }
    }

    private sealed class Hen : Feature
    {
        public override void Describe(FeatureBuilder feature) => feature.DependsOn<Egg>();
    }

    private sealed class Egg : Feature
    {
        public override void Describe(FeatureBuilder feature) => feature.DependsOn("hen");
    }
}
