using Platform.Rules;

namespace Platform;

/// <summary>
/// The typed key of a field that a feature adds to a type without a property for it. Keep it in a static field,
/// pass it to <c>Add</c>, and use it with entries, patches and queries.
/// </summary>
/// <param name="name">The field's name, in camelCase.</param>
public sealed class AddedField<T, TValue>(string name) : IAddedField
    where T : class
{
    /// <summary>The field's name.</summary>
    public string Name { get; } = name;
}
