namespace Platform.Model;

/// <summary>Resolves dependencies and puts each feature after the ones it needs.</summary>
internal static class FeatureOrder
{
    public static List<FeatureModel> Sort(List<FeatureModel> features, ModelProblems problems)
    {
        foreach (var feature in features)
        {
            foreach (var type in feature.Described.RequiredTypes)
            {
                Require(feature, features.Find(other => other.Instance.GetType() == type), type.Name, problems);
            }

            foreach (var name in feature.Described.RequiredNames)
            {
                Require(feature, features.Find(other => other.Name == name), name, problems);
            }
        }

        var sorted = new List<FeatureModel>();
        foreach (var feature in features.OrderBy(feature => feature.Name, StringComparer.Ordinal))
        {
            Visit(feature, [], sorted, problems);
        }

        return sorted;
    }

    private static void Require(FeatureModel feature, FeatureModel? dependency, string name, ModelProblems problems)
    {
        if (dependency is null)
        {
            problems.Add(
                feature,
                $"It depends on {name}, which is not installed.",
                "Reference that feature from the host, put it in the feature directory, or remove the dependency."
            );
        }
        else if (!feature.Dependencies.Contains(dependency))
        {
            feature.Dependencies.Add(dependency);
        }
    }

    private static void Visit(
        FeatureModel feature,
        List<FeatureModel> path,
        List<FeatureModel> sorted,
        ModelProblems problems
    )
    {
        if (sorted.Contains(feature))
        {
            return;
        }

        if (path.Contains(feature))
        {
            var cycle = path.Skip(path.IndexOf(feature)).Append(feature).Select(step => step.Name);
            problems.Add(
                feature,
                $"Its dependencies form a cycle: {string.Join(" -> ", cycle)}.",
                "Remove one of these dependencies, or move what they share into a feature of its own."
            );
            return;
        }

        foreach (var dependency in feature.Dependencies)
        {
            Visit(dependency, [.. path, feature], sorted, problems);
        }

        sorted.Add(feature);
    }
}
