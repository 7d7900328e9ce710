using System.Linq.Expressions;
using System.Reflection;
using Microsoft.EntityFrameworkCore;
using Row = System.Collections.Generic.Dictionary<string, object>;

namespace Platform.Storage;

/// <summary>Writes predicates as LINQ over the query tables.</summary>
internal sealed class PredicateLinq(DbContext context)
{
    private static readonly MethodInfo CompareText = typeof(string).GetMethod(
        nameof(string.Compare),
        [typeof(string), typeof(string)]
    )!;

    public IQueryable<Row> Rows(string table, Predicate where) =>
        context.Set<Row>(table).Where(Lambda(table, where, outer: null));

    public Expression Column(string table, Expression row, string column)
    {
        var type = context.Model.FindEntityType(table)!.GetProperty(column).ClrType;
        return Expression.Call(typeof(EF), nameof(EF.Property), [type], row, Expression.Constant(column));
    }

    public static Expression HasValue(Expression column) =>
        column.Type == typeof(long)
            ? Expression.Constant(true)
            : Expression.NotEqual(column, Expression.Constant(null, column.Type));

    private Expression<Func<Row, bool>> Lambda(string table, Predicate where, Scope? outer)
    {
        var row = Expression.Parameter(typeof(Row), "q");
        return Expression.Lambda<Func<Row, bool>>(Write(where, new Scope(table, row, outer)), row);
    }

    private Expression Write(Predicate predicate, Scope scope) =>
        predicate switch
        {
            Predicate.Constant constant => Expression.Constant(constant.Value),
            Predicate.And and => Expression.AndAlso(Write(and.Left, scope), Write(and.Right, scope)),
            Predicate.Or or => Expression.OrElse(Write(or.Left, scope), Write(or.Right, scope)),
            Predicate.Not not => Expression.Not(Write(not.Inner, scope)),
            Predicate.HasValue has => HasValue(Column(scope, has.Column)),
            Predicate.Is fixedValue => Expression.Equal(
                Column(scope, fixedValue.Column),
                Expression.Constant(fixedValue.Number)
            ),
            Predicate.Joins joins => Expression.Equal(
                AsNullable(Column(scope, joins.Column)),
                AsNullable(Column(scope.Outer!, joins.OuterColumn))
            ),
            Predicate.Compare compare => IfPresent(Column(scope, compare.Column), column => Compare(column, compare)),
            Predicate.In list => IfPresent(Column(scope, list.Column), column => In(column, list)),
            Predicate.Like like => IfPresent(Column(scope, like.Column), column => Like(column, like)),
            Predicate.Among among => IfPresent(Column(scope, among.Column), column => Among(column, among)),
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

    private MethodCallExpression Exists(Predicate.Exists exists, Scope scope) =>
        Expression.Call(
            typeof(Queryable),
            nameof(Queryable.Any),
            [typeof(Row)],
            context.Set<Row>(exists.Table).AsQueryable().Expression,
            Expression.Quote(Lambda(exists.Table, exists.Where, scope))
        );

    private MethodCallExpression Among(Expression column, Predicate.Among among)
    {
        var selected = Rows(among.Table, among.Where).Select(row => EF.Property<long>(row, among.Selected));
        var number = Expression.Convert(column, typeof(long));
        return Expression.Call(
            typeof(Queryable),
            nameof(Queryable.Contains),
            [typeof(long)],
            selected.Expression,
            number
        );
    }

    private Expression Column(Scope scope, string column) => Column(scope.Table, scope.Row, column);

    private static Expression AsNullable(Expression number) =>
        number.Type == typeof(long) ? Expression.Convert(number, typeof(long?)) : number;

    private sealed record Scope(string Table, ParameterExpression Row, Scope? Outer);
}
