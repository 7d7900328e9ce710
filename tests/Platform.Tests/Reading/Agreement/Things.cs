namespace Platform.Tests.Reading.Agreement;

internal enum Size
{
    Small,
    Medium,
    Large,
}

internal sealed class Things : Feature
{
    public override void Describe(FeatureBuilder feature) =>
        feature.Extend<Thing>(thing =>
        {
            thing.Field(t => t.Name).Localized();
            thing.Blocks(t => t.Parts).Allow<Part>();
            thing.Reverse<Thing>("owned", t => t.Owner).Reverse<Thing>("fans", t => t.Likes).Index(t => t.Rank);
        });

    [Document("any.thing", Drafts = true)]
    public sealed record Thing(
        string? Name,
        int? Rank,
        decimal? Price,
        DateOnly? Day,
        Size? Size,
        bool? Flag,
        string[] Tags,
        BlockList? Parts,
        Ref<Thing>? Owner,
        Ref<Thing>[] Likes
    );

    [ContentObject("any.part")]
    public sealed record Part(string? Name, int? Rank);
}

/// <summary>One version of a thing, as plain values. References are positions in the list of things.</summary>
internal sealed record Values(
    string? English,
    string? German,
    Dictionary<string, IComparable?> Plain,
    string[] Tags,
    Things.Part[] Parts,
    int? Owner,
    int[] Likes
);

/// <summary>What a stage and a locale show, worked out with no database.</summary>
internal sealed class World(Dictionary<int, Values> shown, bool isGerman, bool fallsBack)
{
    public IEnumerable<int> All => shown.Keys;

    public Values this[int thing] => shown[thing];

    public IComparable? ValueOf(int thing, string field)
    {
        var values = shown[thing];
        return field != "name" ? values.Plain[field]
            : isGerman ? values.German ?? (fallsBack ? values.English : null)
            : values.English;
    }

    public IEnumerable<int> Related(int thing, string field) =>
        field switch
        {
            "owner" => All.Where(other => shown[thing].Owner == other),
            "likes" => All.Where(shown[thing].Likes.Contains),
            "owned" => All.Where(other => shown[other].Owner == thing),
            _ => All.Where(other => shown[other].Likes.Contains(thing)),
        };
}
