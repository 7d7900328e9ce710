using System.Reflection;

namespace Platform.Model;

/// <summary>Creates the features, and gives each scanned class to the feature that owns it.</summary>
internal static class FeatureCollector
{
    public static List<FeatureModel> Collect(IEnumerable<Type> classes, ModelProblems problems)
    {
        var features = new List<FeatureModel>();
        var assemblies = classes
            .Distinct()
            .OrderBy(type => type.MetadataToken)
            .GroupBy(type => type.Assembly)
            .OrderBy(assembly => assembly.Key.FullName, StringComparer.Ordinal);
        foreach (var assembly in assemblies)
        {
            features.AddRange(CollectAssembly([.. assembly], problems));
        }

        foreach (var sameName in features.GroupBy(feature => feature.Name).Where(group => group.Count() > 1))
        {
            var sources = string.Join(" and ", sameName.Select(SourceOf));
            problems.Add(
                sameName.First(),
                $"The name is used by {sources}.",
                "Give one another name with Named(), or remove it."
            );
        }

        return features;
    }

    /// <summary>The feature class that a class is nested in, or else the one nearest to it by namespace.</summary>
    public static Type? OwnerOf(Type type, IReadOnlyList<Type> featureClasses)
    {
        for (var outer = type; outer is not null; outer = outer.DeclaringType)
        {
            if (featureClasses.Contains(outer))
            {
                return outer;
            }
        }

        return featureClasses
            .OrderByDescending(feature => NamespaceDepth(feature, type))
            .ThenByDescending(feature => DefaultName(feature) == PrefixOf(type))
            .FirstOrDefault();
    }

    private static List<FeatureModel> CollectAssembly(List<Type> classes, ModelProblems problems)
    {
        var featureClasses = classes.FindAll(type => type.IsAssignableTo(typeof(Feature)));
        if (featureClasses.Count == 0)
        {
            var name = classes.Select(PrefixOf).FirstOrDefault(prefix => prefix is not null)
                ?? DefaultName(classes[0].Assembly);
            var implied = new FeatureModel(new ImpliedFeature(), new FeatureBuilder(name));
            implied.Classes.AddRange(classes);
            return [implied];
        }

        var features = featureClasses.ToDictionary(type => type, type => Describe(type, problems));
        foreach (var type in classes.Except(featureClasses))
        {
            features[OwnerOf(type, featureClasses)!].Classes.Add(type);
        }

        return [.. features.Values];
    }

    private static FeatureModel Describe(Type type, ModelProblems problems)
    {
        var builder = new FeatureBuilder(DefaultName(type));
        var instance = Instances.Create(type, builder.Name, problems) as Feature ?? new ImpliedFeature();
        var feature = new FeatureModel(instance, builder);
        try
        {
            instance.Describe(builder);
        }
        catch (Exception error)
        {
            problems.Add(feature, $"Describe failed: {error.Message}", $"Mend {type.Name}.Describe.");
        }

        if (!Naming.IsFeatureName(feature.Name))
        {
            problems.Add(
                feature,
                "This is not a valid feature name.",
                "Use letters and digits, starting in lower case."
            );
        }

        return feature;
    }

    private static int NamespaceDepth(Type feature, Type type)
    {
        var scope = feature.Namespace + ".";
        return (type.Namespace + ".").StartsWith(scope, StringComparison.Ordinal) ? scope.Length : 0;
    }

    private static string? PrefixOf(Type type) => TypeCollector.NameOf(type)?.Split('.')[0];

    private static string DefaultName(Type feature) =>
        Naming.Camel(
            feature.Name.EndsWith("Feature", StringComparison.Ordinal)
                ? feature.Name[..^"Feature".Length]
                : feature.Name
        );

    private static string DefaultName(Assembly assembly) => Naming.Camel(Naming.LastPart(assembly.GetName().Name!));

    private static string SourceOf(FeatureModel feature)
    {
        return feature is { Instance: ImpliedFeature, Classes: [var first, ..] }
            ? $"the assembly {first.Assembly.GetName().Name}"
            : feature.Instance.GetType().FullName!;
    }

    private sealed class ImpliedFeature : Feature;
}
