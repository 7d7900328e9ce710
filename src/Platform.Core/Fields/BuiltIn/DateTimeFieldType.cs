using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Platform.Fields;

internal sealed partial class DateTimeFieldType()
    : FieldType<DateTimeOffset>("datetime", ScalarShape.DateTime, KeyKind.Number)
{
    public override string Expected => "a date and time with Z or an offset, such as 2024-03-10T14:30:00Z";

    public static string Format(DateTimeOffset value) =>
        value.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFFF'Z'", CultureInfo.InvariantCulture);

    public override bool TryRead(JsonElement json, out DateTimeOffset value)
    {
        value = default;
        return json.TryGetText(out var text)
            && Instant().IsMatch(text)
            && DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out value);
    }

    public override JsonNode Write(DateTimeOffset value) => JsonValue.Create(Format(value));

    public override QueryKey ToKey(DateTimeOffset value) => new(value.UtcTicks);

    // Without an offset the instant would depend on the server's time zone.
    [GeneratedRegex(@"^\d{4}-\d\d-\d\d[Tt ]\d\d:\d\d(:\d\d(\.\d{1,9})?)?([Zz]|[+-]\d\d:?\d\d)\z")]
    private static partial Regex Instant();
}
