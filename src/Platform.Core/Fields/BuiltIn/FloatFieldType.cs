using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Platform.Fields;

internal sealed class FloatFieldType() : FieldType<double>("float", ScalarShape.Float, KeyKind.Number), ISummable
{
    public override string Expected => "a finite number";

    public override bool TryRead(JsonElement json, out double value) =>
        double.TryParse(json.NumberText(), NumberStyles.Float, CultureInfo.InvariantCulture, out value)
        && double.IsFinite(value);

    // JSON has no NaN or infinity. As strings they reach TryRead, which refuses them at their field.
    public override JsonNode Write(double value) =>
        double.IsFinite(value)
            ? JsonValue.Create(value)
            : JsonValue.Create(value.ToString(CultureInfo.InvariantCulture));

    // The bits of a double's magnitude are ordered as the magnitudes are.
    public override QueryKey ToKey(double value)
    {
        var magnitude = BitConverter.DoubleToInt64Bits(Math.Abs(value));
        return new QueryKey(value < 0 ? -magnitude : magnitude);
    }

    public object FromKey(QueryKey key) =>
        double.CopySign(BitConverter.Int64BitsToDouble(Math.Abs(key.Number)), key.Number);
}
