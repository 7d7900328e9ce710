using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Platform;

/// <summary>A kind of plain value. Derive from <see cref="FieldType{T}"/>.</summary>
public abstract class FieldType
{
    private protected FieldType(string key, ScalarShape shape, KeyKind keys)
    {
        Key = key;
        Shape = shape;
        Keys = keys;
    }

    /// <summary>The name by which a form finds this type's editor.</summary>
    public string Key { get; }

    /// <summary>How values look in JSON and in GraphQL.</summary>
    public ScalarShape Shape { get; }

    /// <summary>How values are filtered and sorted.</summary>
    public KeyKind Keys { get; }

    /// <summary>Whether properties of its CLR type get this field type unasked. Only one per CLR type may say so.</summary>
    public virtual bool IsDefault => true;

    /// <summary>Change this when query keys are computed differently, so that query tables are rebuilt.</summary>
    public virtual string KeyVersion => "1";

    /// <summary>What a readable value looks like, to complete the message "Expected …".</summary>
    public abstract string Expected { get; }

    internal abstract Type ClrType { get; }

    internal bool IsNumeric => Shape is ScalarShape.Int or ScalarShape.Long or ScalarShape.Decimal or ScalarShape.Float;

    internal bool IsChronological => Shape is ScalarShape.Date or ScalarShape.Time or ScalarShape.DateTime;

    /// <summary>Whether it has a check of its own, which only the server can run.</summary>
    internal abstract bool HasCheck { get; }

    internal abstract bool TryReadValue(JsonElement json, [NotNullWhen(true)] out object? value);

    internal abstract JsonNode WriteValue(object value);

    internal abstract string? CheckValue(object value);

    internal abstract QueryKey KeyOf(object value);
}

/// <summary>
/// Everything the server knows about a kind of plain value: its JSON, its checks and its query key.
/// Found by scanning, so it needs a constructor without parameters.
/// </summary>
/// <param name="key">The name by which a form finds the editor.</param>
/// <param name="shape">How values look in JSON and in GraphQL.</param>
/// <param name="keys">How values are filtered and sorted.</param>
public abstract class FieldType<T>(string key, ScalarShape shape, KeyKind keys) : FieldType(key, shape, keys)
    where T : notnull
{
    internal override Type ClrType => typeof(T);

    internal override bool HasCheck => ((Func<T, string?>)Check).Method.DeclaringType != typeof(FieldType<T>);

    /// <summary>Reads a value that was sent or stored. It is never JSON's null.</summary>
    public abstract bool TryRead(JsonElement json, [MaybeNullWhen(false)] out T value);

    /// <summary>Gives the JSON that is stored and served.</summary>
    public abstract JsonNode Write(T value);

    /// <summary>Says what is wrong with a value being saved, or null. Stored values are read without it.</summary>
    public virtual string? Check(T value) => null;

    /// <summary>Gives the key by which a value is compared: a number or a string, as <see cref="FieldType.Keys"/> says.</summary>
    public abstract QueryKey ToKey(T value);

    internal override bool TryReadValue(JsonElement json, [NotNullWhen(true)] out object? value)
    {
        value = TryRead(json, out var typed) ? typed : null;
        return value is not null;
    }

    internal override JsonNode WriteValue(object value) => Write((T)value);

    internal override string? CheckValue(object value) => Check((T)value);

    internal override QueryKey KeyOf(object value) => ToKey((T)value);
}
