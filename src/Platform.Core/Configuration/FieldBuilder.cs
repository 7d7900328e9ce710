using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using Platform.Model;

namespace Platform;

/// <summary>
/// Refines a field. What suits only some types of value is in <see cref="TextRules"/>, <see cref="ValueRules"/> and
/// <see cref="ListRules"/>. Each text is a resource's key, or stands for itself.
/// </summary>
public sealed partial class FieldBuilder<T, TValue>
{
    internal FieldBuilder(FieldSite site)
    {
        Site = site;
    }

    internal FieldSite Site { get; }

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

    /// <summary>For a reference: has <c>_json</c> give only the target's id, title and path, however deep it is.</summary>
    public FieldBuilder<T, TValue> AsLink() => Change(field => field.IsLink = true);

    /// <summary>Keeps a file or an attachment to some media types, such as <c>image/*</c>.</summary>
    public FieldBuilder<T, TValue> Accept(params string[] contentTypes) =>
        Change(field => field.Accepted.AddRange(contentTypes));

    /// <summary>Chooses the field type where the property's own type does not decide it.</summary>
    public FieldBuilder<T, TValue> As<TFieldType>()
        where TFieldType : FieldType, new()
    {
        return Change(field => field.ValueType = new TFieldType());
    }

    /// <summary>Keeps the field to these screens. The API refuses a value for it in a create outside Add, and in an update outside Edit.</summary>
    public FieldBuilder<T, TValue> In(params Scope[] scopes) => Change(field => field.Scopes.IntersectWith(scopes));

    /// <summary>Keeps the field off these screens.</summary>
    public FieldBuilder<T, TValue> NotIn(params Scope[] scopes) => Change(field => field.Scopes.ExceptWith(scopes));

    /// <summary>Shows its values as badges, and this one in a colour, also on boards and in charts.</summary>
    public FieldBuilder<T, TValue> Badge(TValue value, Hue hue) => Change(field => field.Badges[value!] = hue);

    /// <summary>
    /// For a type that has a driver: makes a reference of a property that holds the id of a
    /// <typeparamref name="TTarget"/>, such as a foreign key.
    /// </summary>
    public FieldBuilder<T, TValue> RefersTo<TTarget>()
        where TTarget : class => Change(field => field.KeyOf = typeof(TTarget));

    /// <summary>For a type that has a driver: says that its store cannot filter, sort or search by this field.</summary>
    public FieldBuilder<T, TValue> NotQueryable() => Change(field => field.IsQueryable = false);

    /// <summary>Shows the field only while a condition holds, or another that shows it.</summary>
    public FieldBuilder<T, TValue> ShowWhen(Expression<Func<T, bool>> condition)
    {
        var owner = Site.Owner;
        var site = owner with { Conditions = [.. owner.Conditions, owner.FormulaOf(condition)] };
        site.Add(Site.Path, new FormRule(Effect.Show));
        return this;
    }

    internal FieldBuilder<T, TValue> Change(Action<FieldModel> change, [CallerMemberName] string method = "")
    {
        Site.Change(change, method);
        return this;
    }
}
