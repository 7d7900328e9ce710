using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Platform.Fields;

internal sealed class TimeFieldType() : FieldType<TimeOnly>("time", ScalarShape.Time, KeyKind.Number)
{
    private const string Format = "HH:mm:ss.FFFFFFF";
    private static readonly string[] Formats = [Format, "HH:mm"];

    public override string Expected => "a time such as 14:30 or 14:30:00";

    public override bool TryRead(JsonElement json, out TimeOnly value)
    {
        value = default;
        return json.TryGetText(out var text)
            && TimeOnly.TryParseExact(text, Formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out value);
    }

    public override JsonNode Write(TimeOnly value) =>
        JsonValue.Create(value.ToString(Format, CultureInfo.InvariantCulture));

    public override QueryKey ToKey(TimeOnly value) => new(value.Ticks);
}
