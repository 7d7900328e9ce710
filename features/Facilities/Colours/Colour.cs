using System.Text.Json;
using System.Text.Json.Nodes;
using Platform.Fields;

namespace Facilities;

/// <summary>A colour, such as <c>#1c7ed6</c>. Its picker, cell and filter are in colour.admin.js.</summary>
public sealed record Colour(string Hex);

internal sealed class ColourFieldType() : FieldType<Colour>("colour", ScalarShape.String, KeyKind.Code)
{
    public override string Expected => "a colour such as #1c7ed6";

    public override bool TryRead(JsonElement json, out Colour value)
    {
        var isText = json.ValueKind == JsonValueKind.String;
        value = new Colour(isText ? json.GetString()!.Trim().ToLowerInvariant() : "");
        return isText && value.Hex.All(character => character is >= ' ' and <= '~');
    }

    public override JsonNode Write(Colour value) => JsonValue.Create(value.Hex);

    public override string? Check(Colour value) =>
        value.Hex is ['#', .. { Length: 6 } digits] && digits.All(char.IsAsciiHexDigit)
            ? null
            : "Enter a colour as # and six hex digits, such as #1c7ed6.";

    public override QueryKey ToKey(Colour value) => new(value.Hex);
}
