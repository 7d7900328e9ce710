using Platform.Model;

namespace Platform;

/// <summary>Describes a <see cref="Feature"/>.</summary>
public sealed class FeatureBuilder
{
    internal FeatureBuilder(string name)
    {
        Name = name;
    }

    internal string Name { get; private set; }

    internal string? TitleText { get; private set; }

    internal string? DescriptionText { get; private set; }

    internal string? IconName { get; private set; }

    internal List<Type> RequiredTypes { get; } = [];

    internal List<string> RequiredNames { get; } = [];

    internal List<ITypeConfiguration> Extensions { get; } = [];

    /// <summary>Sets the name. The default for <c>BookShopFeature</c> is <c>bookShop</c>.</summary>
    public FeatureBuilder Named(string name)
    {
        Name = name;
        return this;
    }

    /// <summary>Sets the title, which also heads the feature's types in the admin's sidebar.</summary>
    public FeatureBuilder Title(string title)
    {
        TitleText = title;
        return this;
    }

    /// <summary>Says in a sentence what the feature is for.</summary>
    public FeatureBuilder Description(string description)
    {
        DescriptionText = description;
        return this;
    }

    /// <summary>Sets the icon by its Tabler name, such as <c>shopping-bag</c>.</summary>
    public FeatureBuilder Icon(string icon)
    {
        IconName = icon;
        return this;
    }

    /// <summary>Requires another feature, which then starts before this one and stops after it.</summary>
    public FeatureBuilder DependsOn<TFeature>()
        where TFeature : Feature
    {
        RequiredTypes.Add(typeof(TFeature));
        return this;
    }

    /// <summary>Requires another feature by name, without a reference to its assembly.</summary>
    public FeatureBuilder DependsOn(string name)
    {
        RequiredNames.Add(name);
        return this;
    }

    /// <summary>Extends a type, usually another feature's: adds fields or allows more blocks.</summary>
    public FeatureBuilder Extend<T>(Action<EntityBuilder<T>> extend)
        where T : class
    {
        Extensions.Add(new Extension<T>(extend));
        return this;
    }

    private sealed class Extension<T>(Action<EntityBuilder<T>> extend) : EntityConfiguration<T>
        where T : class
    {
        public override void Configure(EntityBuilder<T> entity) => extend(entity);
    }
}
