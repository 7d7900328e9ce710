using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Platform.Fields;

internal abstract class StringFieldType(string key, KeyKind keys = KeyKind.Text)
    : FieldType<string>(key, ScalarShape.String, keys)
{
    public override string Expected => "text";

    public override bool IsDefault => false;

    public override bool TryRead(JsonElement json, [MaybeNullWhen(false)] out string value) =>
        json.TryGetText(out value);

    public override JsonNode Write(string value) => JsonValue.Create(value);

    public override QueryKey ToKey(string value) => new(value);
}

internal sealed class LineFieldType() : StringFieldType("text")
{
    public override bool IsDefault => true;
}

internal sealed class MultilineFieldType() : StringFieldType("multiline", KeyKind.LongText);

internal sealed class EmailFieldType() : StringFieldType("email");

internal sealed class UrlFieldType() : StringFieldType("url");

internal sealed class PhoneFieldType() : StringFieldType("phone");
