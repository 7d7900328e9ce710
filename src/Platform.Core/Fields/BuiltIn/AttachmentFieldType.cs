using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Platform.Fields;

internal sealed class AttachmentFieldType() : FieldType<Attachment>("attachment", ScalarShape.Json, KeyKind.None)
{
    public override string Expected => "what the upload answered";

    public override bool TryRead(JsonElement json, [MaybeNullWhen(false)] out Attachment value)
    {
        value = null;
        if (
            json.TextAt("id") is { } id
            && json.TextAt("name") is { } name
            && json.TextAt("contentType") is { } contentType
            && long.TryParse(json.At("size")?.NumberText(), CultureInfo.InvariantCulture, out var size)
        )
        {
            value = new Attachment(id, name, contentType, size);
        }

        return value is not null;
    }

    public override JsonNode Write(Attachment value) =>
        new JsonObject
        {
            ["id"] = value.Id,
            ["name"] = value.Name,
            ["contentType"] = value.ContentType,
            ["size"] = value.Size,
        };

    public override QueryKey ToKey(Attachment value) => default;
}
