using System.Collections.Concurrent;
using System.Data.Common;
using Microsoft.Extensions.Logging;

namespace Platform.Storage;

/// <summary>Connections for reading. They are pooled here rather than by the driver, which would drop their prepared commands.</summary>
internal sealed class ConnectionPool(IDatabase database, ILoggerFactory loggers) : IAsyncDisposable
{
    private const int MostReaders = 32;
    private static readonly Statement End = Statement.Of("ROLLBACK");

    private readonly ILogger _logger = loggers.CreateLogger("Platform.Storage.Sql");
    private readonly SemaphoreSlim _free = new(MostReaders);

    // A stack, so that a quiet server keeps using its warmest connection.
    private readonly ConcurrentStack<Connection> _idle = new();

    public async Task<Connection> OpenAsync(CancellationToken cancellationToken) =>
        new(await database.OpenAsync(cancellationToken), database, _logger);

    public async ValueTask<Connection> BeginReadAsync(CancellationToken cancellationToken)
    {
        await _free.WaitAsync(cancellationToken);
        try
        {
            // A connection that has been idle may have been closed by the server.
            while (_idle.TryPop(out var idle))
            {
                if (await TryBeginAsync(idle) is null)
                {
                    return idle;
                }
            }

            var connection = await OpenAsync(cancellationToken);
            return await TryBeginAsync(connection) is { } error ? throw error : connection;
        }
        catch (Exception error)
        {
            _free.Release();
            if (Outage.Of(database, error) is { } outage)
            {
                throw outage;
            }

            throw;
        }
    }

    public async Task<T> ReadAsync<T>(Func<Connection, ValueTask<T>> read, CancellationToken cancellationToken)
    {
        var connection = await BeginReadAsync(cancellationToken);
        try
        {
            return await read(connection);
        }
        finally
        {
            await EndReadAsync(connection);
        }
    }

    public async ValueTask EndReadAsync(Connection connection)
    {
        try
        {
            connection.Abandoned = CancellationToken.None;
            await connection.ExecuteAsync(End);
            _idle.Push(connection);
        }
        catch (Exception error) when (error is DbException or InvalidOperationException)
        {
            // The reads are done, and closing ends the transaction just as well.
            await connection.DisposeAsync();
        }
        finally
        {
            _free.Release();
        }
    }

    public async ValueTask DisposeAsync()
    {
        while (_idle.TryPop(out var connection))
        {
            await connection.DisposeAsync();
        }

        _free.Dispose();
    }

    private async ValueTask<DbException?> TryBeginAsync(Connection connection)
    {
        try
        {
            await connection.ExecuteAsync(database.BeginRead);
            return null;
        }
        catch (DbException error)
        {
            await connection.DisposeAsync();
            return error;
        }
    }
}
