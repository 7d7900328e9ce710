using Microsoft.Extensions.Logging;

namespace Platform.Storage;

/// <summary>
/// Reads the change log for subscriptions. While anyone follows, one loop watches the log's end, so a waiting follower
/// costs nothing. It notices this process's commits at once, and other processes' by looking.
/// </summary>
internal sealed class ChangeLog(ConnectionPool pool, QueuedWriter writer, ILogger<ChangeLog> logger) : IChangeLog
{
    private const int BatchSize = 100;
    private static readonly TimeSpan LookEvery = TimeSpan.FromMilliseconds(250);

    private static readonly Statement Latest = Statement.Of("SELECT COALESCE(MAX(sequence), 0) FROM changes");

    private static readonly Statement Between = Statement.Of(
        """
        SELECT sequence, kind, entry, version, changed_at, is_live FROM changes
        WHERE sequence > @p0 AND sequence <= @p1 AND type = @p2 ORDER BY sequence LIMIT @p3
        """
    );

    private readonly Pulse _grown = new();
    private readonly Pulse _followed = new();
    private int _followers;
    private long _end;

    public IDisposable Follow()
    {
        var follower = new Follower(this);
        if (Interlocked.Increment(ref _followers) > Limits.Subscriptions)
        {
            follower.Dispose();
            throw new ContentException(
                ErrorCode.Limit,
                $"The server has {Limits.Subscriptions} subscriptions open, and can take no more."
            );
        }

        _followed.Signal();
        return follower;
    }

    public Task<long> LatestAsync(CancellationToken cancellationToken) =>
        pool.ReadAsync(connection => connection.NumberAsync(Latest), cancellationToken);

    public async Task<List<LoggedChange>> NextAsync(TypeModel type, long after, CancellationToken cancellationToken)
    {
        while (true)
        {
            var grown = _grown.Next;
            var end = Volatile.Read(ref _end);
            if (end <= after)
            {
                await grown.WaitAsync(cancellationToken);
                continue;
            }

            object[] values = [after, end, type.Name, BatchSize];
            if (
                await pool.ReadAsync(connection => connection.QueryAsync(Between, values, Read), cancellationToken)
                is [_, ..] changes
            )
            {
                return changes;
            }

            after = end;
        }
    }

    public async Task WatchAsync(CancellationToken stopping)
    {
        while (!stopping.IsCancellationRequested)
        {
            var (followed, committed) = (_followed.Next, writer.Committed.Next);
            if (Volatile.Read(ref _followers) == 0)
            {
                await followed.WaitAsync(stopping);
                continue;
            }

            try
            {
                var end = await LatestAsync(stopping);
                if (Interlocked.Exchange(ref _end, end) != end)
                {
                    _grown.Signal();
                }
            }
            catch (Exception error) when (error is not OperationCanceledException)
            {
                logger.LogWarning("The change log could not be read: {Cause}", error.Message);
            }

            await committed.WaitAsync(LookEvery, stopping).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private static LoggedChange Read(System.Data.Common.DbDataReader row) =>
        new(
            row.GetInt64(0),
            Enum.Parse<ChangeKind>(row.GetString(1)),
            EntryIds.Format(row.GetInt64(2)),
            row.GetInt32(3),
            row.Instant(4),
            row.GetBoolean(5)
        );

    private sealed class Follower(ChangeLog log) : IDisposable
    {
        private int _hasLeft;

        public void Dispose()
        {
            if (Interlocked.Exchange(ref _hasLeft, 1) == 0)
            {
                Interlocked.Decrement(ref log._followers);
            }
        }
    }
}
