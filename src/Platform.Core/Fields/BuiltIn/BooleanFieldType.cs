using System.Text.Json;
using System.Text.Json.Nodes;

namespace Platform.Fields;

internal sealed class BooleanFieldType() : FieldType<bool>("boolean", ScalarShape.Boolean, KeyKind.Number)
{
    public override string Expected => "true or false";

    public override bool TryRead(JsonElement json, out bool value)
    {
        value = json.ValueKind == JsonValueKind.True;
        return value || json.ValueKind == JsonValueKind.False;
    }

    public override JsonNode Write(bool value) => JsonValue.Create(value);

    public override QueryKey ToKey(bool value) => new(value ? 1 : 0);
}
