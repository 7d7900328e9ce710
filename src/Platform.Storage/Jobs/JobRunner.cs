using Microsoft.Extensions.Logging;

namespace Platform.Storage;

/// <summary>
/// Runs due jobs: each kind one at a time, and the kinds side by side. A claim is a lease, renewed while the job runs, so
/// the job of a process that died is taken over. Jobs of a kind that has no handler here wait for one.
/// </summary>
internal sealed class JobRunner(
    IEnumerable<IJobHandler> handlers,
    Hooks hooks,
    ConnectionPool pool,
    QueuedWriter writer,
    StorageSettings settings,
    TimeProvider clock,
    ILogger<JobRunner> logger
)
{
    public const int MostAttempts = 10;

    private static readonly TimeSpan LookEvery = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan FirstRetry = TimeSpan.FromSeconds(5);

    private readonly (IJobHandler Handler, WriteGate Turn)[] _lanes =
    [
        .. handlers.Concat(hooks.JobHandlers).Select(handler => (handler, new WriteGate())),
    ];

    public Task RunAsync(CancellationToken stopping) =>
        Task.WhenAll(_lanes.Select(lane => LoopAsync(lane.Handler, lane.Turn, stopping)));

    /// <summary>Answers once no job that is due now is left, nor any that those added.</summary>
    public async Task RunDueAsync(CancellationToken cancellationToken)
    {
        // A lane that is idle now may have been busy, and have added a job to one that was looked at before.
        var quietRounds = 0;
        while (quietRounds < 2)
        {
            var counts = await Task.WhenAll(
                _lanes.Select(lane => DrainAsync(lane.Handler, lane.Turn, cancellationToken))
            );
            quietRounds = counts.Sum() == 0 ? quietRounds + 1 : 0;
        }
    }

    private async Task LoopAsync(IJobHandler handler, WriteGate turn, CancellationToken stopping)
    {
        while (!stopping.IsCancellationRequested)
        {
            var added = writer.JobsAdded.Next.WaitAsync(LookEvery, clock, stopping);
            try
            {
                await DrainAsync(handler, turn, stopping);
            }
            catch (Exception error) when (!stopping.IsCancellationRequested)
            {
                logger.LogWarning(
                    "Jobs of the kind {Kind} could not be run just now: {Cause}",
                    handler.Kind,
                    error.GetBaseException().Message
                );
            }

            await added.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private async Task<int> DrainAsync(IJobHandler handler, WriteGate turn, CancellationToken cancellationToken)
    {
        using var held = await turn.EnterAsync(cancellationToken);
        var count = 0;

        // Looking first keeps an idle server from taking the write lock.
        while (
            await pool.ReadAsync(
                connection => new JobList(connection).IsAnyDueAsync(handler.Kind, clock.GetUtcNow()),
                cancellationToken
            )
        )
        {
            // Claiming and running in one transaction keeps such jobs in order, also when two processes take turns at them.
            var hasRun = handler.IsTransactional
                ? await WriteAsync(_ => RunNextAsync(handler, cancellationToken))
                : await RunNextAsync(handler, cancellationToken);
            count += hasRun ? 1 : 0;
        }

        return count;
    }

    private async Task<bool> RunNextAsync(IJobHandler handler, CancellationToken cancellationToken)
    {
        var job = await WriteAsync(jobs => jobs.ClaimAsync(handler.Kind, clock.GetUtcNow(), settings.JobLease));
        if (job is not null)
        {
            await AttemptAsync(handler, job, cancellationToken);
        }

        return job is not null;
    }

    private async Task AttemptAsync(IJobHandler handler, ClaimedJob job, CancellationToken cancellationToken)
    {
        try
        {
            if (job.Attempt > MostAttempts)
            {
                throw new InvalidOperationException("Its process ended during the last attempt.");
            }

            await (
                handler.IsTransactional
                    ? RunOnceAsync(handler, job, cancellationToken)
                    : RunLeasedAsync(handler, job, cancellationToken)
            );
        }
        catch (Exception) when (cancellationToken.IsCancellationRequested)
        {
            await WriteAsync(jobs => jobs.MoveAsync(job, clock.GetUtcNow(), failure: null));
            throw;
        }
        catch (Exception error)
        {
            var isRefusal = error is ContentException { Code: not (ErrorCode.Unavailable or ErrorCode.Conflict) };
            var isLast = isRefusal || job.Attempt >= MostAttempts;
            var outcome = isLast ? "It is given up" : "It will be tried again";
            logger.Log(
                isLast ? LogLevel.Error : LogLevel.Warning,
                error,
                "The job {Id} ({Kind}) failed on attempt {Attempt}. {Outcome}.",
                job.Id,
                handler.Kind,
                job.Attempt,
                outcome
            );

            DateTimeOffset? retryAt = isLast ? null : clock.GetUtcNow() + (FirstRetry * (1 << (job.Attempt - 1)));
            await WriteAsync(jobs =>
                jobs.MoveAsync(job, retryAt, isRefusal ? error.Message : "The server failed. Its log says why.")
            );
        }
    }

    /// <summary>A savepoint within the claim's transaction, so that a failure undoes the work but is still recorded.</summary>
    private Task<bool> RunOnceAsync(IJobHandler handler, ClaimedJob job, CancellationToken cancellationToken) =>
        WriteAsync(async jobs =>
        {
            // Removed first, since publishing cancels the entry's plan and a handler may add a new one.
            await jobs.RemoveAsync(job);
            await handler.RunAsync(job.Job, cancellationToken);
            return true;
        });

    private async Task RunLeasedAsync(IJobHandler handler, ClaimedJob job, CancellationToken cancellationToken)
    {
        using var lost = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        using var renewals = new PeriodicTimer(settings.JobLease / 3, clock);
        var renewing = RenewAsync(job, renewals, lost);
        try
        {
            await handler.RunAsync(job.Job, lost.Token);
        }
        finally
        {
            renewals.Dispose();
            await renewing;
        }

        await WriteAsync(jobs => jobs.RemoveAsync(job));
    }

    private async Task RenewAsync(ClaimedJob job, PeriodicTimer renewals, CancellationTokenSource lost)
    {
        while (await renewals.WaitForNextTickAsync())
        {
            try
            {
                if (
                    !await WriteAsync(jobs => jobs.MoveAsync(job, clock.GetUtcNow() + settings.JobLease, failure: null))
                )
                {
                    await lost.CancelAsync();
                }
            }
            catch (ContentException error)
            {
                logger.LogWarning("The lease of the job {Id} could not be renewed: {Cause}", job.Id, error.Message);
            }
        }
    }

    private Task<T> WriteAsync<T>(Func<JobList, Task<T>> work) =>
        writer.RunAsync(connection => work(new JobList(connection)), CancellationToken.None);
}
