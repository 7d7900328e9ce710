namespace Platform.Content;

/// <summary>Where entries live. Operations have checked access, rules and limits before they come here.</summary>
internal interface IContentStore
{
    /// <summary>Opens a reader that sees one committed state or, inside a unit of work, that unit's own writes.</summary>
    ValueTask<IContentSnapshot> OpenSnapshotAsync(CancellationToken cancellationToken);

    /// <summary>
    /// Runs a unit of work with no other writer beside it, and answers once it is durable. Called inside another unit,
    /// it joins that one and can still fail alone.
    /// </summary>
    Task<T> WriteAsync<T>(Func<IContentWriter, Task<T>> work, CancellationToken cancellationToken);

    /// <summary>Runs a write of one type, in whichever store has that type.</summary>
    Task<T> WriteAsync<T>(TypeModel type, Func<IContentWriter, Task<T>> work, CancellationToken cancellationToken) =>
        WriteAsync(work, cancellationToken);
}

internal interface IContentReader
{
    IJobList Jobs { get; }

    IReceipts Receipts { get; }

    ValueTask<List<StoredEntry>> ListAsync(StoreQuery query);

    ValueTask<int> CountAsync(View view, Filter? filter);

    /// <summary>The entries with these ids, in any order. Unknown ids are left out.</summary>
    ValueTask<List<StoredEntry>> LoadAsync(View view, IReadOnlyCollection<string> ids);

    /// <summary>For each target, a page of the entries whose field <paramref name="via"/> refers to it.</summary>
    ValueTask<ILookup<string, StoredEntry>> ListReferringAsync(
        StoreQuery query,
        FieldModel via,
        IReadOnlyCollection<string> targets
    );

    /// <summary>For each target that is referred to, the number of entries whose field <paramref name="via"/> refers to it.</summary>
    ValueTask<Dictionary<string, int>> CountReferringAsync(
        View view,
        Filter? filter,
        FieldModel via,
        IReadOnlyCollection<string> targets
    );

    /// <summary>The groups that have entries, in any order.</summary>
    ValueTask<List<EntryGroup>> AggregateAsync(StoreAggregate aggregate);

    /// <summary>An entry's state, also when it is in the trash.</summary>
    ValueTask<EntryState?> FindAsync(TypeModel type, string id);

    /// <summary>Entries in the order of their ids, those in the trash included.</summary>
    ValueTask<List<EntryState>> ScanAsync(TypeModel type, string? afterId, int count);

    /// <summary>Newest first.</summary>
    ValueTask<List<Revision>> ListVersionsAsync(TypeModel type, string id, int before, int count);
}

internal interface IContentSnapshot : IContentReader, IAsyncDisposable;

internal interface IContentWriter : IContentReader
{
    /// <summary>Each sorts, as text, after all that were given before.</summary>
    ValueTask<string> NewIdAsync();

    /// <summary>Whether no entry was ever stored.</summary>
    ValueTask<bool> IsUnusedAsync();

    /// <summary>Stores the change, its query rows and its line in the change log, and gives that line's number.</summary>
    ValueTask<long> ApplyAsync(EntryChange change);

    /// <summary>Records that a migration has run. False when it had been recorded already.</summary>
    ValueTask<bool> TryRecordMigrationAsync(string name, DateTimeOffset at);
}
