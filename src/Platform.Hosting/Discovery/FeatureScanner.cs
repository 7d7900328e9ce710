using System.Reflection;
using Microsoft.Extensions.DependencyModel;

namespace Platform.Hosting;

/// <summary>Finds the classes that features contribute.</summary>
internal static class FeatureScanner
{
    private static readonly string CoreName = typeof(Feature).Assembly.GetName().Name!;

    public static List<Type> ScanApplication(string featureDirectory, ModelProblems problems)
    {
        var referenced = ReferencedFeatures();
        return Scan([.. referenced, .. new PluginLoader(referenced, problems).LoadAll(featureDirectory)], problems);
    }

    public static List<Type> Scan(IEnumerable<Assembly> assemblies, ModelProblems problems)
    {
        var found = new ServiceCollection();
        found.Scan(scan =>
            scan.FromAssemblies(assemblies.Where(assembly => LoadsWhole(assembly, problems)))
                .AddClasses(classes => classes.Where(ModelAssembler.IsContribution), publicOnly: false)
                .AsSelf()
        );
        return [.. found.Select(service => service.ServiceType)];
    }

    public static bool UsesCore(Assembly assembly) =>
        assembly.GetReferencedAssemblies().Any(name => name.Name == CoreName);

    /// <summary>Read from the dependency list, because the compiler drops a reference that no code mentions.</summary>
    private static List<Assembly> ReferencedFeatures()
    {
        var libraries = DependencyContext.Default?.RuntimeLibraries ?? [];
        var byName = libraries.ToDictionary(library => library.Name, StringComparer.OrdinalIgnoreCase);
        var dependsOnCore = new Dictionary<string, bool>();
        var candidates = libraries
            .Where(DependsOnCore)
            .SelectMany(library => library.GetDefaultAssemblyNames(DependencyContext.Default!))
            .Select(Assembly.Load)
            .Append(Assembly.GetEntryAssembly())
            .OfType<Assembly>();
        return [.. candidates.Distinct().Where(assembly => UsesCore(assembly) && !IsPlatformLayer(assembly))];

        bool DependsOnCore(RuntimeLibrary library)
        {
            if (!dependsOnCore.TryGetValue(library.Name, out var depends))
            {
                dependsOnCore[library.Name] = depends = library.Dependencies.Any(dependency =>
                    dependency.Name is "PlatformCms.Core" or "Platform.Core"
                    || (byName.TryGetValue(dependency.Name, out var next) && DependsOnCore(next))
                );
            }

            return depends;
        }
    }

    private static bool IsPlatformLayer(Assembly assembly) =>
        typeof(Feature)
            .Assembly.GetCustomAttributes<System.Runtime.CompilerServices.InternalsVisibleToAttribute>()
            .Any(friend => friend.AssemblyName == assembly.GetName().Name);

    /// <summary>Scrutor passes over classes that fail to load, which would hide a missing dependency.</summary>
    private static bool LoadsWhole(Assembly assembly, ModelProblems problems)
    {
        try
        {
            assembly.GetTypes();
            return true;
        }
        catch (ReflectionTypeLoadException error)
        {
            problems.Add(PluginLoader.Unloadable(assembly.GetName().Name!, error.LoaderExceptions[0] ?? error));
            return false;
        }
    }
}
