using System.Data.Common;
using System.Threading.Channels;
using Microsoft.Extensions.Logging;

namespace Platform.Storage;

/// <summary>
/// The one writer. Units of work that wait together are committed together, so they share the cost of the sync.
/// Each has a savepoint, so one failure spoils no other, and none is answered before the commit.
/// </summary>
internal sealed class QueuedWriter : IAsyncDisposable
{
    private const int MostWaiting = 10_000;
    private const int MostPerCommit = 64;
    private static readonly Statement Commit = Statement.Of("COMMIT");

    private readonly Channel<IWrite> _queue = Channel.CreateBounded<IWrite>(
        new BoundedChannelOptions(MostWaiting) { SingleReader = true }
    );
    private readonly AsyncLocal<UnitOfWork?> _current = new();
    private readonly IDatabase _database;
    private readonly ConnectionPool _pool;
    private readonly WriteGate _gate;
    private readonly ILogger _logger;
    private readonly Task _loop;
    private Connection? _connection;

    public QueuedWriter(IDatabase database, ConnectionPool pool, WriteGate gate, ILogger<QueuedWriter> logger)
    {
        _database = database;
        _pool = pool;
        _gate = gate;
        _logger = logger;
        _loop = Task.Run(LoopAsync);
    }

    private interface IWrite
    {
        Task RunAsync(Connection connection);

        void Committed();

        void Fail(Exception error);
    }

    public Pulse Committed { get; } = new();

    public Pulse JobsAdded { get; } = new();

    /// <summary>The unit of work that the calling code runs inside, if any.</summary>
    public UnitOfWork? Current => _current.Value;

    public async Task<T> RunAsync<T>(Func<Connection, Task<T>> work, CancellationToken cancellationToken)
    {
        if (Current is { } outer && await outer.TakeTurnAsync(cancellationToken) is { } turn)
        {
            using (turn)
            {
                return await RunUnitAsync(outer.Connection, work);
            }
        }

        var write = new Write<T>(connection => RunUnitAsync(connection, work), cancellationToken);
        if (!_queue.Writer.TryWrite(write))
        {
            throw new ContentException(
                ErrorCode.Unavailable,
                "Too many writes are waiting, or the server is stopping. Try again."
            );
        }

        try
        {
            return await write.Answer;
        }
        catch (DbException error) when (Outage.Of(_database, error) is { } outage)
        {
            throw outage;
        }
    }

    public async ValueTask DisposeAsync()
    {
        _queue.Writer.TryComplete();
        await _loop;
        await CloseAsync();
    }

    private async Task<T> RunUnitAsync<T>(Connection connection, Func<Connection, Task<T>> work)
    {
        var unit = new UnitOfWork(connection);
        _current.Value = unit;
        return await unit.RunAsync(work);
    }

    private async Task LoopAsync()
    {
        while (await _queue.Reader.WaitToReadAsync())
        {
            using var turn = await _gate.EnterAsync(CancellationToken.None);
            var batch = new List<IWrite>();
            while (batch.Count < MostPerCommit && _queue.Reader.TryRead(out var write))
            {
                batch.Add(write);
            }

            try
            {
                await CommitAsync(batch);
                batch.ForEach(write => write.Committed());
            }
            catch (Exception error)
            {
                await CloseAsync();
                batch.ForEach(write => write.Fail(error));
            }
        }
    }

    private async Task CommitAsync(List<IWrite> batch)
    {
        var connection = await BeginAsync();
        foreach (var write in batch)
        {
            await write.RunAsync(connection);
        }

        await connection.ExecuteAsync(Commit);
        Committed.Signal();
        if (connection.HasAddedJobs)
        {
            connection.HasAddedJobs = false;
            JobsAdded.Signal();
        }
    }

    private async Task<Connection> BeginAsync()
    {
        var isReused = _connection is not null;
        _connection ??= await _pool.OpenAsync(CancellationToken.None);
        try
        {
            await _connection.ExecuteAsync(_database.BeginWrite);
            return _connection;
        }
        catch (DbException) when (isReused && !_connection.IsOpen)
        {
            // The server closed it while it was idle, and nothing has been written yet.
            await CloseAsync();
            return await BeginAsync();
        }
    }

    /// <summary>Closing rolls back whatever is open.</summary>
    private async Task CloseAsync()
    {
        var connection = _connection;
        _connection = null;
        try
        {
            await (connection?.DisposeAsync() ?? ValueTask.CompletedTask);
        }
        catch (DbException error)
        {
            _logger.LogWarning(error, "The writing connection did not close cleanly.");
        }
    }

    private sealed class Write<T>(Func<Connection, Task<T>> work, CancellationToken cancellationToken) : IWrite
    {
        private readonly TaskCompletionSource<T> _answer = new(TaskCreationOptions.RunContinuationsAsynchronously);

        // The work is the caller's code, and expects the caller's culture, trace and request.
        private readonly ExecutionContext? _context = ExecutionContext.Capture();
        private T? _result;

        public Task<T> Answer => _answer.Task;

        public async Task RunAsync(Connection connection)
        {
            try
            {
                cancellationToken.ThrowIfCancellationRequested();
                if (_context is not null)
                {
                    ExecutionContext.Restore(_context);
                }

                _result = await work(connection);
            }
            catch (Exception error)
            {
                Fail(error);
            }
        }

        public void Committed() => _answer.TrySetResult(_result!);

        public void Fail(Exception error) => _answer.TrySetException(error);
    }
}
