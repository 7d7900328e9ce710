namespace Platform.Storage;

/// <summary>The columns that every query table has.</summary>
internal static class Columns
{
    public const string View = "view";
    public const string Locale = "locale";
    public const string Entry = "entry";

    // Of a main table.
    public const string Revision = "revision";
    public const string Status = "status";
    public const string CreatedAt = "created_at";
    public const string UpdatedAt = "updated_at";
    public const string PublishedAt = "published_at";
    public const string DeletedAt = "deleted_at";

    // Of a values table. A row is one value or object, its slot is its field, and its parent the object it is in, or 0.
    public const string Slot = "slot";
    public const string Parent = "parent";
    public const string Item = "item";
    public const string Number = "number";
    public const string Text = "text";
    public const string Folded = "folded";
    public const string Sort = "sort";

    public static readonly IReadOnlyList<Column> OfMainTable =
    [
        .. new[] { View, Locale, Entry, Revision, Status, CreatedAt, UpdatedAt }.Select(name => new Column(
            name,
            typeof(long)
        )),
        new(PublishedAt, typeof(long?)),
        new(DeletedAt, typeof(long?)),
    ];

    public static readonly IReadOnlyList<Column> OfValuesTable =
    [
        .. new[] { View, Locale, Entry, Slot, Parent, Item }.Select(name => new Column(name, typeof(long))),
        new(Number, typeof(long?)),
        .. new[] { Text, Folded, Sort }.Select(name => new Column(name, typeof(string))),
    ];
}

internal sealed record Column(string Name, Type Type);

/// <summary>Where a value's keys are: for equality, for order and for matching part of its text.</summary>
internal sealed record KeyColumns(string Exact, string Order, string? Folded = null)
{
    public KeyColumns(string only)
        : this(only, only) { }
}
