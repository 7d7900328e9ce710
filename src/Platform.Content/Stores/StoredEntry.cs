namespace Platform.Content;

/// <summary>One saved version of an entry. It never changes, so it can be cached for good.</summary>
internal sealed record Revision(
    string EntryId,
    int Version,
    DateTimeOffset CreatedAt,
    DateTimeOffset SavedAt,
    ContentItem Content
)
{
    /// <summary>The store's own number for it. Null until it is stored.</summary>
    public long? Number { get; init; }
}

/// <summary>An entry as one view shows it.</summary>
internal sealed record StoredEntry(Revision Revision, EntryStatus Status, DateTimeOffset? PublishedAt)
{
    public string Id => Revision.EntryId;

    public ContentItem Content => Revision.Content;

    /// <summary>What a query sorted it by: for each key a long, a string or null.</summary>
    public IReadOnlyList<object?> SortValues { get; init; } = [];
}

/// <summary>Everything that a write needs to know of an entry.</summary>
internal sealed record EntryState(Revision Draft, Revision? Published, DateTimeOffset? PublishedAt)
{
    public EntryStatus Status
    {
        get
        {
            if (Published is null)
            {
                return EntryStatus.Draft;
            }

            return Published.Version == Draft.Version ? EntryStatus.Published : EntryStatus.Changed;
        }
    }

    public StoredEntry? In(Stage stage)
    {
        if (stage == Stage.Draft)
        {
            return new StoredEntry(Draft, Status, PublishedAt);
        }

        return Published is null ? null : new StoredEntry(Published, EntryStatus.Published, PublishedAt);
    }
}

/// <summary>Stored by name in the change log.</summary>
internal enum ChangeKind
{
    Saved,
    Published,
    Unpublished,
    Deleted,
}

/// <summary>A step from one state of an entry to the next. Before is null for a new entry, and After for a deleted one.</summary>
internal sealed record EntryChange(
    ChangeKind Kind,
    EntryState? Before,
    EntryState? After,
    Caller Caller,
    DateTimeOffset At
)
{
    /// <summary>The stored form of the new draft, when there is one.</summary>
    public string? DraftJson { get; init; }
}
