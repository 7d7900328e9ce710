namespace Platform.Storage;

/// <summary>A chain of operands, which is equal to another of the same ones. As an order, its last is the entry's id.</summary>
internal sealed record Ordering(Operand Operand, bool Descending, bool CanBeNull, Ordering? Next)
{
    public IEnumerable<Ordering> Keys() => Next is null ? [this] : Next.Keys().Prepend(this);
}

/// <summary>The main rows of a table that meet a condition, each paired with something: see <see cref="Operand.Linked"/>.</summary>
internal abstract record Links(string Table, Predicate Where)
{
    public sealed record ToColumn(string Table, Predicate Where, string Column) : Links(Table, Where);

    /// <summary>Once for each of the row's values that meets a condition.</summary>
    public sealed record ToValues(string Table, Predicate Where, string ValuesTable, Predicate ValuesWhere)
        : Links(Table, Where);

    /// <summary>Only the rows that a search finds, with their rank.</summary>
    public sealed record ToRank(string Table, Predicate Where, Predicate.Found Search) : Links(Table, Where);
}

/// <summary>A query without its values: the key under which its SQL is cached.</summary>
internal abstract record Shape
{
    public sealed record Count(string Table, Predicate Where) : Shape;

    public sealed record ReferringCounts(Links Links) : Shape;

    /// <summary>For each row in the order of the entries: its revision and some keys.</summary>
    public sealed record Facts(Links Links, Ordering Keys) : Shape
    {
        public List<Operand> Selected() =>
            [.. Keys.Keys().Select(key => key.Operand).Prepend(Columns.Revision).Distinct()];
    }

    /// <summary>A query that answers with entries.</summary>
    public abstract record Rows(Ordering? Order) : Shape
    {
        private static readonly Operand[] Always =
        [
            Columns.Revision,
            Columns.Status,
            Columns.PublishedAt,
            Columns.DeletedAt,
        ];

        public IEnumerable<Operand> SortOperands() => Order?.Keys().SkipLast(1).Select(key => key.Operand) ?? [];

        public virtual List<Operand> Selected() => [.. Always.Union(SortOperands())];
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

    public sealed record RankedPage(Links Links, Predicate After, Ordering Order, int Skip, int Take) : Rows(Order);

    /// <summary>A page for each target, which is the last column.</summary>
    public sealed record ReferringPages(Links Links, Ordering Order, int Skip, int Take) : Rows(Order)
    {
        public override List<Operand> Selected() => [.. base.Selected(), new Operand.Linked()];
    }
}
