using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Platform.Fields;

/// <summary>Stores <c>{ "json": … }</c>. It reads plain text too, so that a text field can become rich text.</summary>
internal sealed class RichTextFieldType() : FieldType<RichText>("richText", ScalarShape.Json, KeyKind.None)
{
    public const string JsonMember = "json";

    public override string Expected => "exactly one of json, html and markdown";

    /// <summary>Reads what a caller gave.</summary>
    /// <exception cref="FormatException">It cannot be read.</exception>
    public static RichText ReadInput(JsonElement json)
    {
        if (json.TryGetText(out var plain))
        {
            return RichText.FromText(plain);
        }

        List<JsonProperty> given =
            json.ValueKind == JsonValueKind.Object
                ? [.. json.EnumerateObject().Where(member => member.Value.ValueKind != JsonValueKind.Null)]
                : [];
        return given switch
        {
            [{ Name: JsonMember } only] => RichText.FromJson(only.Value),
            [{ Name: "html" } only] when only.Value.TryGetText(out var html) => RichText.FromHtml(html),
            [{ Name: "markdown" } only] when only.Value.TryGetText(out var text) => RichText.FromMarkdown(text),
            [{ Name: "html" or "markdown" }] => throw new FormatException(
                "Expected text, without NUL or half of a surrogate pair."
            ),
            _ => throw new FormatException("Give exactly one of json, html and markdown."),
        };
    }

    public override bool TryRead(JsonElement json, [MaybeNullWhen(false)] out RichText value)
    {
        // Whatever shows it is safe with any JSON, so what was stored need not be checked again.
        if (json.At(JsonMember) is { ValueKind: JsonValueKind.Array } blocks)
        {
            value = new RichText(blocks.Clone());
            return true;
        }

        try
        {
            value = ReadInput(json);
            return true;
        }
        catch (FormatException)
        {
            value = null;
            return false;
        }
    }

    public override JsonNode Write(RichText value) => new JsonObject { [JsonMember] = JsonArray.Create(value.Json) };

    public override QueryKey ToKey(RichText value) => default;
}
