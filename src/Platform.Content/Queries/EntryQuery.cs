namespace Platform.Content;

/// <summary>A query as a caller put it, not yet checked.</summary>
internal sealed record EntryQuery(View View)
{
    public Filter? Filter { get; init; }

    /// <summary>A condition of the server's own, which has been checked, and which may look at what the caller cannot.</summary>
    public Filter? Rule { get; init; }

    public IReadOnlyList<SortKey> Order { get; init; } = [];

    public string? Search { get; init; }

    public int First { get; init; } = Limits.DefaultPageSize;

    public string? After { get; init; }

    public int Skip { get; init; }

    /// <summary>Whether a search that is given no order may put the best match first.</summary>
    public bool MayRank { get; init; } = true;

    public bool HasSearch => !string.IsNullOrWhiteSpace(Search);

    public bool IsRanked => MayRank && HasSearch && Order.Count == 0 && View.Type.Driver is null;

    public IReadOnlyList<SortKey> EffectiveOrder => IsRanked ? [new SortKey(MetaFields.Rank, Descending: true)] : Order;
}

/// <summary>One page of a query's entries.</summary>
internal sealed class EntryPage(EntryQuery query, List<StoredEntry> rows)
{
    // Stores are asked for one row more than the page holds.
    public IReadOnlyList<StoredEntry> Entries { get; } = rows.Count > query.First ? rows[..query.First] : rows;

    public bool HasNextPage { get; } = rows.Count > query.First;

    public bool HasPreviousPage => query.After is not null || query.Skip > 0;

    public string? StartCursor => Entries.Count > 0 ? CursorOf(Entries[0]) : null;

    public string? EndCursor => Entries.Count > 0 ? CursorOf(Entries[^1]) : null;

    public string CursorOf(StoredEntry entry) => Cursor.Write(query, entry);
}
