using System.Text.Json.Nodes;

namespace Platform.Content;

internal static class JsonMembers
{
    /// <summary>An object without the members that are null.</summary>
    public static JsonObject Of(params ReadOnlySpan<(string Name, JsonNode? Value)> members) =>
        new JsonObject().With(members);

    public static JsonObject With(this JsonObject json, params ReadOnlySpan<(string Name, JsonNode? Value)> members)
    {
        foreach (var (name, value) in members)
        {
            if (value is not null)
            {
                json[name] = value;
            }
        }

        return json;
    }

    public static JsonArray ArrayOf(IEnumerable<JsonNode?> items) => new([.. items]);

    public static JsonArray ArrayOf(IEnumerable<string> items) => new([.. items.Select(item => (JsonNode)item)]);

    /// <summary><c>DarkRed</c> gives <c>darkRed</c>.</summary>
    public static string? NameOf(Enum? member) => member is null ? null : Naming.Camel(member.ToString());

    /// <summary><c>DarkRed</c> gives <c>DARK_RED</c>, as in GraphQL.</summary>
    public static string ConstantOf(Enum member) => Naming.Constant(member.ToString());

    public static JsonArray? EventsOf(FormEvents? events) =>
        events is { } chosen
            ? ArrayOf(
                Enum.GetValues<FormEvents>().Where(one => chosen.HasFlag(one)).Select(one => Naming.Camel($"{one}"))
            )
            : null;
}
