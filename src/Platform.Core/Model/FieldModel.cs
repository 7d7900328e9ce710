using System.Reflection;
using Platform.Drivers;

namespace Platform.Model;

internal enum FieldKind
{
    /// <summary>A plain value, handled by a <see cref="FieldType"/>.</summary>
    Value,
    Object,
    Blocks,
    Reference,
    Reverse,
}

/// <summary>A field of a type. Its setters are used only while the model is built.</summary>
internal sealed class FieldModel
{
    public required string Name { get; init; }

    /// <summary>The type of the property, or of an added field's values.</summary>
    public required Type ClrType { get; init; }

    public TypeModel DeclaringType { get; init; } = null!;

    /// <summary>The feature that contributed it: the type's owner, or one that extends the type.</summary>
    public FeatureModel Feature { get; init; } = null!;

    /// <summary>Null for an added field.</summary>
    public PropertyInfo? Property { get; init; }

    public int Index { get; set; } = -1;

    public FieldKind Kind { get; set; }

    public bool IsList { get; set; }

    /// <summary>The CLR type of one item, or of the value itself, without <see cref="Nullable{T}"/>.</summary>
    public Type ItemType { get; set; } = typeof(object);

    /// <summary>For a plain value.</summary>
    public FieldType ValueType { get; set; } = null!;

    /// <summary>The type of an object, the type referred to, or the type that refers back.</summary>
    public TypeModel Target { get; set; } = null!;

    /// <summary>For a reverse reference, the field of <see cref="Target"/> that points here.</summary>
    public FieldModel Via { get; set; } = null!;

    public string? ViaName { get; set; }

    public List<(Type Class, FeatureModel AllowedBy)> AllowedBlocks { get; } = [];

    public List<TypeModel> BlockTypes { get; } = [];

    /// <summary>For blocks that are declared by an interface.</summary>
    public FamilyModel? Family { get; set; }

    /// <summary>For a reference: whether <c>_json</c> gives only what a link needs.</summary>
    public bool IsLink { get; set; }

    /// <summary>The media types of a file or attachment. Empty for any.</summary>
    public List<string> Accepted { get; } = [];

    /// <summary>In the neutral language. Forms translate <see cref="Look"/>.</summary>
    public string Label
    {
        get => field ??= InferredLabel;
        set;
    }

    /// <summary>A foreign key is named for what it refers to.</summary>
    public string InferredLabel
    {
        get
        {
            var name = KeyOf is not null && Name is [_, .., 'I', 'd'] ? Name[..^2] : Name;
            return DeclaringType?.Naming.MemberLabel(DeclaringType.Name, name) ?? Naming.Label(name);
        }
    }

    public string? Description { get; set; }

    /// <summary>Whether publishing needs a value.</summary>
    public bool IsRequired { get; set; }

    public bool CanBeNull { get; init; } = true;

    /// <summary>Whether an instance of the class would be a lie without a value.</summary>
    public bool IsNeededByClass { get; set; }

    /// <summary>What was configured. Null leaves it to convention.</summary>
    public bool? Unique { get; set; }

    public bool IsUnique => Unique == true;

    public bool IsLocalized { get; set; }

    /// <summary>Called for each new entry, so that a default may be the current time.</summary>
    public Func<object?>? MakeDefault { get; set; }

    /// <summary>What a number, boolean or enum that cannot be null reads as when nothing is stored.</summary>
    public object? WhenAbsent { get; set; }

    public FieldLook Look { get; } = new();

    /// <summary>What no text may exceed, even where it is hidden and so not checked.</summary>
    public int? LongestText { get; set; }

    /// <summary>Likewise for a list.</summary>
    public int MostItems { get; set; } = Limits.ListItems;

    public string? Currency { get; set; }

    public string? SlugSourceName { get; set; }

    public FieldModel? SlugSource { get; set; }

    /// <summary>The names that it was stored under before.</summary>
    public List<string> FormerNames { get; } = [];

    public List<Func<ICaller, bool>> ReadableWhen { get; } = [];

    public List<Func<ICaller, bool>> WritableWhen { get; } = [];

    /// <summary>What was configured. Null leaves it to convention.</summary>
    public bool? Searchable { get; set; }

    /// <summary>For a reference: whether its target cannot be deleted while it points there.</summary>
    public bool RestrictsDelete { get; set; }

    /// <summary>The screens that have it.</summary>
    public HashSet<Scope> Scopes { get; } = [.. Enum.GetValues<Scope>()];

    public Dictionary<object, Hue> Badges { get; } = [];

    /// <summary>The class whose ids a plain property holds.</summary>
    public Type? KeyOf { get; set; }

    /// <summary>Whether it is the id by which a driver knows the entry.</summary>
    public bool IsKey { get; set; }

    /// <summary>Whether its driver, if it has one, can filter and sort by it.</summary>
    public bool IsQueryable { get; set; } = true;

    /// <summary>Whether it describes a <see cref="DerivedField"/>, and so is not among its type's fields.</summary>
    public bool IsDerived { get; set; }

    public bool IsSingleReference => Kind == FieldKind.Reference && !IsList;

    public bool IsSingleValue => Kind == FieldKind.Value && !IsList;

    public bool IsText => Kind == FieldKind.Value && ValueType.Keys is KeyKind.Text or KeyKind.LongText;

    public bool IsPassword => ItemType == typeof(Password);

    public bool IsRichText => ItemType == typeof(RichText);

    public bool IsAttachment => ItemType == typeof(Attachment);

    public bool IsFile => Kind == FieldKind.Reference && Target.IsMedia;

    /// <summary>Whether it is where its type keeps the layout that it is shown in.</summary>
    public bool IsOwnLayout => DeclaringType?.LayoutField == this;

    /// <summary>The API's name for its blocks. Fields that take a whole family share it.</summary>
    public string BlocksName =>
        Naming.Pascal(
            ItemType == Family?.Interface
                ? Family.Name
                : $"{DeclaringType.Name}.{Name}{(IsOwnLayout ? ".choice" : ".block")}"
        );

    /// <summary>Whether its plain values may refer to entries of any type.</summary>
    public bool MentionsEntries => IsRichText || ItemType == typeof(EntryRef);

    public bool IsFilterable
    {
        get
        {
            if (IsDerived || (Kind == FieldKind.Value && ValueType.Keys == KeyKind.None))
            {
                return false;
            }

            return DeclaringType?.Driver is null
                ? Kind != FieldKind.Reverse || Target.Driver is null
                : DriverCan(DriverAbilities.Filter) && (IsSingleValue || IsSingleReference);
        }
    }

    /// <summary>Whether it is one value that is short enough to be put in order.</summary>
    public bool HasOrder => IsSingleValue && ValueType.Keys is KeyKind.Number or KeyKind.Code or KeyKind.Text;

    public bool IsSortable => HasOrder && !IsDerived && DriverCan(DriverAbilities.Sort);

    /// <summary>Whether entries can be sorted by a field of what it refers to, which takes one store for both.</summary>
    public bool CanSortThrough => IsSingleReference && DeclaringType.Driver is null && Target.Driver is null;

    public bool CanGroup =>
        Kind == FieldKind.Reference
        || (Kind == FieldKind.Value && ValueType.Keys is KeyKind.Number or KeyKind.Code or KeyKind.Text);

    /// <summary>The object types that this field can hold.</summary>
    public IReadOnlyList<TypeModel> NestedTypes => Kind == FieldKind.Object ? [Target] : BlockTypes;

    public bool IsIn(Scope scope) => Scopes.Contains(scope);

    public bool IsOrWas(string name) => Name == name || FormerNames.Contains(name);

    /// <summary>This field and every field that can occur inside it.</summary>
    public IEnumerable<FieldModel> WithNestedFields() =>
        NestedTypes.SelectMany(type => type.WithNestedTypes()).SelectMany(type => type.Fields).Prepend(this);

    public override string ToString() => DeclaringType is null ? Name : $"{DeclaringType.Name}.{Name}";

    private bool DriverCan(DriverAbilities ability) => IsQueryable && DeclaringType?.StoreCan(ability) != false;
}
