using System.Linq.Expressions;

namespace Platform.Storage;

/// <summary>Something that a row has, and that can be compared, sorted by and selected.</summary>
internal abstract record Operand
{
    public sealed record Own(string Column) : Operand;

    /// <summary>A column of the row that a reference column points at, if that row meets a condition.</summary>
    public sealed record Through(string Column, string Table, Predicate Where, string Selected) : Operand;

    /// <summary>What the row has been paired with: a rank, a target or an item of a list.</summary>
    public sealed record Linked(bool IsText = false) : Operand;

    public static implicit operator Operand(string column) => new Own(column);
}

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

    public sealed record HasValue(Operand Column) : Predicate;

    /// <summary>Equals a number that is part of the shape, such as a view or a slot.</summary>
    public sealed record Is(string Column, long Number) : Predicate;

    public sealed record Compare(Operand Column, ExpressionType Operator, int Value) : Predicate;

    public sealed record In(string Column, int FirstValue, int Count) : Predicate;

    public sealed record Like(string Column, int Value) : Predicate;

    public sealed record Exists(string Table, Predicate Where) : Predicate;

    /// <summary>The column equals <paramref name="Selected"/> of some row of another table that meets a condition.</summary>
    public sealed record Among(string Column, string Table, string Selected, Predicate Where) : Predicate;

    /// <summary>The row's revision is found by a query of a full-text index.</summary>
    public sealed record Found(string HitsSql, int Value) : Predicate;

    /// <summary>Inside <see cref="Exists"/>: equals a column of the row just outside.</summary>
    public sealed record Joins(string Column, string OuterColumn) : Predicate;

    public static Predicate All(params IEnumerable<Predicate> parts) =>
        parts.Where(part => part != True).DefaultIfEmpty(True).Aggregate((left, right) => new And(left, right));

    public static Predicate Any(params IEnumerable<Predicate> parts) =>
        parts.DefaultIfEmpty(False).Aggregate((left, right) => new Or(left, right));
}
