using Microsoft.Extensions.Logging;

namespace Platform.Hosting;

/// <summary>The whole program: a web app that serves the platform, or runs one of its commands.</summary>
public static class PlatformApp
{
    /// <summary>Serves the platform or, when the first argument is a verb such as <c>check</c>, runs that command.</summary>
    /// <returns>The exit code.</returns>
    public static async Task<int> RunAsync(string[] args)
    {
        try
        {
            return Commands.IsCommand(args) ? await Commands.RunAsync(args) : await ServeAsync(args);
        }
        catch (StartupException error)
        {
            await Console.Error.WriteLineAsync(error.Message);
            return 1;
        }
    }

    internal static WebApplication Build(string[] args)
    {
        var builder = CreateBuilder(args);

        // Standard output is for results. We explain a failed start ourselves, without the host's stack trace.
        builder.Logging.AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
        builder.Logging.AddFilter("Microsoft.Extensions.Hosting.Internal.Host", LogLevel.Critical);
        builder.AddPlatform();
        return builder.Build();
    }

    private static WebApplicationBuilder CreateBuilder(string[] args)
    {
        // A published app finds its settings beside itself, whatever the working directory.
        var root = Environment.GetEnvironmentVariable("ASPNETCORE_CONTENTROOT") ?? AppContext.BaseDirectory;
        try
        {
            return WebApplication.CreateBuilder(
                new WebApplicationOptions { Args = args, ContentRootPath = Path.GetFullPath(root) }
            );
        }
        catch (Exception error) when (error is InvalidDataException or FormatException)
        {
            throw new StartupException(
                $"{error.Message} {error.GetBaseException().Message}".ReplaceLineEndings(" "),
                error
            );
        }
    }

    private static async Task<int> ServeAsync(string[] args)
    {
        await using var app = Build(args);
        app.MapPlatform();
        app.MapGet("/", context => Results.Redirect($"{context.Request.PathBase}/admin").ExecuteAsync(context));
        try
        {
            await app.StartAsync();
        }
        catch (IOException error) when (error.InnerException is Microsoft.AspNetCore.Connections.AddressInUseException)
        {
            throw new StartupException(
                $"{error.Message} Stop the other program, or choose another address with --urls.",
                error
            );
        }

        var root = RootAddress(app.Urls.First());
        var admin = $"{root}/admin";
        if (app.Services.GetRequiredService<SetupToken>().Issued is { } token)
        {
            Console.WriteLine($"Create the first administrator: {admin}/setup#token={token}");
        }

        if (app.Services.GetRequiredService<WebApps>().HasOwnSite)
        {
            Console.WriteLine($"Site: {root}/site");
        }

        Console.WriteLine($"Admin: {admin}");
        await Microsoft.Extensions.Hosting.HostingAbstractionsHostExtensions.WaitForShutdownAsync(app);
        return 0;
    }

    /// <summary>An address that means "every interface" cannot be opened in a browser.</summary>
    private static string RootAddress(string listening) =>
        listening.Replace("://[::]", "://localhost").Replace("://0.0.0.0", "://localhost").TrimEnd('/');
}
