using System.Reflection;
using System.Runtime.Loader;

namespace Platform.Hosting;

/// <summary>Loads the published features in the feature directory, one subfolder each.</summary>
internal sealed class PluginLoader(IReadOnlyList<Assembly> hostFeatures, ModelProblems problems)
{
    private const string Manifest = ".deps.json";

    private readonly Dictionary<string, PluginContext> _plugins = [];

    public static ModelProblem Unloadable(string name, Exception cause) =>
        new(
            name,
            null,
            null,
            $"It cannot be loaded: {cause.Message.ReplaceLineEndings(" ").Trim()}",
            "Build it against this version of Platform, and copy the whole output of 'dotnet publish'."
        );

    public List<Assembly> LoadAll(string directory)
    {
        if (!Directory.Exists(directory))
        {
            return [];
        }

        if (Directory.EnumerateFiles(directory, "*.dll").Any())
        {
            problems.Add(
                $"The feature directory {directory} holds assemblies directly.",
                "Give each feature a subfolder of its own."
            );
        }

        // Hidden folders and the ones that archives bring along (__MACOSX) are not features.
        var folders = Directory
            .GetDirectories(directory)
            .Where(folder => Path.GetFileName(folder) is not (['.', ..] or ['_', ..]));
        foreach (var folder in folders.Order(StringComparer.Ordinal))
        {
            Register(folder);
        }

        var assemblies = new List<Assembly>();
        foreach (var (name, plugin) in _plugins)
        {
            Try(name, () => assemblies.AddRange(Load(plugin)));
        }

        return [.. assemblies.Distinct().Except(hostFeatures)];
    }

    private void Register(string folder)
    {
        var main = MainAssemblyIn(folder);
        var name = Path.GetFileNameWithoutExtension(main ?? folder);
        if (main is null)
        {
            const string Fix = "Fill it with 'dotnet publish -o FOLDER' from one project, or remove it.";
            problems.Add(
                new ModelProblem(name, null, null, $"The folder {folder} holds no published feature, or several.", Fix)
            );
        }
        else if (_plugins.ContainsKey(name) || hostFeatures.Any(assembly => assembly.GetName().Name == name))
        {
            problems.Add(
                new ModelProblem(name, null, null, $"It is installed twice, once in {folder}.", "Remove one copy.")
            );
        }
        else
        {
            Try(name, () => _plugins.Add(name, new PluginContext(main, this)));
        }
    }

    private static string? MainAssemblyIn(string folder)
    {
        var published = Directory
            .GetFiles(folder, "*" + Manifest)
            .Select(manifest => manifest[..^Manifest.Length] + ".dll")
            .ToList();
        var candidates = published.Count > 0 ? published : [.. Directory.GetFiles(folder, "*.dll")];
        candidates.RemoveAll(path => Path.GetFileName(path).StartsWith('.') || !File.Exists(path));
        return candidates is [var only]
            ? only
            : candidates.Find(path => Path.GetFileNameWithoutExtension(path) == Path.GetFileName(folder));
    }

    /// <summary>A feature may be split over several assemblies, or bring along one that it depends on.</summary>
    private static List<Assembly> Load(PluginContext plugin)
    {
        List<Assembly> assemblies = [plugin.Main];
        for (var index = 0; index < assemblies.Count; index++)
        {
            var own = assemblies[index]
                .GetReferencedAssemblies()
                .Select(plugin.LoadFromAssemblyName)
                .Where(assembly =>
                    AssemblyLoadContext.GetLoadContext(assembly) == plugin && FeatureScanner.UsesCore(assembly)
                );
            assemblies.AddRange([.. own.Except(assemblies)]);
        }

        return assemblies;
    }

    private void Try(string name, Action load)
    {
        try
        {
            load();
        }
        catch (Exception error) when (error is IOException or BadImageFormatException or InvalidOperationException)
        {
            problems.Add(Unloadable(name, error));
        }
    }

    /// <summary>Types that cross between a plugin and the host must be the host's. Everything else is the plugin's own.</summary>
    private Assembly? FindShared(AssemblyName name)
    {
        if (_plugins.TryGetValue(name.Name!, out var plugin))
        {
            return plugin.Main;
        }

        var isShared =
            hostFeatures.Any(assembly => assembly.GetName().Name == name.Name)
            || name.Name!.Split('.')
                is ["Platform" or "System" or "Npgsql" or "SQLitePCLRaw", ..]
                    or ["Microsoft", "Extensions" or "AspNetCore" or "EntityFrameworkCore" or "Data", ..];
        try
        {
            return isShared ? AssemblyLoadContext.Default.LoadFromAssemblyName(new AssemblyName(name.Name!)) : null;
        }
        catch (FileNotFoundException)
        {
            return null;
        }
    }

    private sealed class PluginContext(string path, PluginLoader loader)
        : AssemblyLoadContext(Path.GetFileNameWithoutExtension(path))
    {
        private readonly AssemblyDependencyResolver _resolver = new(path);

        public Assembly Main => field ??= LoadFromAssemblyPath(path);

        protected override Assembly? Load(AssemblyName assemblyName) =>
            loader.FindShared(assemblyName)
            ?? (_resolver.ResolveAssemblyToPath(assemblyName) is { } own ? LoadFromAssemblyPath(own) : null);

        protected override nint LoadUnmanagedDll(string unmanagedDllName) =>
            _resolver.ResolveUnmanagedDllToPath(unmanagedDllName) is { } own ? LoadUnmanagedDllFromPath(own) : 0;
    }
}
