using Blog;
using Catalog;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Time.Testing;
using Showcase;

namespace Platform.Tests;

internal static class Hosts
{
    /// <summary>How long a test waits for an event before it fails rather than hangs.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    public static FakeTimeProvider NewClock() => new(new DateTimeOffset(2030, 1, 1, 0, 0, 0, TimeSpan.Zero));

    public static TestHostOptions Use(this TestHostOptions options, TimeProvider clock) =>
        options.ConfigureServices(services => services.AddSingleton(clock));

    /// <summary>Leaves out everything that a start does to the database.</summary>
    public static TestHostOptions WithoutStarting(this TestHostOptions options) =>
        options.ConfigureServices(services => services.RemoveAll<IHostedService>());

    public static TestHostOptions AddBlog(this TestHostOptions options) =>
        options.AddFeature<global::Pages.SystemFeature>().AddFeature<BlogFeature>();

    public static TestHostOptions AddSamples(this TestHostOptions options) =>
        options.AddBlog().AddFeature<CatalogFeature>().AddFeature<ShowcaseFeature>();

    public static Task<TestHost> StartAsync(Action<TestHostOptions>? configure = null) =>
        Databases.StartAsync(options =>
        {
            options.AddSamples();
            configure?.Invoke(options);
        });

    /// <summary>Creates an entry from a GraphQL input literal, and gives its id.</summary>
    public static Task<string> CreateAsync(this TestHost host, string type, string data, bool publish = true) =>
        host.SendAsync($"mutation {{ create{type}(data: {data}, publish: {(publish ? "true" : "false")}) {{ id }} }}")
            .Id();

    public static Task<JsonObject> UpdateAsync(
        this TestHost host,
        string type,
        string id,
        string data,
        string select = "id",
        string more = ""
    ) => host.SendAsync($"mutation {{ update{type}(id: \"{id}\", data: {data} {more}) {{ {select} }} }}");

    public static Task<JsonObject> AnonymousAsync(this TestHost host, string document, object? variables = null) =>
        host.SendAsAsync(null, document, variables);

    /// <summary>Makes a role with these permissions, written as a GraphQL literal, and a key for it.</summary>
    public static async Task<string> KeyWithAsync(this TestHost host, string permissions)
    {
        var role = $"role-{Guid.NewGuid():N}";
        await host.SendAsync(
                $"mutation {{ saveRole(name: \"{role}\", title: \"Test\", permissions: {permissions}) {{ name }} }}"
            )
            .Data();
        return await host.KeyForAsync(role);
    }

    public static async Task<string> KeyForAsync(this TestHost host, string role) =>
        (
            await host.SendAsync($"mutation {{ createApiKey(name: \"test\", role: \"{role}\") {{ secret }} }}").Value()
        ).Text("secret")!;

    /// <summary>Runs SQL beside the host, and gives the first column.</summary>
    public static async Task<List<string>> SqlAsync(this TestHost host, string sql)
    {
        await using var connection = await host
            .Services.GetRequiredService<Storage.IDatabase>()
            .OpenAsync(CancellationToken.None);
        await using var command = connection.CreateCommand();
        command.CommandText = sql;
        await using var reader = await command.ExecuteReaderAsync();
        var values = new List<string>();
        while (await reader.ReadAsync())
        {
            values.Add($"{reader.GetValue(0)}");
        }

        return values;
    }

    /// <summary>Changes whenever anything is stored about content.</summary>
    public static async Task<string> StoredStateAsync(this TestHost host) =>
        (
            await host.SqlAsync(
                "SELECT (SELECT COUNT(*) FROM entries) || '/' || (SELECT COUNT(*) FROM revisions) || '/' || (SELECT COUNT(*) FROM changes)"
            )
        )[0];
}

/// <summary>One host with the sample features for a whole test class.</summary>
public class SharedHost : IAsyncLifetime
{
    public TestHost Host { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        Host = await Databases.StartAsync(Configure);
        await FillAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await Host.DisposeAsync();
        GC.SuppressFinalize(this);
    }

    protected virtual void Configure(TestHostOptions options) => options.AddSamples();

    protected virtual Task FillAsync() => Task.CompletedTask;
}
