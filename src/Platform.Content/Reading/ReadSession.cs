using Microsoft.Extensions.Logging;
using Platform.Rules;

namespace Platform.Content;

/// <summary>
/// The read operations, for one caller. They all see one snapshot, which is opened by the first and held until the
/// session is disposed. They run one at a time.
/// </summary>
internal sealed class ReadSession(IContentStore store, Caller caller, CancellationToken cancellationToken)
    : IAsyncDisposable
{
    private readonly SemaphoreSlim _turn = new(1, 1);
    private IContentSnapshot? _snapshot;
    private bool _isClosed;
    private int _reads;
    private long _values;

    public Caller Caller { get; } = caller;

    public CancellationToken CancellationToken => cancellationToken;

    /// <summary>The session whose snapshot it reads, when it serves a feature's code inside a query.</summary>
    public ReadSession? Parent { get; init; }

    /// <summary>Where a feature's fault goes that need not spoil the answer. Without one, it is thrown.</summary>
    public ILogger? Logger { get; init; }

    /// <summary>What the rules of all the forms in one anonymous request may spend.</summary>
    public RuleBudget RuleBudget => field ??= new RuleBudget(limit: Limits.AnonymousRuleSteps);

    /// <summary>Null when the entry is missing or not visible.</summary>
    public async ValueTask<StoredEntry?> FindAsync(View view, Filter? filter)
    {
        if (!Caller.CanRead(view.Type, view.Stage))
        {
            return null;
        }

        var query = QueryPlanner.Plan(new EntryQuery(view) { Filter = filter }, Caller) with { Take = 1 };
        return await ReadAsync(reader => reader.ListAsync(query)) is [var found] ? Caller.Mask(found) : null;
    }

    public async ValueTask<StoredEntry> RequireAsync(View view, string? id) =>
        await FindAsync(view, Filter.Equal(MetaFields.Id, id ?? "")) ?? throw EditableEntries.NotFound(view, id ?? "");

    public async ValueTask<EntryPage> ListAsync(EntryQuery query)
    {
        var planned = QueryPlanner.Plan(query, Caller);
        return new EntryPage(query, (await ReadAsync(reader => reader.ListAsync(planned))).ConvertAll(Caller.Mask));
    }

    public ValueTask<int> CountAsync(EntryQuery query)
    {
        var planned = QueryPlanner.Plan(ForCounting(query), Caller);
        return ReadAsync(reader => reader.CountAsync(planned.View, planned.Filter));
    }

    public async ValueTask<List<StoredEntry>> LoadAsync(View view, IReadOnlyCollection<string> ids)
    {
        if (!view.Type.IsMedia)
        {
            Caller.RequireRead(view.Type, view.Stage);
        }

        return (await ReadAsync(reader => reader.LoadAsync(Caller.Secure(view), ids))).ConvertAll(Caller.Mask);
    }

    public async ValueTask<Dictionary<string, EntryPage>> ListReferringAsync(
        EntryQuery query,
        FieldModel via,
        HashSet<string> targets
    )
    {
        query = query with { MayRank = false };
        var planned = QueryPlanner.Plan(query, Caller);

        // In slices, so that an answer past the limit is refused before it is all in memory.
        var pages = new Dictionary<string, EntryPage>();
        foreach (var slice in targets.Chunk(Limits.PageSize))
        {
            var rows = await ReadAsync(reader => reader.ListReferringAsync(planned, via, slice));
            Spend(rows.Sum(group => group.Count()));
            foreach (var target in slice)
            {
                pages[target] = new EntryPage(query, [.. rows[target].Select(Caller.Mask)]);
            }
        }

        return pages;
    }

    public ValueTask<Dictionary<string, int>> CountReferringAsync(
        EntryQuery query,
        FieldModel via,
        HashSet<string> targets
    )
    {
        var planned = QueryPlanner.Plan(ForCounting(query), Caller);
        return ReadAsync(reader => reader.CountReferringAsync(planned.View, planned.Filter, via, targets));
    }

    /// <summary>Counts values that the answer will hold. References can form cycles, so a short query can ask for millions.</summary>
    public void Spend(long values)
    {
        if (Interlocked.Add(ref _values, values) > Limits.ValuesPerRequest)
        {
            throw new ContentException(
                ErrorCode.Limit,
                $"The answer would hold more than {Limits.ValuesPerRequest} values. Ask for smaller pages or fewer levels."
            );
        }
    }

    /// <summary>Lets go of the snapshot, so that the next read sees what was written meanwhile.</summary>
    public ValueTask RestartAsync() => ReleaseAsync(close: false);

    public ValueTask DisposeAsync() => ReleaseAsync(close: true);

    private async ValueTask ReleaseAsync(bool close)
    {
        // A cancelled request may leave a read running, and its connection must not be handed on under it.
        await _turn.WaitAsync(CancellationToken.None);
        var snapshot = _snapshot;
        _snapshot = null;
        _isClosed |= close;
        _reads = 0;
        _turn.Release();
        if (snapshot is not null)
        {
            await snapshot.DisposeAsync();
        }
    }

    private static EntryQuery ForCounting(EntryQuery query) => query with { MayRank = false, After = null };

    /// <summary>Reads from the snapshot with no check of rights. That is for the operation that calls it.</summary>
    public ValueTask<T> ReadAsync<T>(Func<IContentReader, ValueTask<T>> read)
    {
        // A derived value may read once for each entry of a page, so such reads count against the larger budget.
        Parent?.Spend(Limits.ValuesPerRequest / Limits.FeatureReads);
        return (Parent ?? this).ReadAsync(read, isCounted: Parent is null);
    }

    private async ValueTask<T> ReadAsync<T>(Func<IContentReader, ValueTask<T>> read, bool isCounted)
    {
        await _turn.WaitAsync(cancellationToken);
        try
        {
            ObjectDisposedException.ThrowIf(_isClosed, this);
            if (isCounted && ++_reads > Limits.ReadsPerRequest)
            {
                throw new ContentException(
                    ErrorCode.Limit,
                    $"A request can make at most {Limits.ReadsPerRequest} reads. Split it, or use a list with 'in'."
                );
            }

            _snapshot ??= await store.OpenSnapshotAsync(cancellationToken);
            return await read(_snapshot);
        }
        finally
        {
            _turn.Release();
        }
    }
}
