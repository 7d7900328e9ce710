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
        new(await database.OpenAsync(cancellationToken), _logger);

    public async ValueTask<Connection> BeginReadAsync(CancellationToken cancellationToken)
    {
        await _free.WaitAsync(cancellationToken);
        Connection? connection = null;
        try
        {
            connection = _idle.TryPop(out var idle) ? idle : await OpenAsync(cancellationToken);
            await connection.ExecuteAsync(database.BeginRead);
            return connection;
        }
        catch
        {
            _free.Release();
            await (connection?.DisposeAsync() ?? ValueTask.CompletedTask);
            throw;
        }
    }

    public async ValueTask EndReadAsync(Connection connection)
    {
        try
        {
            await connection.ExecuteAsync(End);
            _idle.Push(connection);
        }
        catch (DbException)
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
}
