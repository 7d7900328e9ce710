using System.Globalization;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Hosting;
using Platform.Media;
using Platform.Storage.Postgres;
using Platform.Storage.Sqlite;

namespace Platform.Hosting;

/// <summary>The <c>Platform</c> section, read once. A bad value is reported with the model's mistakes.</summary>
internal sealed class PlatformSettings
{
    private const int ShortestKey = 32;
    private const int LongestDays = 365_000;

    private readonly IConfigurationSection _section;
    private readonly ModelProblems _problems;

    public PlatformSettings(IConfiguration configuration, IHostEnvironment environment, ModelProblems problems)
    {
        _section = configuration.GetSection("Platform");
        _problems = problems;

        DataDirectory = Path.GetFullPath(Text("DataDirectory") ?? "data", environment.ContentRootPath);
        FeatureDirectory = Path.GetFullPath(Text("FeatureDirectory") ?? "plugins", environment.ContentRootPath);
        Samples = Flag("Samples") ?? environment.IsDevelopment();
        PublicIntrospection = Flag("GraphQL:PublicIntrospection") ?? environment.IsDevelopment();
        var fallbacks = _section
            .GetSection("LocaleFallbacks")
            .GetChildren()
            .ToDictionary(chain => chain.Key, chain => List($"LocaleFallbacks:{chain.Key}"));
        Locales = new LocaleSettings(List("Locales"), fallbacks);
        CorsOrigins = [.. List("Cors:Origins").Select(origin => origin.TrimEnd('/'))];
        RequestsPerSecond = Count("Limits:RequestsPerSecond") ?? 1_000;
        SubmissionsPerMinute = Count("Limits:SubmissionsPerMinute") ?? 30;
        FormChecksPerMinute = Count("Limits:FormChecksPerMinute") ?? 600;
        Database = ChooseDatabase(
            configuration.GetConnectionString("Platform"),
            Count("Limits:LockTimeoutSeconds") ?? 10
        );
        var cacheMegabytes = Count("Limits:RevisionCacheMegabytes") ?? 128;
        Storage = new StorageSettings(
            cacheMegabytes * 1024L * 1024,
            TimeSpan.FromSeconds(Count("Jobs:LeaseSeconds") ?? 30)
        )
        {
            KeepVersions = Count("History:KeepVersions"),
            KeepFor = Count("History:KeepDays") is { } days ? TimeSpan.FromDays(Math.Min(days, LongestDays)) : null,
        };
        DisabledFeatures = List("DisabledFeatures");
        SiteUrl = Address("Site:Url");
        MediaUrl = Address("Media:Url");
        Media = new MediaSettings(
            Path.Combine(DataDirectory, "media"),
            (Count("Limits:UploadMegabytes") ?? 256) * MediaSettings.Megabyte,
            (Count("Limits:AttachmentMegabytes") ?? 20) * MediaSettings.Megabyte,
            (Count("Limits:ImageMegapixels") ?? 120) * 1_000_000L,
            (Count("Media:CacheMegabytes") ?? 1024) * MediaSettings.Megabyte
        );

        BootstrapApiKey = Text("BootstrapApiKey");

        if (BootstrapApiKey is { Length: < ShortestKey })
        {
            problems.Add(
                $"Platform:BootstrapApiKey is shorter than {ShortestKey} characters.",
                "Use the output of: openssl rand -hex 32"
            );
        }

        foreach (var origin in CorsOrigins.Where(origin => origin != "*" && !IsOrigin(origin)))
        {
            problems.Add(
                $"Platform:Cors:Origins holds '{origin}', which is not an origin.",
                "Write it as https://example.com, or use *."
            );
        }
    }

    public string DataDirectory { get; }

    public string FeatureDirectory { get; }

    public bool Samples { get; }

    public bool PublicIntrospection { get; }

    public LocaleSettings Locales { get; }

    public string[] CorsOrigins { get; }

    public int RequestsPerSecond { get; }

    public int SubmissionsPerMinute { get; }

    public int FormChecksPerMinute { get; }

    public IDatabase Database { get; }

    public StorageSettings Storage { get; }

    public string? BootstrapApiKey { get; }

    public string[] DisabledFeatures { get; }

    public string? SiteUrl { get; }

    public string? MediaUrl { get; }

    public MediaSettings Media { get; }

    private IDatabase ChooseDatabase(string? connectionString, int lockTimeoutSeconds)
    {
        var name = Text("Database") ?? "Sqlite";
        if (name.Equals("Postgres", StringComparison.OrdinalIgnoreCase))
        {
            try
            {
                return new PostgresDatabase(connectionString ?? "", lockTimeoutSeconds);
            }
            catch (Exception error) when (error is ArgumentException or KeyNotFoundException)
            {
                // The cause may quote the string, and with it a password.
                _problems.Add(
                    "ConnectionStrings:Platform is missing or malformed.",
                    "Write it as Host=localhost;Database=cms;Username=cms;Password=…"
                );
            }
        }
        else if (!name.Equals("Sqlite", StringComparison.OrdinalIgnoreCase))
        {
            _problems.Add($"Platform:Database is '{name}', which is not supported.", "Use Sqlite or Postgres.");
        }

        return new SqliteDatabase(DataDirectory, lockTimeoutSeconds);
    }

    private static bool IsOrigin(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var uri) && uri is { Host.Length: > 0, PathAndQuery: "/" };

    private string? Text(string name) => _section[name] is { Length: > 0 } text ? text : null;

    /// <summary>An array, or one value with commas. The one value wins, since it is the only way to shorten an inherited array.</summary>
    private string[] List(string name) =>
        _section[name] is { } joined && (joined.Length > 0 || !_section.GetSection(name).GetChildren().Any())
            ? joined.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            :
            [
                .. _section
                    .GetSection(name)
                    .GetChildren()
                    .Select(item => item.Value)
                    .OfType<string>()
                    .Where(item => item.Length > 0),
            ];

    private string? Address(string name)
    {
        if (Text(name) is not { } text)
        {
            return null;
        }

        var isAbsolute =
            Uri.TryCreate(text, UriKind.Absolute, out var uri)
            && uri is { Scheme: "http" or "https", Query: "", Fragment: "" };
        if (!isAbsolute && text is not (['/'] or ['/', not '/', ..]))
        {
            _problems.Add(
                $"Platform:{name} is '{text}', which is not an address.",
                "Write it as https://example.com or /path."
            );
            return null;
        }

        return text.TrimEnd('/');
    }

    private bool? Flag(string name)
    {
        if (Text(name) is not { } text)
        {
            return null;
        }

        if (!bool.TryParse(text, out var flag))
        {
            _problems.Add($"Platform:{name} is '{text}'.", "Use true or false.");
        }

        return flag;
    }

    private int? Count(string name)
    {
        if (Text(name) is not { } text)
        {
            return null;
        }

        if (!int.TryParse(text, CultureInfo.InvariantCulture, out var count) || count < 1)
        {
            _problems.Add($"Platform:{name} is '{text}'.", "Use a whole number above 0.");
        }

        return count;
    }
}
