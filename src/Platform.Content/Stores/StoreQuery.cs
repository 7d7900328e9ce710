namespace Platform.Content;

/// <summary>The entries of a type as one stage and locale show them.</summary>
internal sealed record View(TypeModel Type, Stage Stage, Locale Locale);

/// <summary>A checked query. Nulls sort last, and the id breaks ties in the first key's direction; without keys, descending.</summary>
internal sealed record StoreQuery(
    View View,
    Filter? Filter,
    IReadOnlyList<SortKey> Order,
    Position? After,
    int Skip,
    int Take
);

/// <summary>A place in an order: an entry's id and its <see cref="StoredEntry.SortValues"/>.</summary>
internal sealed record Position(string Id, IReadOnlyList<object?> SortValues);
