namespace Platform.Content;

/// <summary>Which version of which entries a view holds. The numbers are stored in the query tables.</summary>
internal enum Shelf
{
    Published = 0,
    Drafts = 1,
    Trash = 2,
}

/// <summary>The entries of a type as one stage and locale show them.</summary>
internal sealed record View(TypeModel Type, Stage Stage, Locale Locale)
{
    /// <summary>On the draft stage: the deleted entries rather than the others.</summary>
    public bool IsTrash { get; init; }

    /// <summary>What an entry must meet for the caller to see it.</summary>
    public Filter? Rule { get; init; }

    public Shelf Shelf =>
        IsTrash ? Shelf.Trash
        : Stage == Stage.Draft ? Shelf.Drafts
        : Shelf.Published;
}

/// <summary>A checked query. Nulls sort last, and the id breaks ties in the first key's direction; without keys, descending.</summary>
internal sealed record StoreQuery(
    View View,
    Filter? Filter,
    IReadOnlyList<StoreSortKey> Order,
    Position? After,
    int Skip,
    int Take
)
{
    /// <summary>A further condition, which also gives the <see cref="MetaFields.Rank"/> that the order is by.</summary>
    public Filter.Matches? Ranking { get; init; }
}

/// <summary>A sort key and, when it goes through a reference, how the caller sees the other side.</summary>
internal sealed record StoreSortKey(SortKey Key, View? Related);

/// <summary>A place in an order: an entry's id and its <see cref="StoredEntry.SortValues"/>.</summary>
internal sealed record Position(string Id, IReadOnlyList<object?> SortValues);

/// <summary>A checked aggregate. At most one of its keys is a list, and an entry is in the group of each of its items.</summary>
internal sealed record StoreAggregate(
    View View,
    Filter? Filter,
    IReadOnlyList<GroupKey> Keys,
    IReadOnlyList<FieldModel> Measured
);

/// <summary>A field to group by and, for a reference, how the caller sees the other side.</summary>
internal sealed record GroupKey(FieldModel Field, View? Related);

/// <summary>Entries that have the same values, or referenced ids, for the keys.</summary>
internal sealed record EntryGroup(
    IReadOnlyList<object?> Keys,
    int Count,
    IReadOnlyDictionary<FieldModel, Measures> Measures
);

/// <summary>Of the entries that have a value. Sum and average are decimals, or doubles for floating point.</summary>
internal sealed record Measures(object? Sum, object? Average, object? Minimum, object? Maximum);
