using System.Linq.Expressions;

namespace Platform.Storage;

/// <summary>
/// A condition on a row, in terms of columns. Values are given only by their position in a list, so two conditions that
/// differ in nothing else are equal, and share their SQL.
/// </summary>
internal abstract record Predicate
{
    public static readonly Predicate True = new Constant(true);
    public static readonly Predicate False = new Constant(false);

    public sealed record Constant(bool Value) : Predicate;

    public sealed record And(Predicate Left, Predicate Right) : Predicate;

    public sealed record Or(Predicate Left, Predicate Right) : Predicate;

    public sealed record Not(Predicate Inner) : Predicate;

    public sealed record HasValue(string Column) : Predicate;

    /// <summary>Equals a number that is part of the shape, such as a view or a slot.</summary>
    public sealed record Is(string Column, long Number) : Predicate;

    public sealed record Compare(string Column, ExpressionType Operator, int Value) : Predicate;

    public sealed record In(string Column, int FirstValue, int Count) : Predicate;

    public sealed record Like(string Column, int Value) : Predicate;

    public sealed record Exists(string Table, Predicate Where) : Predicate;

    /// <summary>The column equals <paramref name="Selected"/> of some row of another table that meets a condition.</summary>
    public sealed record Among(string Column, string Table, string Selected, Predicate Where) : Predicate;

    /// <summary>Inside <see cref="Exists"/>: equals a column of the row just outside.</summary>
    public sealed record Joins(string Column, string OuterColumn) : Predicate;

    public static Predicate All(params IEnumerable<Predicate> parts) =>
        parts.Where(part => part != True).DefaultIfEmpty(True).Aggregate((left, right) => new And(left, right));

    public static Predicate Any(params IEnumerable<Predicate> parts) =>
        parts.DefaultIfEmpty(False).Aggregate((left, right) => new Or(left, right));
}

/// <summary>A chain of sort keys. The last is always the entry's id.</summary>
internal sealed record Ordering(string Column, bool Descending, bool CanBeNull, Ordering? Next)
{
    public IEnumerable<Ordering> Keys() => Next is null ? [this] : Next.Keys().Prepend(this);
}

/// <summary>Main rows paired with what one of their reference fields points at.</summary>
/// <param name="Table">The main table.</param>
/// <param name="Where">The condition on the main rows.</param>
/// <param name="Column">The column that holds the reference.</param>
/// <param name="ValuesTable">For a list of references, the table that this column is in.</param>
/// <param name="ValuesWhere">The condition on that table's rows.</param>
internal sealed record Links(string Table, Predicate Where, string Column, string? ValuesTable, Predicate? ValuesWhere);

/// <summary>A query without its values: the key under which its SQL is cached.</summary>
internal abstract record Shape
{
    public sealed record Count(string Table, Predicate Where) : Shape;

    public sealed record ReferringCounts(Links Links) : Shape;

    /// <summary>A query that answers with entries.</summary>
    public abstract record Rows(Ordering? Order) : Shape
    {
        public IEnumerable<string> SortColumns() => Order?.Keys().SkipLast(1).Select(key => key.Column) ?? [];

        public List<string> SelectedColumns() =>
            [.. new[] { Columns.Revision, Columns.Status, Columns.PublishedAt }.Union(SortColumns())];
    }

    public sealed record All(string Table, Predicate Where) : Rows(Order: null);

    /// <summary>
    /// Rows with a first sort key, then rows without. Each part can be read in order from one index, in either direction
    /// and on any database, which <c>ORDER BY key IS NULL</c> cannot.
    /// </summary>
    public sealed record Page(
        string Table,
        Predicate Where,
        Predicate? ThenWhere,
        Ordering Order,
        int Skip,
        int Take,
        int SkipAndTake
    ) : Rows(Order);

    /// <summary>A page for each target, followed in each row by that target.</summary>
    public sealed record ReferringPages(Links Links, Ordering Order, int Skip, int Take) : Rows(Order);
}
