using System.Collections.Concurrent;

namespace Platform.Content;

/// <summary>The built-in store and the drivers as one store.</summary>
internal sealed class RoutingStore(IContentStore builtIn, DriverStore drivers) : IContentStore
{
    private readonly ConcurrentDictionary<TypeModel, SemaphoreSlim> _turns = new();
    private readonly AsyncLocal<bool> _isWriting = new();

    public async ValueTask<IContentSnapshot> OpenSnapshotAsync(CancellationToken cancellationToken) =>
        new Snapshot(await builtIn.OpenSnapshotAsync(cancellationToken), drivers, cancellationToken);

    public async Task<T> WriteAsync<T>(Func<IContentWriter, Task<T>> work, CancellationToken cancellationToken)
    {
        _isWriting.Value = true;
        return await builtIn.WriteAsync(
            writer => work(new Writer(writer, drivers, cancellationToken)),
            cancellationToken
        );
    }

    /// <summary>
    /// A driver may be slow, so its writes stay out of the built-in writer and take turns among themselves. One that is made inside
    /// another write does not wait for its turn, because the two could then wait for each other.
    /// </summary>
    public async Task<T> WriteAsync<T>(
        TypeModel type,
        Func<IContentWriter, Task<T>> work,
        CancellationToken cancellationToken
    )
    {
        if (type.Driver is null)
        {
            return await WriteAsync(work, cancellationToken);
        }

        drivers.RequireOutsideTransaction(type);
        var turn = _isWriting.Value ? null : _turns.GetOrAdd(type, _ => new SemaphoreSlim(1, 1));
        await (turn?.WaitAsync(cancellationToken) ?? Task.CompletedTask);
        try
        {
            _isWriting.Value = true;
            return await work(new DriverWriter(builtIn, drivers));
        }
        finally
        {
            turn?.Release();
        }
    }

    private abstract class Over(IContentReader reader, DriverStore drivers, CancellationToken cancellationToken)
        : RoutedReader(drivers, cancellationToken)
    {
        public override IJobList Jobs => reader.Jobs;

        public override IReceipts Receipts => reader.Receipts;

        protected override ValueTask<T> BuiltInAsync<T>(Func<IContentReader, ValueTask<T>> read) => read(reader);
    }

    private sealed class Snapshot(IContentSnapshot snapshot, DriverStore drivers, CancellationToken cancellationToken)
        : Over(snapshot, drivers, cancellationToken),
            IContentSnapshot
    {
        public ValueTask DisposeAsync() => snapshot.DisposeAsync();
    }

    private sealed class Writer(IContentWriter writer, DriverStore drivers, CancellationToken cancellationToken)
        : Over(writer, drivers, cancellationToken),
            IContentWriter
    {
        public ValueTask<string> NewIdAsync() => writer.NewIdAsync();

        public ValueTask<bool> IsUnusedAsync() => writer.IsUnusedAsync();

        public ValueTask<long> ApplyAsync(EntryChange change) => writer.ApplyAsync(change);

        public ValueTask<bool> TryRecordMigrationAsync(string name, DateTimeOffset at) =>
            writer.TryRecordMigrationAsync(name, at);
    }
}
