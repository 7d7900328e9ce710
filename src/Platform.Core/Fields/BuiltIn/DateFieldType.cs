using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Platform.Fields;

internal sealed class DateFieldType() : FieldType<DateOnly>("date", ScalarShape.Date, KeyKind.Number)
{
    private const string Format = "yyyy-MM-dd";

    public override string Expected => "a date such as 2024-03-10";

    public override bool TryRead(JsonElement json, out DateOnly value)
    {
        value = default;
        return json.TryGetText(out var text)
            && DateOnly.TryParseExact(text, Format, CultureInfo.InvariantCulture, DateTimeStyles.None, out value);
    }

    public override JsonNode Write(DateOnly value) =>
        JsonValue.Create(value.ToString(Format, CultureInfo.InvariantCulture));

    public override QueryKey ToKey(DateOnly value) => new(value.DayNumber);
}
