namespace Platform.Model;

/// <summary>Collects, checks and freezes. It carries on past a mistake, so that all of them are found.</summary>
internal static class ModelAssembler
{
    /// <summary>Whether scanning should hand this class to <see cref="Build"/>.</summary>
    public static bool IsContribution(Type type)
    {
        if (TypeCollector.NameOf(type) is not null || IsSharedConfiguration(type))
        {
            return true;
        }

        return type is { IsAbstract: false, ContainsGenericParameters: false }
            && (
                type.IsAssignableTo(typeof(Feature))
                || type.IsAssignableTo(typeof(ITypeConfiguration))
                || type.IsAssignableTo(typeof(FieldType))
                || type.IsSubclassOf(typeof(NamingConventions))
                || type.IsAssignableTo(typeof(IContentMigration))
                || Behaviours.HookInterfacesOf(type).Any()
            );
    }

    public static ContentModel Build(
        IEnumerable<Type> classes,
        LocaleSettings locales,
        ModelProblems problems,
        ITypeConfiguration? underTest = null,
        IReadOnlyCollection<string>? disabledFeatures = null
    )
    {
        var features = FeatureOrder.Sort(
            Without(disabledFeatures ?? [], FeatureCollector.Collect(classes, problems), problems),
            problems
        );
        var types = TypeCollector.Collect(features, problems);
        var model = new ContentModel(features, types, new LocaleSet(locales, problems));

        types.ForEach(type => type.Model = model);
        NamingChoice.Apply(model, problems);
        types.ForEach(type => Annotations.Apply(new ConfigurationScope(type, type.Owner, problems)));
        ApplySharedConfigurations(model, problems);
        ApplyConfigurations(model, problems);
        if (underTest is not null && model.Find(underTest.Target) is { } tested)
        {
            new ConfigurationScope(tested, tested.Owner, problems).Apply(underTest);
        }

        Layouts.Attach(model, problems);
        types.ForEach(type => TypeCollector.ReportUnsettableMembers(type, problems));
        types.FindAll(type => type.Driver is not null).ForEach(type => DriverChecks.Prepare(model, type));
        var fieldTypes = new FieldTypeSet(features, problems);
        new FieldResolver(model, fieldTypes, problems).ResolveAll();
        foreach (var type in types)
        {
            Conventions.Apply(type);
            RuleChecks.Check(type, problems);
            type.Freeze();
        }

        new FormCompiler(model, fieldTypes, problems).CompileAll();
        RenameChecks.Check(model, problems);
        Behaviours.Attach(model, problems);
        NamingChoice.CheckRoutes(model, problems);

        var signatures = new Signatures(model, fieldTypes);
        features.ForEach(feature => signatures.Compile(feature, problems));
        foreach (var type in types)
        {
            new ScreenCompiler(model, type, signatures, problems).Compile();
            new ActionCompiler(model, type, problems).Compile();
            DriverChecks.Check(model, type, problems);
            DeliveryChecks.Check(model, type, problems);
        }

        return model;
    }

    private static List<FeatureModel> Without(
        IReadOnlyCollection<string> disabled,
        List<FeatureModel> features,
        ModelProblems problems
    )
    {
        var names = features
            .Where(feature => feature.Instance is not MediaFeature)
            .Select(feature => feature.Name)
            .ToList();
        foreach (var unknown in disabled.Except(names))
        {
            problems.Add(
                $"Platform:DisabledFeatures names '{unknown}', which is no feature that can be left out.",
                $"Name some of: {string.Join(", ", names)}."
            );
        }

        return features.FindAll(feature => !disabled.Contains(feature.Name));
    }

    private static bool IsSharedConfiguration(Type type) =>
        type is { IsAbstract: false, IsGenericTypeDefinition: true }
        && type.GetGenericArguments().Length == 1
        && type.IsAssignableTo(typeof(ITypeConfiguration));

    private static void ApplySharedConfigurations(ContentModel model, ModelProblems problems)
    {
        foreach (var feature in model.Features)
        {
            foreach (var shared in feature.Classes.Where(IsSharedConfiguration))
            {
                foreach (var type in model.Documents)
                {
                    if (
                        Close(shared, type.ClrType) is { } closed
                        && Instances.Create(closed, feature.Name, problems) is ITypeConfiguration configuration
                    )
                    {
                        new ConfigurationScope(type, feature, problems).Apply(configuration);
                    }
                }
            }
        }
    }

    /// <summary>Null when the class does not meet the constraints. Reflection has no way to ask but to try.</summary>
    private static Type? Close(Type generic, Type argument)
    {
        try
        {
            return generic.MakeGenericType(argument);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    private static void ApplyConfigurations(ContentModel model, ModelProblems problems)
    {
        var configurations =
            from feature in model.Features
            from configuration in ConfigurationsOf(feature, problems)
            let type = model.Find(configuration.Target)
            orderby type?.Owner != feature
            select (feature, configuration, type);

        foreach (var (feature, configuration, type) in configurations)
        {
            if (type is null)
            {
                problems.Add(
                    new ModelProblem(
                        feature.Name,
                        Naming.Display(configuration.Target),
                        null,
                        "It is configured, but it is not a known content type.",
                        "Mark the class with [Document] or [ContentObject], and install the feature that declares it."
                    )
                );
                continue;
            }

            new ConfigurationScope(type, feature, problems).Apply(configuration);
        }
    }

    private static IEnumerable<ITypeConfiguration> ConfigurationsOf(FeatureModel feature, ModelProblems problems) =>
        Instances.Of<ITypeConfiguration>(feature, problems).Concat(feature.Described.Extensions);
}
