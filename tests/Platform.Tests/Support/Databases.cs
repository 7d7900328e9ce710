using Microsoft.Extensions.Configuration;

namespace Platform.Tests;

/// <summary>The whole suite runs once on each database. PLATFORM_DATABASE=Postgres chooses the second.</summary>
internal static class Databases
{
    /// <summary>A trait of the tests that the choice makes no difference to, so that they run only once.</summary>
    public const string Once = "Once";

    public static string? PostgresServer { get; } = Environment.GetEnvironmentVariable("PLATFORM_POSTGRES");

    public static bool IsPostgres { get; } = Environment.GetEnvironmentVariable("PLATFORM_DATABASE") == "Postgres";

    public static string RequirePostgres()
    {
        const string Reason = "There is no PostgreSQL. Run the tests through scripts/with-postgres.";
        Assert.False(PostgresServer is null && Environment.GetEnvironmentVariable("CI") == "true", Reason);
        Assert.SkipWhen(PostgresServer is null, Reason);
        return PostgresServer;
    }

    public static Task<TestHost> StartAsync(Action<TestHostOptions> configure) =>
        TestHost.StartAsync(OnChosen(configure));

    /// <summary>Restarts on the same data with other features or settings.</summary>
    public static Task ChangeAsync(this TestHost host, Action<TestHostOptions> configure) =>
        host.RestartAsync(OnChosen(configure));

    /// <summary>The settings that give another host, or a process, this one's database.</summary>
    public static Dictionary<string, string?> DatabaseSettings(this TestHost host)
    {
        var configuration = host.Services.GetRequiredService<IConfiguration>();
        string[] names = ["Platform:DataDirectory", "Platform:Database", "ConnectionStrings:Platform"];
        return names.ToDictionary(name => name, name => configuration[name]);
    }

    public static Task<TestHost> StartOnAsync(
        Dictionary<string, string?> database,
        Action<TestHostOptions> configure
    ) =>
        TestHost.StartAsync(options =>
        {
            configure(options);
            foreach (var (name, value) in database)
            {
                options.Set(name, value);
            }
        });

    private static Action<TestHostOptions> OnChosen(Action<TestHostOptions> configure) =>
        options => configure(IsPostgres ? options.UsePostgres(PostgresServer!) : options);
}
