namespace Platform.Storage;

/// <summary>The store of revisions and their query tables.</summary>
internal sealed class RevisionStore(
    ConnectionPool pool,
    QueuedWriter writer,
    TableLayouts layouts,
    ShapeTranslator translator,
    RevisionLoader revisions,
    EntryIds ids,
    StorageSettings settings
) : IContentStore
{
    public TableLayouts Layouts => layouts;

    public ShapeTranslator Translator => translator;

    public RevisionLoader Revisions => revisions;

    public StorageSettings Settings => settings;

    public EntryIds Ids => ids;

    public async ValueTask<IContentSnapshot> OpenSnapshotAsync(CancellationToken cancellationToken)
    {
        if (writer.Current is { } unit && await unit.TakeTurnAsync(cancellationToken) is { } turn)
        {
            return new UnitSnapshot(this, unit.Connection, turn);
        }

        var connection = await pool.BeginReadAsync(cancellationToken);
        connection.Abandoned = cancellationToken;
        return new CommittedSnapshot(this, connection, pool);
    }

    public Task<T> WriteAsync<T>(Func<IContentWriter, Task<T>> work, CancellationToken cancellationToken) =>
        writer.RunAsync(connection => work(new EntryWriter(this, connection)), cancellationToken);

    private sealed class CommittedSnapshot(RevisionStore store, Connection connection, ConnectionPool pool)
        : EntryReader(store, connection, isCommitted: true),
            IContentSnapshot
    {
        public ValueTask DisposeAsync() => pool.EndReadAsync(Connection);
    }

    private sealed class UnitSnapshot(RevisionStore store, Connection connection, IDisposable turn)
        : EntryReader(store, connection, isCommitted: false),
            IContentSnapshot
    {
        public ValueTask DisposeAsync()
        {
            turn.Dispose();
            return ValueTask.CompletedTask;
        }
    }
}
