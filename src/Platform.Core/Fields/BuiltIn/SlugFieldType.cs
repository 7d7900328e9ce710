using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Platform.Fields;

internal sealed class SlugFieldType() : FieldType<Slug>("slug", ScalarShape.String, KeyKind.Text)
{
    public override string Expected => "text";

    public override bool TryRead(JsonElement json, [MaybeNullWhen(false)] out Slug value)
    {
        value = json.TryGetText(out var text) ? new Slug(text) : null;
        return value is not null;
    }

    public override JsonNode Write(Slug value) => JsonValue.Create(value.Value);

    // Lenient, so that addresses brought from another system keep working.
    public override string? Check(Slug value)
    {
        var breaksPath =
            value.Value is "." or ".."
            || value.Value.Any(c => char.IsWhiteSpace(c) || char.IsControl(c) || c is '/' or '\\' or '?' or '#');
        return breaksPath ? "A slug is one part of an address: it cannot hold spaces or any of / \\ ? #." : null;
    }

    public override QueryKey ToKey(Slug value) => new(value.Value);
}
