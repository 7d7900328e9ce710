namespace Platform.Model;

/// <summary>Collects, checks and freezes. It carries on past a mistake, so that all of them are found.</summary>
internal static class ModelAssembler
{
    /// <summary>Whether scanning should hand this class to <see cref="Build"/>.</summary>
    public static bool IsContribution(Type type)
    {
        if (type.IsDefined(typeof(DocumentAttribute), false) || type.IsDefined(typeof(ContentObjectAttribute), false))
        {
            return true;
        }

        return type is { IsAbstract: false, ContainsGenericParameters: false }
            && (
                type.IsAssignableTo(typeof(Feature))
                || type.IsAssignableTo(typeof(ITypeConfiguration))
                || type.IsAssignableTo(typeof(FieldType))
                || type.IsAssignableTo(typeof(IContentMigration))
                || Behaviours.HookInterfacesOf(type).Any()
            );
    }

    public static ContentModel Build(IEnumerable<Type> classes, LocaleSettings locales, ModelProblems problems)
    {
        var features = FeatureOrder.Sort(FeatureCollector.Collect(classes, problems), problems);
        var types = TypeCollector.Collect(features, problems);
        var model = new ContentModel(features, types, new LocaleSet(locales, problems));

        ApplyConfigurations(model, problems);
        new FieldResolver(model, problems).ResolveAll();
        foreach (var type in types)
        {
            Conventions.Apply(type);
            RuleChecks.Check(type, problems);
            type.Freeze();
        }

        RenameChecks.Check(model, problems);
        Behaviours.Attach(model, problems);
        return model;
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
