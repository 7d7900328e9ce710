using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Platform.Fields;

// What existing tables hold. Our own documents are steered to types that leave nothing open, so none of these is a default.

/// <summary>A time of unknown kind is taken as UTC.</summary>
internal sealed class UtcFieldType() : FieldType<DateTime>("datetime", ScalarShape.DateTime, KeyKind.Number)
{
    private readonly DateTimeFieldType _instants = new();

    public override bool IsDefault => false;

    public override string Expected => _instants.Expected;

    public override bool TryRead(JsonElement json, out DateTime value)
    {
        var isRead = _instants.TryRead(json, out var instant);
        value = instant.UtcDateTime;
        return isRead;
    }

    public override JsonNode Write(DateTime value) => _instants.Write(InstantOf(value));

    public override QueryKey ToKey(DateTime value) => _instants.ToKey(InstantOf(value));

    private static DateTimeOffset InstantOf(DateTime value) =>
        value.Kind == DateTimeKind.Local ? value.ToUniversalTime() : DateTime.SpecifyKind(value, DateTimeKind.Utc);
}

internal sealed class GuidFieldType() : FieldType<Guid>("text", ScalarShape.String, KeyKind.Code)
{
    public override bool IsDefault => false;

    public override string Expected => "a UUID";

    public override bool TryRead(JsonElement json, out Guid value)
    {
        value = default;
        return json.TryGetText(out var text) && Guid.TryParse(text, out value);
    }

    public override JsonNode Write(Guid value) => JsonValue.Create(value.ToString());

    public override QueryKey ToKey(Guid value) => new(value.ToString());
}

internal sealed class SmallIntegerFieldType<T>() : FieldType<T>("integer", ScalarShape.Int, KeyKind.Number), ISummable
    where T : struct, System.Numerics.IBinaryInteger<T>, System.Numerics.IMinMaxValue<T>
{
    public override bool IsDefault => false;

    public override string Expected =>
        FormattableString.Invariant($"a whole number between {T.MinValue} and {T.MaxValue}");

    public override bool TryRead(JsonElement json, out T value) =>
        T.TryParse(json.NumberText(), NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    public override JsonNode Write(T value) => JsonValue.Create(int.CreateChecked(value));

    public override QueryKey ToKey(T value) => new(long.CreateChecked(value));

    public object FromKey(QueryKey key) => (decimal)key.Number;
}

internal sealed class SingleFieldType() : FieldType<float>("float", ScalarShape.Float, KeyKind.Number), ISummable
{
    private readonly FloatFieldType _doubles = new();

    public override bool IsDefault => false;

    public override string Expected => _doubles.Expected;

    public override bool TryRead(JsonElement json, out float value) =>
        float.TryParse(json.NumberText(), NumberStyles.Float, CultureInfo.InvariantCulture, out value)
        && float.IsFinite(value);

    public override JsonNode Write(float value) => _doubles.Write(Widened(value));

    public override QueryKey ToKey(float value) => _doubles.ToKey(Widened(value));

    public object FromKey(QueryKey key) => _doubles.FromKey(key);

    // Through its digits, so that 0.1 stays 0.1.
    private static double Widened(float value) =>
        double.Parse(value.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
