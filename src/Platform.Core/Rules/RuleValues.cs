using System.Text.Json;
using System.Text.Json.Nodes;
using Platform.Fields;

namespace Platform.Rules;

/// <summary>An object as rules see it. Its members may be worked out only when they are read.</summary>
internal interface IRuleObject
{
    IEnumerable<string> Names { get; }

    object? Get(string name);
}

internal sealed class RuleObject : OrderedDictionary<string, object?>, IRuleObject
{
    public IEnumerable<string> Names => Keys;

    public object? Get(string name) => TryGetValue(name, out var value) ? value : null;
}

/// <summary>A rule's value is null, a boolean, a string, an <see cref="Exact"/>, a list or an <see cref="IRuleObject"/>.</summary>
internal static class RuleValues
{
    public static IEqualityComparer<object?> Comparer { get; } = EqualityComparer<object?>.Create(AreEqual, HashOf);

    public static object? From(JsonElement json)
    {
        switch (json.ValueKind)
        {
            case JsonValueKind.True or JsonValueKind.False:
                return json.GetBoolean();
            case JsonValueKind.String:
                return json.GetString();
            case JsonValueKind.Number:
                return Exact.Parse(json.GetRawText());
            case JsonValueKind.Array:
                return json.EnumerateArray().Select(From).ToList();
            case JsonValueKind.Object:
                var members = new RuleObject();
                foreach (var member in json.EnumerateObject())
                {
                    members[member.Name] = From(member.Value);
                }

                return members;
            default:
                return null;
        }
    }

    public static object? From(JsonNode? json) =>
        json is JsonValue plain && plain.TryGetValue(out string? text) ? text : From(json.ToElement());

    public static JsonNode? ToJson(object? value) =>
        value switch
        {
            bool flag => flag,
            string text => text,
            Exact number => JsonNode.Parse(number.ToString()),
            IRuleObject members => new JsonObject(
                members.Names.Select(name => KeyValuePair.Create(name, ToJson(members.Get(name))))
            ),
            IReadOnlyList<object?> items => new JsonArray([.. items.Select(ToJson)]),
            _ => null,
        };

    public static bool IsTruthy(object? value) =>
        value switch
        {
            bool flag => flag,
            Exact number => !number.IsZero,
            _ => !IsEmpty(value),
        };

    public static bool IsEmpty(object? value) => value is null or "" or IReadOnlyList<object?> { Count: 0 };

    public static bool AreEqual(object? left, object? right) =>
        (left, right) switch
        {
            (IRuleObject first, IRuleObject second) => first.Names.ToHashSet().SetEquals(second.Names)
                && first.Names.All(name => AreEqual(first.Get(name), second.Get(name))),
            (IReadOnlyList<object?> first, IReadOnlyList<object?> second) => first.SequenceEqual(second, Comparer),
            _ => Equals(left, right),
        };

    public static Exact? ToNumber(object? value) => value is string text ? Exact.Parse(text) : value as Exact?;

    public static string ToText(object? value) =>
        value switch
        {
            bool flag => flag ? "true" : "false",
            string or Exact => value.ToString()!,
            IReadOnlyList<object?> items => string.Join(',', items.Select(ToText)),
            _ => "",
        };

    private static int HashOf(object? value) =>
        value switch
        {
            IRuleObject members => members.Names.Aggregate(0, (hash, name) =>
                hash ^ HashCode.Combine(name, HashOf(members.Get(name)))
            ),
            IReadOnlyList<object?> items => items.Aggregate(0, (hash, item) => HashCode.Combine(hash, HashOf(item))),
            _ => value?.GetHashCode() ?? 0,
        };
}
