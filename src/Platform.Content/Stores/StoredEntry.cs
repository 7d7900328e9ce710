namespace Platform.Content;

/// <summary>One saved version of an entry. It never changes, so it can be cached for good.</summary>
internal sealed record Revision(
    string EntryId,
    int Version,
    DateTimeOffset CreatedAt,
    DateTimeOffset SavedAt,
    string? SavedBy,
    ContentItem Content
)
{
    /// <summary>The store's own number for it. Null until it is stored.</summary>
    public long? Number { get; init; }

    public Revision Next(ContentItem content, Caller caller, DateTimeOffset now) =>
        new(EntryId, Version + 1, CreatedAt, now, caller.Id, content);
}

/// <summary>An entry as one view shows it.</summary>
internal sealed record StoredEntry(
    Revision Revision,
    EntryStatus Status,
    DateTimeOffset? PublishedAt,
    DateTimeOffset? DeletedAt = null
)
{
    public string Id => Revision.EntryId;

    public ContentItem Content => Revision.Content;

    /// <summary>What a query sorted it by: for each key a long, a string or null.</summary>
    public IReadOnlyList<object?> SortValues { get; init; } = [];
}

/// <summary>Everything that a write needs to know of an entry. In the trash it remembers what was published.</summary>
internal sealed record EntryState(
    Revision Draft,
    Revision? Published,
    DateTimeOffset? PublishedAt,
    DateTimeOffset? DeletedAt = null
)
{
    public string Id => Draft.EntryId;

    public TypeModel Type => Draft.Content.Type;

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

    public StoredEntry Newest => new(Draft, Status, PublishedAt, DeletedAt);

    public StoredEntry? On(Shelf shelf) =>
        shelf switch
        {
            Shelf.Published when DeletedAt is null && Published is not null => new StoredEntry(
                Published,
                EntryStatus.Published,
                PublishedAt
            ),
            Shelf.Drafts when DeletedAt is null => Newest,
            Shelf.Trash when DeletedAt is not null => Newest,
            _ => null,
        };
}

/// <summary>A step from one state of an entry to the next. Before is null for a new entry, and After for a purged one.</summary>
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

    public EntryState Entry => After ?? Before!;

    /// <summary>Whether the published stage shows something else now.</summary>
    public bool IsLive => Before?.On(Shelf.Published)?.Revision.Version != After?.On(Shelf.Published)?.Revision.Version;
}
