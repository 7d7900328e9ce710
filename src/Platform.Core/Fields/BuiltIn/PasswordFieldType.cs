using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Platform.Fields;

/// <summary>Is given text, and stores <c>{ "hash": … }</c>, so that the two can never be taken for each other.</summary>
internal sealed class PasswordFieldType() : FieldType<Password>("password", ScalarShape.String, KeyKind.None)
{
    private const string HashMember = "hash";

    public override string Expected => "text";

    public override bool TryRead(JsonElement json, [MaybeNullWhen(false)] out Password value)
    {
        var isStored = json.ValueKind == JsonValueKind.Object && json.TryGetProperty(HashMember, out json);
        if (!json.TryGetText(out var text))
        {
            value = null;
            return false;
        }

        value = isStored ? Password.FromHash(text) : new Password(text);
        return value is not null;
    }

    public override JsonNode Write(Password value) => new JsonObject { [HashMember] = value.Hash };

    public override QueryKey ToKey(Password value) => default;
}
