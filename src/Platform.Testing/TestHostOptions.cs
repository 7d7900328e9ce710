using Microsoft.Extensions.DependencyInjection;
using Platform.Hosting;
using Platform.Model;

namespace Platform.Testing;

/// <summary>What a <see cref="TestHost"/> runs. It has only the features that are added here.</summary>
public sealed class TestHostOptions
{
    private readonly string _databaseName;

    internal TestHostOptions(string databaseName)
    {
        _databaseName = databaseName;
    }

    internal List<Func<ModelProblems, IEnumerable<Type>>> Sources { get; } = [];

    internal Dictionary<string, string?> Settings { get; } = [];

    internal List<Action<IServiceCollection>> ServiceChanges { get; } = [];

    internal bool HasMedia { get; private set; }

    /// <summary>Adds the media library. To start quickly, a test host has it unasked only if a property holds a file or rich text.</summary>
    public TestHostOptions AddMedia()
    {
        HasMedia = true;
        return this;
    }

    /// <summary>Adds a feature with the classes that it owns. Classes nested in a feature's class belong to it.</summary>
    public TestHostOptions AddFeature<TFeature>()
        where TFeature : Feature => AddFeature(typeof(TFeature));

    /// <summary>Adds everything in an assembly, which then needs no <see cref="Feature"/> class.</summary>
    public TestHostOptions AddAssemblyOf<T>()
    {
        Sources.Add(problems => FeatureScanner.Scan([typeof(T).Assembly], problems));
        return this;
    }

    /// <summary>Sets a setting, such as <c>Platform:Locales</c>.</summary>
    public TestHostOptions Set(string name, string? value)
    {
        Settings[name] = value;
        return this;
    }

    /// <summary>Uses a new database on a PostgreSQL server, which is dropped when the host is disposed.</summary>
    /// <param name="server">A connection string without a database, of a user who may create one.</param>
    public TestHostOptions UsePostgres(string server) =>
        Set("Platform:Database", "Postgres").Set("ConnectionStrings:Platform", $"{server};Database={_databaseName}");

    /// <summary>Changes services after the features have added theirs, for example to use a fake clock.</summary>
    public TestHostOptions ConfigureServices(Action<IServiceCollection> configure)
    {
        ServiceChanges.Add(configure);
        return this;
    }

    internal TestHostOptions AddFeature(Type feature)
    {
        Sources.Add(problems =>
        {
            var classes = FeatureScanner.Scan([feature.Assembly], problems);
            var features = classes.FindAll(type => type.IsAssignableTo(typeof(Feature)));
            return classes.Where(type => FeatureCollector.OwnerOf(type, features) == feature);
        });
        return this;
    }
}
