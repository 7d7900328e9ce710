namespace Platform.Model;

/// <summary>Everything the features contributed, checked and frozen. The schema, tables and forms derive from it.</summary>
internal sealed class ContentModel(IReadOnlyList<FeatureModel> features, IReadOnlyList<TypeModel> types, LocaleSet locales)
{
    private readonly Dictionary<string, TypeModel> _byName = types.ToDictionary(type => type.Name);
    private readonly Dictionary<Type, TypeModel> _byClass = types.ToDictionary(type => type.ClrType);

    /// <summary>In dependency order.</summary>
    public IReadOnlyList<FeatureModel> Features { get; } = features;

    public IReadOnlyList<TypeModel> Types { get; } = types;

    public IReadOnlyList<TypeModel> Documents { get; } = [.. types.Where(type => type.IsDocument)];

    public LocaleSet Locales { get; } = locales;

    public TypeModel? Find(string name) => _byName.GetValueOrDefault(name);

    public TypeModel? Find(Type clrType) => _byClass.GetValueOrDefault(clrType);
}
