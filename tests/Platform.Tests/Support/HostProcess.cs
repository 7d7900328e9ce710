using System.Diagnostics;
using System.Net.Http.Json;

namespace Platform.Tests;

/// <summary>The built host as a process, with a scratch folder for its data and its features.</summary>
internal sealed class HostProcess : IDisposable
{
    private const string Key = "a-key-of-at-least-thirty-two-characters";

    private readonly HttpClient _http = new();
    private Process? _server;
    private string _address = "";

    public string Scratch { get; } = Directory.CreateTempSubdirectory("platform-process-").FullName;

    public string Data => Path.Combine(Scratch, "data");

    public string Plugins => Path.Combine(Scratch, "plugins");

    public List<string> Printed { get; } = [];

    public string Install(string plugin, string? folder = null)
    {
        var target = Directory.CreateDirectory(Path.Combine(Plugins, folder ?? plugin)).FullName;
        foreach (var file in Directory.GetFiles(Repository.OutputOf($"tests/plugins/{plugin}")))
        {
            File.Copy(file, Path.Combine(target, Path.GetFileName(file)));
        }

        return target;
    }

    public async Task<(int ExitCode, string Output, string Errors)> RunAsync(params string[] arguments)
    {
        using var process = Launch(arguments);
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        await using var stop = patience.Token.Register(process.Kill);
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return (process.ExitCode, await output, await errors);
    }

    /// <summary>Starts serving, after killing the server that was running, if any.</summary>
    public async Task StartAsync()
    {
        Kill();
        Printed.Clear();
        _server = Launch([]);
        var errors = _server.StandardError.ReadToEndAsync();
        while (await _server.StandardOutput.ReadLineAsync() is { } line)
        {
            Printed.Add(line);
            if (line.StartsWith("Admin: ", StringComparison.Ordinal))
            {
                _address = line["Admin: ".Length..^"/admin".Length];
                return;
            }
        }

        Assert.Fail(await errors);
    }

    public async Task<JsonObject> SendAsync(string document)
    {
        _http.DefaultRequestHeaders.Authorization ??= new("Bearer", Key);
        using var response = await _http.PostAsJsonAsync($"{_address}/graphql", new { query = document });
        return (await response.Content.ReadFromJsonAsync<JsonObject>())!;
    }

    public void Kill()
    {
        _server?.Kill();
        _server?.WaitForExit();
        _server?.Dispose();
        _server = null;
    }

    public void Dispose()
    {
        Kill();
        _http.Dispose();
        Directory.Delete(Scratch, recursive: true);
    }

    private Process Launch(string[] arguments)
    {
        var host = Path.Combine(Repository.OutputOf("src/Platform.Host"), "Platform.Host.dll");
        var start = new ProcessStartInfo("dotnet", [host, .. arguments])
        {
            WorkingDirectory = Scratch,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment =
            {
                ["ASPNETCORE_URLS"] = "http://127.0.0.1:0",
                ["Platform__DataDirectory"] = Data,
                ["Platform__FeatureDirectory"] = Plugins,
                ["Platform__BootstrapApiKey"] = Key,
            },
        };
        return Process.Start(start)!;
    }
}
