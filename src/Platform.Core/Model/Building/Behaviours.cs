using System.Text.Json.Nodes;

namespace Platform.Model;

internal interface IContentMigration
{
    string Name { get; }

    Type Target { get; }

    Task MigrateAsync(JsonObject values, IContent content, CancellationToken cancellationToken);
}

/// <param name="Name">The feature's name and the migration's own.</param>
/// <param name="Type">What it reshapes.</param>
/// <param name="Instance">The feature's code.</param>
internal sealed record MigrationModel(string Name, TypeModel Type, IContentMigration Instance);

/// <summary>Attaches the features' hooks and migrations to their types, in dependency order.</summary>
internal static class Behaviours
{
    private static readonly Dictionary<Type, Func<TypeModel, List<Type>>> Hooks = new()
    {
        [typeof(IBeforeSave<>)] = type => type.BeforeSave,
        [typeof(IAfterCommit<>)] = type => type.AfterCommit,
        [typeof(IFormHandler<>)] = type => type.Form.Handlers,
    };

    public static IEnumerable<Type> HookInterfacesOf(Type type) =>
        type.GetInterfaces().Where(face => face.IsGenericType && Hooks.ContainsKey(face.GetGenericTypeDefinition()));

    public static void Attach(ContentModel model, ModelProblems problems)
    {
        foreach (var feature in model.Features)
        {
            foreach (var hook in feature.Classes)
            {
                foreach (var face in HookInterfacesOf(hook))
                {
                    if (TargetOf(hook, face.GetGenericArguments()[0], feature, model, problems) is { } type)
                    {
                        Hooks[face.GetGenericTypeDefinition()](type).Add(hook);
                    }
                }
            }

            AttachMigrations(feature, model, problems);
        }

        foreach (var type in model.Types.Where(type => type is { IsForm: false, Form.Handlers: [_, ..] }))
        {
            problems.Add(
                type,
                $"{type.Form.Handlers[0].Name} handles it, but it is no stand-alone form.",
                "Mark the class with [Form], or implement IBeforeSave instead."
            );
        }
    }

    private static void AttachMigrations(FeatureModel feature, ContentModel model, ModelProblems problems)
    {
        var migrations = Instances.Of<IContentMigration>(feature, problems);
        foreach (var migration in migrations.OrderBy(migration => migration.Name, StringComparer.Ordinal))
        {
            var name = $"{feature.Name}/{migration.Name}";
            if (model.Migrations.Exists(other => other.Name == name))
            {
                problems.Add(
                    feature,
                    $"Two migrations are named '{migration.Name}'.",
                    "Give the newer one another name."
                );
            }
            else if (TargetOf(migration.GetType(), migration.Target, feature, model, problems) is { } type)
            {
                model.Migrations.Add(new MigrationModel(name, type, migration));
            }
        }
    }

    private static TypeModel? TargetOf(
        Type behaviour,
        Type target,
        FeatureModel feature,
        ContentModel model,
        ModelProblems problems
    )
    {
        if (model.Find(target) is not { IsDocument: true } type)
        {
            problems.Add(
                feature,
                $"{behaviour.Name} is for {target.Name}, which is not a known document type.",
                "Mark that class with [Document], and install the feature that declares it."
            );
            return null;
        }

        if (type.Owner != feature && !type.ExtendedBy.Contains(feature))
        {
            type.ExtendedBy.Add(feature);
        }

        return type;
    }
}
