using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Platform.Hosting;

/// <summary>What happens before the first request and after the last.</summary>
internal sealed class Lifecycle(
    IServiceProvider services,
    ContentModel model,
    PlatformSettings settings,
    ILogger<Lifecycle> logger
) : IHostedLifecycleService
{
    private readonly Stack<FeatureModel> _started = new();

    public async Task StartingAsync(CancellationToken cancellationToken)
    {
        await services.GetRequiredService<Hooks>().CheckAsync();
        services.GetRequiredService<FeatureCalls>().Check(services.GetRequiredService<IServiceProviderIsService>());
        DataDirectory.Prepare(settings.DataDirectory);
        await services.GetRequiredService<StorageStart>().RunAsync(cancellationToken);
        await services.GetRequiredService<SetupToken>().IssueIfNeededAsync(cancellationToken);
        if (services.GetRequiredService<DriverStore>() is { HasDrivers: true } drivers)
        {
            await drivers.InitializeAsync(
                await services.GetRequiredService<ISecrets>().GetAsync("versions", cancellationToken),
                cancellationToken
            );
        }

        try
        {
            foreach (var feature in model.Features)
            {
                await using var scope = services.CreateAsyncScope();
                await RunAsync(feature, "start", () =>
                    feature.Instance.StartAsync(scope.ServiceProvider, cancellationToken)
                );
                _started.Push(feature);
            }

            if (settings.Samples)
            {
                await AddSamplesAsync(cancellationToken);
            }
        }
        catch
        {
            await StoppedAsync(CancellationToken.None);
            throw;
        }
    }

    public async Task StoppedAsync(CancellationToken cancellationToken)
    {
        while (_started.TryPop(out var feature))
        {
            try
            {
                await using var scope = services.CreateAsyncScope();
                await feature.Instance.StopAsync(scope.ServiceProvider, cancellationToken);
            }
            catch (Exception error)
            {
                logger.LogError(error, "The feature {Feature} failed to stop.", feature.Name);
            }
        }
    }

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StartedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    private async Task AddSamplesAsync(CancellationToken cancellationToken)
    {
        await using var scope = services.CreateAsyncScope();
        var content = scope.ServiceProvider.GetRequiredService<IContent>().AsSystem();
        await services
            .GetRequiredService<IContentStore>()
            .WriteAsync(
                async writer =>
                {
                    var features = await writer.IsUnusedAsync() ? model.Features : [];
                    foreach (var feature in features)
                    {
                        await RunAsync(feature, "add its samples", () =>
                            feature.Instance.AddSamplesAsync(content, cancellationToken)
                        );
                    }

                    return features.Count;
                },
                cancellationToken
            );
    }

    /// <summary>The fault is in the feature's code, so here its author does want the stack trace.</summary>
    private static async Task RunAsync(FeatureModel feature, string action, Func<Task> hook)
    {
        try
        {
            await hook();
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            throw new StartupException($"The feature {feature.Name} failed to {action}: {error}", error);
        }
    }
}
