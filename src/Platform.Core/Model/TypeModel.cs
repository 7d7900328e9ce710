using System.Linq.Expressions;
using Platform.Drivers;

namespace Platform.Model;

/// <summary>A document or object type. Its setters are used only while the model is built.</summary>
internal sealed class TypeModel
{
    private List<TypeModel>? _withNestedTypes;

    public required string Name { get; init; }

    public required Type ClrType { get; init; }

    public required FeatureModel Owner { get; init; }

    public required bool IsDocument { get; init; }

    public bool IsSingleton { get; init; }

    /// <summary>Whether it is a stand-alone form, whose entries are its submissions.</summary>
    public bool IsForm { get; init; }

    public FormModel Form { get; } = new();

    public ContentModel Model { get; set; } = null!;

    /// <summary>Whether it is the library's files, which anyone may read through a reference.</summary>
    public bool IsMedia => ClrType == typeof(MediaFile);

    public bool IsLayout => ClrType.IsAssignableTo(typeof(ILayout));

    public bool SuitsEveryType => ClrType.IsAssignableTo(typeof(ILayout<object>));

    /// <summary>Null for a type without layouts.</summary>
    public FieldModel? LayoutField { get; set; }

    public Type? DefaultLayoutClass { get; set; }

    public TypeModel? DefaultLayout { get; set; }

    public SitePath? ShownAt { get; set; }

    public Func<object>? MakeExample { get; set; }

    /// <summary>Every field that it ever had, also those that were ignored or refused.</summary>
    public HashSet<string> DeclaredNames { get; } = [];

    public bool IsPublic { get; set; }

    public bool HasDrafts { get; set; }

    public NamingConventions Naming { get; set; } = new();

    public string Label { get; set; } = "";

    public string PluralLabel { get; set; } = "";

    public string? Description { get; set; }

    public string? Icon { get; set; }

    public string? Category { get; set; }

    public List<FieldModel> Fields { get; } = [];

    public FieldModel? TitleField { get; set; }

    public ScreensModel Screens { get; } = new();

    public List<ActionModel> Actions { get; } = [];

    /// <summary>Null for the built-in store.</summary>
    public IDriver? Driver { get; set; }

    public DriverAbilities Abilities { get; set; } = DriverAbilities.All;

    public List<FieldModel[]> Indexes { get; } = [];

    public List<FeatureModel> ExtendedBy { get; } = [];

    /// <summary>The names that it was stored under before.</summary>
    public List<string> FormerNames { get; } = [];

    /// <summary>Lambdas over an entry and an <see cref="ICaller"/>. All must hold for the caller to see the entry.</summary>
    public List<RowRule> VisibleWhen { get; } = [];

    public List<RowRule> EditableWhen { get; } = [];

    /// <summary>Classes that implement <see cref="IBeforeSave{T}"/>, in the order in which they run.</summary>
    public List<Type> BeforeSave { get; } = [];

    public List<Type> AfterCommit { get; } = [];

    public IEnumerable<Type> Hooks => BeforeSave.Union(AfterCommit).Union(Form.Handlers);

    /// <summary>Whether code hides any field, at any depth, from some callers.</summary>
    public bool HasGuardedFields { get; set; }

    public bool IsFrozen { get; private set; }

    /// <summary>The fields that hold a value, which is all but reverse references. A field's index points in here.</summary>
    public IReadOnlyList<FieldModel> StoredFields { get; private set; } = [];

    /// <summary>Whether any field, at any depth, is localised.</summary>
    public bool IsLocalized { get; set; }

    /// <summary>Where the admin shows it, such as <c>shop/items</c>.</summary>
    public string Path { get; set; } = "";

    private Dictionary<string, FieldModel> ByName { get; } = [];

    public bool IsOrWas(string name) => Name == name || FormerNames.Contains(name);

    public bool StoreCan(DriverAbilities ability) => Abilities.HasFlag(ability);

    /// <summary>Whether anyone at all can do this with its entries.</summary>
    public bool Supports(Operation operation) =>
        operation switch
        {
            Operation.Create => StoreCan(DriverAbilities.Create),
            Operation.Update => !IsForm && StoreCan(DriverAbilities.Update),
            Operation.Delete => StoreCan(DriverAbilities.Delete),
            Operation.Publish => !IsForm && Driver is null,
            Operation.Purge => Driver is null,
            _ => true,
        };

    public ActionModel? FindAction(string name) => Actions.Find(action => action.Name == name);

    /// <summary>The built-in action behind one of the type's own mutations. Null once it has been removed or replaced.</summary>
    public ActionModel? FindStock(string name) =>
        FindAction(name) is { } action && (action.Handler is null || action.KeepsStockMutation) ? action : null;

    public FieldModel? FindField(string name) =>
        IsFrozen ? ByName.GetValueOrDefault(name) : Fields.Find(f => f.Name == name);

    /// <summary>This type and every object type that can occur inside it, each once.</summary>
    public IReadOnlyList<TypeModel> WithNestedTypes()
    {
        if (_withNestedTypes is not null)
        {
            return _withNestedTypes;
        }

        var found = new List<TypeModel> { this };
        var seen = found.ToHashSet();
        for (var index = 0; index < found.Count; index++)
        {
            found.AddRange([.. found[index].Fields.SelectMany(field => field.NestedTypes).Where(seen.Add)]);
        }

        _withNestedTypes = IsFrozen ? found : null;
        return found;
    }

    /// <summary>At any depth.</summary>
    public bool HasFieldWhere(Predicate<FieldModel> condition) =>
        WithNestedTypes().Any(type => type.Fields.Exists(condition));

    public void Freeze()
    {
        StoredFields = [.. Fields.Where(field => field.Kind != FieldKind.Reverse)];
        foreach (var (index, field) in StoredFields.Index())
        {
            field.Index = index;
        }

        foreach (var field in Fields)
        {
            ByName[field.Name] = field;
        }

        IsFrozen = true;
    }

    public override string ToString() => Name;
}

internal sealed record SortKey(FieldModel Field, bool Descending)
{
    /// <summary>The single reference through which the field is reached, if any.</summary>
    public FieldModel? Through { get; init; }
}

internal sealed record RowRule(LambdaExpression Condition, FeatureModel Feature);
