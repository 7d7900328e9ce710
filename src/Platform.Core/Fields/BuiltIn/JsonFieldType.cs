using System.Text.Json;
using System.Text.Json.Nodes;

namespace Platform.Fields;

internal sealed class JsonFieldType() : FieldType<JsonElement>("json", ScalarShape.Json, KeyKind.None)
{
    public override string Expected =>
        $"JSON of at most {Limits.JsonDepth} levels, with valid text and no repeated keys";

    public override bool TryRead(JsonElement json, out JsonElement value)
    {
        var isSound = IsSound(json, depth: 1);
        value = isSound ? json.Clone() : default;
        return isSound;
    }

    public override JsonNode Write(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Object => JsonObject.Create(value)!,
            JsonValueKind.Array => JsonArray.Create(value)!,
            _ => JsonValue.Create(value)!,
        };

    public override QueryKey ToKey(JsonElement value) => default;

    public static bool IsSound(JsonElement json, int depth)
    {
        switch (json.ValueKind)
        {
            case JsonValueKind.Array:
                return depth <= Limits.JsonDepth && json.EnumerateArray().All(item => IsSound(item, depth + 1));
            case JsonValueKind.Object:
                var names = new HashSet<string>();
                return depth <= Limits.JsonDepth
                    && json.EnumerateObject().All(member => names.Add(member.Name) && IsSound(member.Value, depth + 1));
            case JsonValueKind.String:
                return json.TryGetText(out _);
            default:
                return true;
        }
    }
}
