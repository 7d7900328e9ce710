using System.Linq.Expressions;
using Platform.Model;

namespace Platform;

/// <summary>Some fields of an entry. A field left out is kept, and null clears it.</summary>
public sealed class Patch<T>
    where T : class
{
    internal Dictionary<string, object?> Values { get; } = [];

    /// <summary>Set for a form model. A value that would be stored just as the one here is not written.</summary>
    internal Dictionary<string, object?>? Baseline { get; set; }

    /// <summary>Sets a property.</summary>
    public Patch<T> Set<TValue>(Expression<Func<T, TValue>> property, TValue? value)
    {
        Values[PropertyName.Of(property)] = value;
        return this;
    }

    /// <summary>Sets a field that a feature added.</summary>
    public Patch<T> Set<TValue>(AddedField<T, TValue> field, TValue? value)
    {
        Values[field.Name] = value;
        return this;
    }
}
