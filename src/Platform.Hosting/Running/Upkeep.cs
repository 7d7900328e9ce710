using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Platform.Hosting;

/// <summary>What runs in the background: jobs, watching the change log, and keeping the planner's statistics in step.</summary>
internal sealed class Upkeep(
    JobRunner jobs,
    ChangeLog changes,
    QueryTableBuilder tables,
    TimeProvider clock,
    ILogger<Upkeep> logger
) : BackgroundService
{
    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        Task.WhenAll(jobs.RunAsync(stoppingToken), changes.WatchAsync(stoppingToken), OptimiseAsync(stoppingToken));

    private async Task OptimiseAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromMinutes(10), clock);
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            try
            {
                await tables.OptimiseAsync(stoppingToken);
            }
            catch (Exception error) when (error is not OperationCanceledException)
            {
                logger.LogWarning(error, "The database's statistics could not be refreshed.");
            }
        }
    }
}
