using System.Linq.Expressions;
using Platform.Model;

namespace Platform;

/// <summary>One version of an entry of <typeparamref name="T"/>, in one locale.</summary>
public sealed class Entry<T>
    where T : class
{
    private readonly IEntryValues _values;
    private T? _value;

    internal Entry(string id, EntryMeta meta, IEntryValues values)
    {
        Id = id;
        Meta = meta;
        _values = values;
    }

    /// <summary>The id, which never changes.</summary>
    public string Id { get; }

    /// <summary>Version, status and dates.</summary>
    public EntryMeta Meta { get; }

    /// <summary>A reference to this entry.</summary>
    public Ref<T> Ref => new(Id);

    /// <summary>Whether every property that cannot be null has a value. A draft may lack some, and some may be hidden from the caller.</summary>
    public bool IsComplete => _values.FirstMissing() is null;

    /// <summary>The entry as its class.</summary>
    /// <exception cref="InvalidOperationException">The entry is not <see cref="IsComplete"/>.</exception>
    public T Value => _value ??= (T)_values.ToInstance();

    /// <summary>Reads one property, also of an incomplete entry. Gives the type's default when there is no value.</summary>
    public TValue? Get<TValue>(Expression<Func<T, TValue>> property) => Read<TValue>(PropertyName.Of(property));

    /// <summary>Reads a field that a feature added. Gives the type's default when there is no value.</summary>
    public TValue? Get<TValue>(AddedField<T, TValue> field) => Read<TValue>(field.Name);

    private TValue? Read<TValue>(string name) => _values.Get(name) is TValue value ? value : default;
}

/// <summary>Turns stored content into the feature's own classes.</summary>
internal interface IEntryValues
{
    /// <summary>The path of a value without which there can be no instance, or null.</summary>
    string? FirstMissing();

    object ToInstance();

    object? Get(string fieldName);
}
