namespace Platform.Model;

/// <summary>Gives each type the naming conventions that hold for it, and checks the addresses that come of them.</summary>
internal static class NamingChoice
{
    private static readonly string[] ReservedSteps = ["new", "trash", "view"];

    public static void Apply(ContentModel model, ModelProblems problems)
    {
        var declared = model.Features.ToDictionary(
            feature => feature,
            feature => Instances.Of<NamingConventions>(feature, problems)
        );
        var shared = declared.Where(pair => pair.Value.Exists(naming => naming.IsForAllFeatures)).ToList();
        foreach (var (feature, _) in declared.Where(pair => pair.Value.Count > 1).Concat(shared.Skip(1)))
        {
            problems.Add(feature, "Two NamingConventions hold for the same types.", "Remove one of them.");
        }

        foreach (var type in model.Types)
        {
            var naming = declared[type.Owner].FirstOrDefault() ?? shared.Select(pair => pair.Value[0]).FirstOrDefault();
            type.Naming = naming ?? type.Naming;
            new ConfigurationScope(type, type.Owner, problems).Guard(null, () =>
            {
                type.Label = type.Naming.TypeLabel(type.Name);
                type.PluralLabel = type.IsSingleton ? type.Label : type.Naming.PluralLabel(type.Label);
                type.Path = type.Naming.Route(type.Name, type.IsSingleton);
            });
        }
    }

    public static void CheckRoutes(ContentModel model, ModelProblems problems)
    {
        foreach (var type in model.Documents.Where(type => Naming.IsTypeName(type.Name)))
        {
            var steps = type.Path.Split('/');
            var isPlain = steps.All(step => step.Length > 0 && step.All(c => char.IsAsciiLetterOrDigit(c) || c == '-'));
            if (!isPlain || (steps.Length > 2 && ReservedSteps.Contains(steps[^1])))
            {
                const string Fix =
                    "Give Route() words of letters, digits and hyphens, joined by slashes, such as shop/items.";
                problems.Add(type, $"'{type.Path}' cannot be its address in the admin.", Fix);
            }

            if (model.Documents.First(other => other.Path == type.Path) is var first && first != type)
            {
                problems.Add(
                    type,
                    $"Its address '{type.Path}' is that of {first.Name}.",
                    "Choose another with Route()."
                );
            }
        }
    }
}
