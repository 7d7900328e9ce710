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

    public override QueryKey ToKey(Slug value) => new(value.Value);
}
