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

    internal List<(Type Class, string Name, bool IsDocument)> Adopted { get; } = [];

    internal List<ApiModel> Api { get; } = [];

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

    /// <summary>Declares a document type for a class that cannot be marked with <see cref="DocumentAttribute"/>, such as an existing application's.</summary>
    public FeatureBuilder Document<T>(string name, Action<EntityBuilder<T>>? configure = null)
        where T : class
    {
        Adopted.Add((typeof(T), name, true));
        return configure is null ? this : Extend(configure);
    }

    /// <summary>Declares an object type for a class that cannot be marked with <see cref="ContentObjectAttribute"/>.</summary>
    public FeatureBuilder ContentObject<T>(string name, Action<EntityBuilder<T>>? configure = null)
        where T : class
    {
        Adopted.Add((typeof(T), name, false));
        return configure is null ? this : Extend(configure);
    }

    /// <summary>
    /// Adds a GraphQL query field. The handler's plain and <c>[ContentObject]</c> parameters are its arguments; for the others see
    /// <see cref="CallContext"/>. It may return those, entries or lists of them. Anything else is given as JSON.
    /// </summary>
    public FeatureBuilder Query(string name, Delegate handler, Action<ApiBuilder>? configure = null) =>
        Add(new ApiModel(ApiKind.Query, name, handler), configure);

    /// <summary>Adds a GraphQL mutation field, whose handler is as for <see cref="Query"/> but may write.</summary>
    public FeatureBuilder Mutation(string name, Delegate handler, Action<ApiBuilder>? configure = null) =>
        Add(new ApiModel(ApiKind.Mutation, name, handler), configure);

    /// <summary>Adds an HTTP endpoint at <c>/features/{feature}/{pattern}</c>. The pattern and the handler are those of ASP.NET Core's minimal APIs.</summary>
    public FeatureBuilder Endpoint(
        HttpMethod method,
        string pattern,
        Delegate handler,
        Action<ApiBuilder>? configure = null
    ) => Add(new ApiModel(ApiKind.Endpoint, pattern, handler) { HttpMethod = method.Method }, configure);

    private FeatureBuilder Add(ApiModel api, Action<ApiBuilder>? configure)
    {
        Api.Add(api);
        configure?.Invoke(new ApiBuilder(api));
        return this;
    }

    private sealed class Extension<T>(Action<EntityBuilder<T>> extend) : EntityConfiguration<T>
        where T : class
    {
        public override void Configure(EntityBuilder<T> entity) => extend(entity);
    }
}
