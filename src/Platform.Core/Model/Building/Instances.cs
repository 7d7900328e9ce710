using System.Reflection;

namespace Platform.Model;

/// <summary>Creates scanned classes, reporting the ones that cannot be created.</summary>
internal static class Instances
{
    public static List<T> Of<T>(FeatureModel feature, ModelProblems problems)
        where T : class
    {
        return
        [
            .. feature
                .Classes.Where(type => type.IsAssignableTo(typeof(T)) && !type.ContainsGenericParameters)
                .Select(type => Create(type, feature.Name, problems))
                .OfType<T>(),
        ];
    }

    public static object? Create(Type type, string feature, ModelProblems problems, Func<Type, object>? create = null)
    {
        try
        {
            return create is null ? Activator.CreateInstance(type, nonPublic: true) : create(type);
        }
        catch (TargetInvocationException error)
        {
            var message = $"Creating {type.Name} failed: {error.InnerException?.Message}";
            problems.Add(new ModelProblem(feature, null, null, message, "Mend its constructor or initialisers."));
        }
        catch (Exception error) when (error is MemberAccessException or ArgumentException)
        {
            const string Fix =
                "Make it a plain class or record, neither abstract nor generic, with a parameterless constructor.";
            problems.Add(new ModelProblem(feature, null, null, $"{type.Name} cannot be created.", Fix));
        }

        return null;
    }
}
