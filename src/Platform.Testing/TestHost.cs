using System.Net.Http.Json;
using System.Security.Cryptography;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Platform.Hosting;
using Platform.Model;
using Platform.Storage;
using Platform.Storage.Postgres;

namespace Platform.Testing;

/// <summary>The real platform on a loopback port, with a database of its own that is removed when it is disposed.</summary>
public sealed class TestHost : IAsyncDisposable
{
    private readonly string _databaseName = $"platform_test_{Guid.NewGuid():N}";
    private Action<TestHostOptions> _configure;
    private WebApplication? _app;
    private PostgresDatabase? _ownDatabase;
    private AsyncServiceScope _scope;

    private TestHost(Action<TestHostOptions> configure)
    {
        _configure = configure;
    }

    /// <summary>The folder that holds the database.</summary>
    public string DataDirectory { get; } = Directory.CreateTempSubdirectory("platform-test-").FullName;

    /// <summary>A client for the host's address. It keeps cookies and sends no key.</summary>
    public HttpClient Http { get; private set; } = new();

    /// <summary>A scope of the host's services.</summary>
    public IServiceProvider Services => _scope.ServiceProvider;

    /// <summary>The content, acting as the system.</summary>
    public IContent Content => Services.GetRequiredService<IContent>().AsSystem();

    /// <summary>An administrator's API key.</summary>
    public string AdministratorKey { get; } = RandomNumberGenerator.GetHexString(40);

    /// <summary>Starts a host.</summary>
    /// <exception cref="StartupException">The features or the settings have mistakes.</exception>
    public static async Task<TestHost> StartAsync(Action<TestHostOptions> configure)
    {
        var host = new TestHost(configure);
        try
        {
            await host.RestartAsync();
            return host;
        }
        catch
        {
            await host.DisposeAsync();
            throw;
        }
    }

    /// <summary>Stops the host and starts it again on the same data, with other features or settings if given.</summary>
    public async Task RestartAsync(Action<TestHostOptions>? configure = null)
    {
        await StopAsync();
        _configure = configure ?? _configure;
        _app = Build();
        _scope = _app.Services.CreateAsyncScope();
        _app.MapPlatform();
        await _app.StartAsync();
        Http = new HttpClient { BaseAddress = new Uri(_app.Urls.Single()) };
    }

    /// <summary>Sends a GraphQL request as an administrator, and gives the whole answer.</summary>
    public Task<JsonObject> SendAsync(string document, object? variables = null) =>
        SendAsAsync(AdministratorKey, document, variables);

    /// <summary>Sends a GraphQL request with an API key or, given null, anonymously, and gives the whole answer.</summary>
    public async Task<JsonObject> SendAsAsync(string? apiKey, string document, object? variables = null)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, "/graphql");
        request.Content = JsonContent.Create(new { query = document, variables });
        request.Headers.Authorization = apiKey is null ? null : new("Bearer", apiKey);
        using var response = await Http.SendAsync(request);
        return (await response.Content.ReadFromJsonAsync<JsonObject>())!;
    }

    /// <summary>Runs the background work that is due by the host's clock, such as hooks and schedules, and waits for it.</summary>
    public Task RunDueJobsAsync() => Services.GetRequiredService<JobRunner>().RunDueAsync(CancellationToken.None);

    /// <summary>Stops the host and keeps its data.</summary>
    public async Task StopAsync()
    {
        Http.Dispose();
        if (_app is { } app)
        {
            _app = null;
            await _scope.DisposeAsync();
            await app.StopAsync();
            await app.DisposeAsync();
        }
    }

    /// <inheritdoc />
    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        Directory.Delete(DataDirectory, recursive: true);
        await (_ownDatabase?.DropAsync() ?? Task.CompletedTask);
    }

    private WebApplication Build()
    {
        var options = new TestHostOptions(_databaseName)
            .Set("Platform:DataDirectory", DataDirectory)
            .Set("Platform:BootstrapApiKey", AdministratorKey)
            .Set("Platform:Limits:RequestsPerSecond", "1000000");
        _configure(options);

        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { EnvironmentName = "Test" });
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddRouting();
        builder.Configuration.AddInMemoryCollection(options.Settings);

        var problems = new ModelProblems();
        var settings = new PlatformSettings(builder.Configuration, builder.Environment, problems);
        if (
            builder.Configuration.GetConnectionString("Platform")?.EndsWith(_databaseName, StringComparison.Ordinal)
            == true
        )
        {
            _ownDatabase = settings.Database as PostgresDatabase;
        }

        List<Type> classes = [.. options.Sources.SelectMany(source => source(problems))];
        builder.AddPlatform(
            settings,
            options.HasMedia || classes.Exists(UsesMedia) ? [.. classes, .. MediaFeature.Classes] : classes,
            problems
        );
        options.ServiceChanges.ForEach(change => change(builder.Services));
        return builder.Build();
    }

    private static bool UsesMedia(Type type) =>
        type.GetProperties()
            .Select(property => FieldResolver.ItemTypeOf(property.PropertyType) ?? property.PropertyType)
            .Any(held => held == typeof(Ref<MediaFile>) || held == typeof(RichText));
}
