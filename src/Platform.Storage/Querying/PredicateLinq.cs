using System.Linq.Expressions;
using System.Reflection;
using Microsoft.EntityFrameworkCore;
using Row = System.Collections.Generic.Dictionary<string, object>;

namespace Platform.Storage;

/// <summary>A main row, and the number or text that it has been paired with.</summary>
internal sealed class Link
{
    public long? Number { get; init; }

    public string? Text { get; init; }

    public required Row Row { get; init; }
}

internal sealed class SearchHit
{
    public long Entry { get; init; }

    public long Revision { get; init; }

    public long Rank { get; init; }
}

/// <summary>Writes predicates and operands as LINQ over the query tables. Their subject is a row of a table or a <see cref="Link"/> to one.</summary>
internal sealed class PredicateLinq(DbContext context)
{
    private static readonly MethodInfo CompareText = typeof(string).GetMethod(
        nameof(string.Compare),
        [typeof(string), typeof(string)]
    )!;

    public static Expression HasValue(Expression value) =>
        value.Type == typeof(long)
            ? Expression.Constant(true)
            : Expression.NotEqual(value, Expression.Constant(null, value.Type));

    public IQueryable<Row> Rows(string table, Predicate where) => Rows(table, where, outer: null);

    public Expression<Func<T, bool>> Lambda<T>(string table, Predicate where) => Lambda<T>(table, where, outer: null);

    public IQueryable<SearchHit> Hits(Predicate.Found search) =>
        context.Database.SqlQueryRaw<SearchHit>(search.HitsSql, Placeholders.Text(search.Value));

    public Expression Read(string table, Expression subject, Operand operand) =>
        Read(new Scope(table, subject, null), operand);

    private IQueryable<Row> Rows(string table, Predicate where, Scope? outer) =>
        context.Set<Row>(table).Where(Lambda<Row>(table, where, outer));

    private Expression<Func<T, bool>> Lambda<T>(string table, Predicate where, Scope? outer)
    {
        var subject = Expression.Parameter(typeof(T), "q");
        return Expression.Lambda<Func<T, bool>>(Write(where, new Scope(table, subject, outer)), subject);
    }

    private Expression Read(Scope scope, Operand operand)
    {
        switch (operand)
        {
            case Operand.Linked linked:
                return Expression.Property(scope.Subject, linked.IsText ? nameof(Link.Text) : nameof(Link.Number));
            case Operand.Through through:
                var targets = Rows(
                    through.Table,
                    new Predicate.And(new Predicate.Joins(Columns.Entry, through.Column), through.Where),
                    scope
                );
                var target = Expression.Parameter(typeof(Row), "q");
                var selected = AsNullable(Read(through.Table, target, through.Selected));
                var values = Queryable(
                    nameof(System.Linq.Queryable.Select),
                    [typeof(Row), selected.Type],
                    targets.Expression,
                    Expression.Quote(Expression.Lambda(selected, target))
                );
                return Queryable(nameof(System.Linq.Queryable.SingleOrDefault), [selected.Type], values);
            default:
                var column = ((Operand.Own)operand).Column;
                var row =
                    scope.Subject.Type == typeof(Link)
                        ? Expression.Property(scope.Subject, nameof(Link.Row))
                        : scope.Subject;
                var type = context.Model.FindEntityType(scope.Table)!.GetProperty(column).ClrType;
                return Expression.Call(typeof(EF), nameof(EF.Property), [type], row, Expression.Constant(column));
        }
    }

    private Expression Write(Predicate predicate, Scope scope) =>
        predicate switch
        {
            Predicate.Constant constant => Expression.Constant(constant.Value),
            Predicate.And and => Expression.AndAlso(Write(and.Left, scope), Write(and.Right, scope)),
            Predicate.Or or => Expression.OrElse(Write(or.Left, scope), Write(or.Right, scope)),
            Predicate.Not not => Expression.Not(Write(not.Inner, scope)),
            Predicate.HasValue has => HasValue(Read(scope, has.Column)),
            Predicate.Is fixedValue => Expression.Equal(
                Read(scope, fixedValue.Column),
                Expression.Constant(fixedValue.Number)
            ),
            Predicate.Joins joins => Expression.Equal(
                AsNullable(Read(scope, joins.Column)),
                AsNullable(Read(scope.Outer!, joins.OuterColumn))
            ),
            Predicate.Compare compare => IfPresent(Read(scope, compare.Column), column => Compare(column, compare)),
            Predicate.In list => IfPresent(Read(scope, list.Column), column => In(column, list)),
            Predicate.Like like => IfPresent(Read(scope, like.Column), column => Like(column, like)),
            Predicate.Among among => IfPresent(Read(scope, among.Column), column => Among(column, among, scope)),
            Predicate.Found found => Found(found, scope),
            _ => Exists((Predicate.Exists)predicate, scope),
        };

    /// <summary>Keeps a test false rather than unknown for a missing value, so that its negation is true.</summary>
    private static BinaryExpression IfPresent(Expression column, Func<Expression, Expression> test) =>
        Expression.AndAlso(HasValue(column), test(column));

    private static BinaryExpression Compare(Expression column, Predicate.Compare compare)
    {
        var value = Placeholders.For(compare.Value, column.Type);
        return column.Type == typeof(string) && compare.Operator != ExpressionType.Equal
            ? Expression.MakeBinary(
                compare.Operator,
                Expression.Call(CompareText, column, value),
                Expression.Constant(0)
            )
            : Expression.MakeBinary(compare.Operator, column, value);
    }

    private static MethodCallExpression In(Expression column, Predicate.In list)
    {
        var values = Enumerable
            .Range(list.FirstValue, list.Count)
            .Select(position => Placeholders.For(position, column.Type));
        return Expression.Call(
            typeof(Enumerable),
            nameof(Enumerable.Contains),
            [column.Type],
            Expression.NewArrayInit(column.Type, values),
            column
        );
    }

    private static MethodCallExpression Like(Expression column, Predicate.Like like) =>
        Expression.Call(
            typeof(DbFunctionsExtensions),
            nameof(DbFunctionsExtensions.Like),
            typeArguments: null,
            Expression.Constant(EF.Functions),
            column,
            Placeholders.For(like.Value, typeof(string)),
            Expression.Constant(@"\")
        );

    /// <summary>
    /// Past the first level, OFFSET 0 keeps a subquery from being turned into a join. Without fresh statistics PostgreSQL
    /// takes every table for one row, and a chain of joins then runs for minutes on a few dozen.
    /// </summary>
    private MethodCallExpression Exists(Predicate.Exists exists, Scope scope)
    {
        var rows = Rows(exists.Table, exists.Where, scope);
        return Queryable(
            nameof(System.Linq.Queryable.Any),
            [typeof(Row)],
            (scope.Outer is null ? rows : rows.Skip(0)).Expression
        );
    }

    private MethodCallExpression Among(Expression column, Predicate.Among among, Scope scope) =>
        Contains(Rows(among.Table, among.Where, scope).Select(row => EF.Property<long>(row, among.Selected)), column);

    /// <summary>The revision decides. The entry is what the main table has an index on.</summary>
    private BinaryExpression Found(Predicate.Found found, Scope scope) =>
        Expression.AndAlso(
            Contains(Hits(found).Select(hit => hit.Entry), Read(scope, Columns.Entry)),
            Contains(Hits(found).Select(hit => hit.Revision), Read(scope, Columns.Revision))
        );

    private static MethodCallExpression Contains(IQueryable<long> numbers, Expression column) =>
        Queryable(
            nameof(System.Linq.Queryable.Contains),
            [typeof(long)],
            numbers.Expression,
            Expression.Convert(column, typeof(long))
        );

    private static MethodCallExpression Queryable(string method, Type[] types, params Expression[] arguments) =>
        Expression.Call(typeof(Queryable), method, types, arguments);

    private static Expression AsNullable(Expression value) =>
        value.Type == typeof(long) ? Expression.Convert(value, typeof(long?)) : value;

    private sealed record Scope(string Table, Expression Subject, Scope? Outer);
}
