using System.Globalization;

namespace Platform.Tests.Reading.Agreement;

/// <summary>A condition as the API takes it, and what it means.</summary>
internal sealed record Condition<T>(JsonObject Json, Func<World, T, bool> Holds);

internal sealed record Key(string Field, bool ThroughOwner, bool Descending);

/// <summary>Makes random content, filters and orders from small sets of values, so that ties and matches are common.</summary>
internal sealed class Generator(int seed)
{
    private static readonly Dictionary<string, IComparable[]> Pools = new()
    {
        ["name"] =
        [
            "apple",
            "Apple",
            "Äpfel",
            "école",
            "ÉCOLE",
            "Иван",
            "100%",
            "1000",
            "a_b",
            "zebra",
            "東京",
            "b\\c",
        ],
        ["rank"] = [-1, 0, 1, 2, 10],
        ["price"] = [-2.5m, -2m, 0m, 1.05m, 1.5m, 1.50m, 13.4m, 12345678901234.5678m],
        ["day"] = [new DateOnly(1999, 12, 31), new DateOnly(2024, 3, 9), new DateOnly(2024, 3, 10)],
        ["size"] = [Size.Small, Size.Medium, Size.Large],
        ["flag"] = [false, true],
    };

    private static readonly string[] Fragments = ["a", "PP", "é", "ив", "%", "_", "0", "\\", "京"];

    private readonly Random _random = new(seed);

    public static JsonNode? Json(IComparable? value) =>
        value switch
        {
            Size size => size.ToString().ToUpperInvariant(),
            _ => System.Text.Json.JsonSerializer.SerializeToNode<object?>(value),
        };

    public static int Compare(IComparable left, IComparable right) =>
        left is string text
            ? CultureInfo.GetCultureInfo("en").CompareInfo.Compare(text, (string)right)
            : left.CompareTo(right);

    public int Below(int count) => _random.Next(count);

    public Values Content(int things) =>
        new(
            (string?)Maybe("name"),
            Below(2) == 0 ? (string?)Maybe("name") : null,
            Pools.Keys.Except(["name"]).ToDictionary(field => field, Maybe),
            Some(3, () => (string)Pick(Pools["name"])),
            Some(3, () => new Things.Part((string?)Maybe("name"), (int?)Maybe("rank"))),
            things > 0 && Below(4) > 0 ? Below(things) : null,
            things > 0 ? Some(3, () => Below(things)) : []
        );

    public Key[] Order() =>
        [
            .. Some(3, () => new Key(Pick([.. Pools.Keys]), Below(4) == 0, Below(2) == 0))
                .DistinctBy(key => (key.Field, key.ThroughOwner)),
        ];

    public Condition<int> Filter(int depth)
    {
        switch (Below(depth == 0 ? 4 : 9))
        {
            case 0:
                return Quantified("tags", OnValue("name"), (world, thing) => world[thing].Tags);
            case 1:
                var (name, rank) = (OnValue("name"), OnValue("rank"));
                var part = new Condition<Things.Part>(
                    new()
                    {
                        ["anyPart"] = new JsonObject { ["name"] = name.Json, ["rank"] = rank.Json },
                    },
                    (world, item) => name.Holds(world, item.Name) && rank.Holds(world, item.Rank)
                );
                return Quantified("parts", part, (world, thing) => world[thing].Parts);
            case 2 or 3:
                var field = Pick([.. Pools.Keys]);
                var test = OnValue(field);
                return new(new() { [field] = test.Json }, (world, thing) =>
                    test.Holds(world, world.ValueOf(thing, field))
                );
            case 4:
                var negated = Filter(depth - 1);
                return new(new() { ["not"] = negated.Json }, (world, thing) => !negated.Holds(world, thing));
            case 5 or 6:
                var (left, right, isAnd) = (Filter(depth - 1), Filter(depth - 1), Below(3) == 0);
                return new(new() { [isAnd ? "and" : "or"] = new JsonArray(left.Json, right.Json) }, (world, thing) =>
                    isAnd
                        ? left.Holds(world, thing) && right.Holds(world, thing)
                        : left.Holds(world, thing) || right.Holds(world, thing)
                );
            case 7 when Below(4) == 0:
                return new(new() { ["owner"] = new JsonObject { ["isNull"] = true } }, (world, thing) =>
                    !world.Related(thing, "owner").Any()
                );
            case 7:
                var owner = Filter(depth - 1);
                return new(new() { ["owner"] = owner.Json }, (world, thing) =>
                    world.Related(thing, "owner").Any(other => owner.Holds(world, other))
                );
            default:
                var relation = Pick(["likes", "owned", "fans"]);
                return Quantified(relation, Filter(depth - 1), (world, thing) => world.Related(thing, relation));
        }
    }

    private Condition<int> Quantified<T>(string field, Condition<T> item, Func<World, int, IEnumerable<T>> itemsOf)
    {
        var quantifier = Pick(["some", "every", "none"]);
        return new(new() { [field] = new JsonObject { [quantifier] = item.Json } }, (world, thing) =>
        {
            var verdicts = itemsOf(world, thing).Select(each => item.Holds(world, each)).ToList();
            return quantifier == "every"
                ? !verdicts.Contains(false)
                : verdicts.Contains(true) == (quantifier == "some");
        });
    }

    private Condition<IComparable?> OnValue(string field)
    {
        var (one, many, fragment) = (Pick(Pools[field]), Some(5, () => Pick(Pools[field])), Pick(Fragments));
        List<(string Name, JsonNode? Operand, Func<IComparable?, bool> Holds)> operators =
        [
            ("eq", Json(one), value => one.Equals(value)),
            ("neq", Json(one), value => !one.Equals(value)),
            ("in", new JsonArray([.. many.Select(Json)]), value => many.Contains(value)),
            ("nin", new JsonArray([.. many.Select(Json)]), value => !many.Contains(value)),
            ("isNull", true, value => value is null),
            ("isNull", false, value => value is not null),
        ];
        if (field is not ("size" or "flag"))
        {
            operators.Add(("gt", Json(one), value => value is not null && Compare(value, one) > 0));
            operators.Add(("gte", Json(one), value => value is not null && Compare(value, one) >= 0));
            operators.Add(("lt", Json(one), value => value is not null && Compare(value, one) < 0));
            operators.Add(("lte", Json(one), value => value is not null && Compare(value, one) <= 0));
        }

        if (field == "name")
        {
            const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
            operators.Add(("contains", fragment, value => value is string text && text.Contains(fragment, AnyCase)));
            operators.Add(
                ("startsWith", fragment, value => value is string text && text.StartsWith(fragment, AnyCase))
            );
            operators.Add(("endsWith", fragment, value => value is string text && text.EndsWith(fragment, AnyCase)));
        }

        var (name, operand, holds) = Pick([.. operators]);
        return new(new() { [name] = operand }, (_, value) => holds(value));
    }

    private IComparable? Maybe(string field) => Below(4) == 0 ? null : Pick(Pools[field]);

    private T Pick<T>(T[] choices) => choices[Below(choices.Length)];

    private T[] Some<T>(int most, Func<T> make) => [.. Enumerable.Range(0, Below(most + 1)).Select(_ => make())];
}
