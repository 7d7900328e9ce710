using System.Data.Common;

namespace Platform.Storage;

/// <summary>Work inside a savepoint. Whatever it starts (nested writes, reads) takes turns on its connection.</summary>
internal sealed class UnitOfWork(Connection connection)
{
    private static readonly Statement Save = Statement.Of("SAVEPOINT unit");
    private static readonly Statement Release = Statement.Of("RELEASE SAVEPOINT unit");
    private static readonly Statement Undo = Statement.Of("ROLLBACK TO SAVEPOINT unit");

    private readonly WriteGate _turns = new();
    private bool _hasEnded;

    public Connection Connection { get; } = connection;

    /// <summary>Waits for sole use of the connection. Null when the unit has ended, and the caller has outlived it.</summary>
    public async Task<IDisposable?> TakeTurnAsync(CancellationToken cancellationToken)
    {
        var turn = await _turns.EnterAsync(cancellationToken);
        if (!_hasEnded)
        {
            return turn;
        }

        turn.Dispose();
        return null;
    }

    public async Task<T> RunAsync<T>(Func<Connection, Task<T>> work)
    {
        await ControlAsync(Save);
        var isDone = false;
        try
        {
            var result = await work(Connection);
            isDone = true;
            return result;
        }
        finally
        {
            await EndAsync(isDone);
        }
    }

    private async Task EndAsync(bool keep)
    {
        using var turn = await _turns.EnterAsync(CancellationToken.None);
        _hasEnded = true;
        if (keep)
        {
            await ControlAsync(Release);
            return;
        }

        try
        {
            await ControlAsync(Undo);
            await ControlAsync(Release);
        }
        catch (Exception error) when (error is DbException or InvalidOperationException or ContentException)
        {
            // The database ended the whole transaction, and the error that is on its way says why.
        }
    }

    private async ValueTask ControlAsync(Statement statement)
    {
        try
        {
            await Connection.ExecuteAsync(statement);
        }
        catch
        {
            Connection.IsBroken = true;
            throw;
        }
    }
}
