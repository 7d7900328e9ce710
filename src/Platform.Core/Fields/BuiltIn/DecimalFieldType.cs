using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Platform.Fields;

internal class DecimalFieldType(string key) : FieldType<decimal>(key, ScalarShape.Decimal, KeyKind.Code), ISummable
{
    public DecimalFieldType()
        : this("decimal") { }

    public override string Expected => "a number of at most 28 digits, such as 12.50";

    public override bool TryRead(JsonElement json, out decimal value)
    {
        var text = json.NumberText().Trim();
        // Parsing rounds silently, so compare the digits that went in with those that came out.
        return decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value)
            && SignificantDigits(text) == SignificantDigits(value.ToString(CultureInfo.InvariantCulture));
    }

    public override JsonNode Write(decimal value) => JsonValue.Create(value);

    /// <summary>The sign, the count of whole digits, then the digits. Negative numbers are mirrored.</summary>
    public override QueryKey ToKey(decimal value)
    {
        var parts = Math.Abs(value).ToString(CultureInfo.InvariantCulture).Split('.');
        var fraction = parts.Length > 1 ? parts[1].TrimEnd('0') : "";
        var magnitude = parts[0].Length.ToString("00", CultureInfo.InvariantCulture) + parts[0] + fraction;
        if (value >= 0)
        {
            return new QueryKey("P" + magnitude);
        }

        // The closing Z sorts after every digit, which puts -1 after -1.5.
        return new QueryKey("N" + Mirror(magnitude) + "Z");
    }

    public object FromKey(QueryKey key)
    {
        var isNegative = key.Text![0] == 'N';
        var magnitude = isNegative ? Mirror(key.Text[1..^1]) : key.Text[1..];
        var wholeDigits = int.Parse(magnitude[..2], CultureInfo.InvariantCulture);
        var value = decimal.Parse(magnitude[2..].Insert(wholeDigits, "."), CultureInfo.InvariantCulture);
        return isNegative ? -value : value;
    }

    private static string Mirror(string digits) => string.Concat(digits.Select(digit => (char)('0' + '9' - digit)));

    private static string SignificantDigits(string number)
    {
        var mantissa = number.Split('e', 'E')[0];
        return string.Concat(mantissa.Where(char.IsAsciiDigit)).Trim('0');
    }
}

internal sealed class CurrencyFieldType() : DecimalFieldType("currency")
{
    public override bool IsDefault => false;
}
