using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Platform.Fields;

internal sealed class IntFieldType() : FieldType<int>("integer", ScalarShape.Int, KeyKind.Number), ISummable
{
    public override string Expected => "a whole number between -2147483648 and 2147483647";

    public override bool TryRead(JsonElement json, out int value) =>
        int.TryParse(json.NumberText(), NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    public override JsonNode Write(int value) => JsonValue.Create(value);

    public override QueryKey ToKey(int value) => new(value);

    public object FromKey(QueryKey key) => (decimal)key.Number;
}

internal sealed class LongFieldType() : FieldType<long>("integer", ScalarShape.Long, KeyKind.Number), ISummable
{
    public override string Expected => "a whole number that fits 64 bits";

    public override bool TryRead(JsonElement json, out long value) =>
        long.TryParse(json.NumberText(), NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    public override JsonNode Write(long value) => JsonValue.Create(value);

    public override QueryKey ToKey(long value) => new(value);

    public object FromKey(QueryKey key) => (decimal)key.Number;
}
