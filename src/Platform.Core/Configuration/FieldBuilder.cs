using Platform.Model;

namespace Platform;

/// <summary>Refines a field. Rules that suit only some types of value are in <see cref="FieldRules"/>.</summary>
public sealed class FieldBuilder<T, TValue>
{
    private readonly ConfigurationScope _scope;
    private readonly FieldModel _field;

    internal FieldBuilder(ConfigurationScope scope, FieldModel field)
    {
        _scope = scope;
        _field = field;
    }

    /// <summary>Sets what editors see beside the field.</summary>
    public FieldBuilder<T, TValue> Label(string label) => Change(field => field.Label = label);

    /// <summary>Describes the field, in the admin and in the GraphQL schema.</summary>
    public FieldBuilder<T, TValue> Description(string description) => Change(field => field.Description = description);

    /// <summary>Requires a value before publishing. A property that cannot be null is required already.</summary>
    public FieldBuilder<T, TValue> Required() => Change(field => field.IsRequired = true);

    /// <summary>Lets only one entry hold each value, and adds the field as an argument of the single query.</summary>
    public FieldBuilder<T, TValue> Unique(bool unique = true) => Change(field => field.Unique = unique);

    /// <summary>Sets the value of a new entry that gives none. A property's initialiser does the same.</summary>
    public FieldBuilder<T, TValue> Default(TValue value) => Change(field => field.MakeDefault = () => value);

    /// <summary>Holds a value for each locale. A value stored before is read as the default locale's.</summary>
    public FieldBuilder<T, TValue> Localized() => Change(field => field.IsLocalized = true);

    /// <summary>Takes over what was stored under a former name. Keep the call for good: old versions keep the old name.</summary>
    public FieldBuilder<T, TValue> RenamedFrom(string name) =>
        Change(field => field.FormerNames.Add(Naming.Camel(name)));

    /// <summary>Says whether search looks at the field. Once any field of a type is marked, it looks at those alone.</summary>
    public FieldBuilder<T, TValue> Searchable(bool searchable = true) => Change(field => field.Searchable = searchable);

    /// <summary>Hides the field from other callers, who then cannot write it, filter by it or sort by it either.</summary>
    public FieldBuilder<T, TValue> ReadableWhen(Func<ICaller, bool> condition) =>
        Change(field => field.ReadableWhen.Add(condition));

    /// <summary>Makes the field read-only for other callers.</summary>
    public FieldBuilder<T, TValue> WritableWhen(Func<ICaller, bool> condition) =>
        Change(field => field.WritableWhen.Add(condition));

    /// <summary>For a reference, or a list of them: forbids deleting an entry while a draft or published version points at it.</summary>
    public FieldBuilder<T, TValue> RestrictDelete() => Change(field => field.RestrictsDelete = true);

    /// <summary>Chooses the field type where the property's own type does not decide it.</summary>
    public FieldBuilder<T, TValue> As<TFieldType>()
        where TFieldType : FieldType, new()
    {
        return Change(field => field.ValueType = new TFieldType());
    }

    internal FieldBuilder<T, TValue> Change(Action<FieldModel> change)
    {
        _scope.EnsureOpen();
        change(_field);
        return this;
    }
}
