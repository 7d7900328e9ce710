using Platform.Fields;

namespace Platform.Model;

/// <summary>Everything the features contributed, checked and frozen. The schema, tables and forms derive from it.</summary>
internal sealed class ContentModel(
    IReadOnlyList<FeatureModel> features,
    IReadOnlyList<TypeModel> types,
    LocaleSet locales
)
{
    private readonly Dictionary<string, TypeModel> _byName = types.ToDictionary(type => type.Name);
    private readonly Dictionary<Type, TypeModel> _byClass = types.ToDictionary(type => type.ClrType);

    /// <summary>In dependency order.</summary>
    public IReadOnlyList<FeatureModel> Features { get; } = features;

    public IReadOnlyList<TypeModel> Types { get; } = types;

    public IReadOnlyList<TypeModel> Documents { get; } = [.. types.Where(type => type.IsDocument)];

    public LocaleSet Locales { get; } = locales;

    /// <summary>The object types that rich text can hold.</summary>
    public IReadOnlyList<TypeModel> RichTextBlocks { get; } =
    [.. types.Where(type => !type.IsDocument && type.ClrType.IsAssignableTo(typeof(IRichTextBlock)))];

    /// <summary>What the addresses of the library's files start with.</summary>
    public string MediaUrl { get; set; } = MediaTypes.DefaultUrl;

    public long AttachmentBytes { get; set; }

    /// <summary>In the order in which they run.</summary>
    public List<MigrationModel> Migrations { get; } = [];

    /// <summary>Every delegate of the features whose other parameters are services.</summary>
    public List<PlacedHandler> Handlers { get; } = [];

    /// <summary>Finds a type by a name that was stored, which may be a former one.</summary>
    public TypeModel? FindStored(string name) => Types.FirstOrDefault(type => type.IsOrWas(name));

    public TypeModel? Find(string name) => _byName.GetValueOrDefault(name);

    public TypeModel? Find(Type clrType) => _byClass.GetValueOrDefault(clrType);

    /// <summary>The types that can be shown in a layout.</summary>
    public IEnumerable<TypeModel> TypesWith(TypeModel layout) =>
        Types.Where(type => type.LayoutField?.BlockTypes.Contains(layout) == true);

    /// <summary>The API's name for a field type's values. An enum is named after its feature, as content types are.</summary>
    public string ScalarName(FieldType valueType)
    {
        if (valueType is not IChoices)
        {
            return valueType.Shape == ScalarShape.Json ? "JSON" : valueType.Shape.ToString();
        }

        var clrType = valueType.ClrType;
        var declaring = Features
            .Where(feature =>
                feature.Instance is not MediaFeature
                && feature.Classes.Exists(other => other.Assembly == clrType.Assembly)
            )
            .ToList();
        var ownerClass = FeatureCollector.OwnerOf(clrType, declaring.ConvertAll(feature => feature.Instance.GetType()));
        var prefix = declaring.Find(feature => feature.Instance.GetType() == ownerClass) is { } owner
            ? Naming.Pascal(owner.Name)
            : "";
        var name = Naming.Pascal(clrType.Name);
        return name.StartsWith(prefix, StringComparison.Ordinal) ? name : prefix + name;
    }
}
