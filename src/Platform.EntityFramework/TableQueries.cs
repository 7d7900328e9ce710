using System.Collections;
using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Platform.Drivers;

/// <summary>Puts a driver's query in LINQ that every relational provider translates. Values become parameters.</summary>
internal sealed class TableQueries<T>(PropertyInfo key, IEntityType table)
{
    private static readonly MethodInfo ToLower = typeof(string).GetMethod(nameof(string.ToLower), Type.EmptyTypes)!;

    private readonly ParameterExpression _row = Expression.Parameter(typeof(T), "row");

    /// <summary>PostgreSQL's driver refuses a UTC time for a column that has no time zone.</summary>
    public static object ForColumn(IProperty? column, object value) =>
        value is DateTime time
        && column?.FindRelationalTypeMapping()?.StoreTypeNameBase is "timestamp" or "timestamp without time zone"
            ? DateTime.SpecifyKind(time, DateTimeKind.Unspecified)
            : value;

    public IQueryable<T> Where(IQueryable<T> rows, DriverFilter filter) =>
        rows.Where(Expression.Lambda<Func<T, bool>>(Translate(filter), _row));

    public IQueryable<T> Sort(IQueryable<T> rows, IReadOnlyList<DriverSort> order)
    {
        var keys = new List<(Expression Value, bool Descending)>();
        foreach (var sort in order)
        {
            // Databases disagree on where nulls go.
            if (sort.Field.CanBeNull)
            {
                keys.Add((HasValue(sort.Property), true));
            }

            keys.Add((Expression.Property(_row, sort.Property), sort.Descending));
        }

        keys.Add((Expression.Property(_row, key), order is not [{ Descending: false }, ..]));
        foreach (var (index, (value, descending)) in keys.Index())
        {
            var method = (index == 0 ? "OrderBy" : "ThenBy") + (descending ? "Descending" : "");
            rows = rows.Provider.CreateQuery<T>(
                Expression.Call(
                    typeof(Queryable),
                    method,
                    [typeof(T), value.Type],
                    rows.Expression,
                    Expression.Lambda(value, _row)
                )
            );
        }

        return rows;
    }

    private static MemberExpression Parameter(object value, Type type) =>
        Expression.Field(
            Expression.Constant(Activator.CreateInstance(typeof(StrongBox<>).MakeGenericType(type), [value])),
            nameof(StrongBox<>.Value)
        );

    private Expression Translate(DriverFilter filter) =>
        filter switch
        {
            DriverFilter.AllOf all => all
                .Parts.Select(Translate)
                .Aggregate((Expression)Expression.Constant(true), Expression.AndAlso),
            DriverFilter.AnyOf any => any
                .Parts.Select(Translate)
                .Aggregate((Expression)Expression.Constant(false), Expression.OrElse),
            DriverFilter.Negation not => Expression.Not(Translate(not.Inner)),
            DriverFilter.HasId named => OneOf(
                key,
                named.Ids.Select(id => References.KeyFrom(key.PropertyType, id)).OfType<object>()
            ),
            DriverFilter.Comparison comparison => Expression.AndAlso(
                HasValue(comparison.Property),
                Compare(comparison)
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(filter)),
        };

    private Expression HasValue(PropertyInfo property) =>
        property.PropertyType.IsValueType && Nullable.GetUnderlyingType(property.PropertyType) is null
            ? Expression.Constant(true)
            : Expression.NotEqual(
                Expression.Property(_row, property),
                Expression.Constant(null, property.PropertyType)
            );

    private Expression Compare(DriverFilter.Comparison comparison)
    {
        var held = Expression.Property(_row, comparison.Property);
        return comparison.Operator switch
        {
            FilterOperator.HasValue => Expression.Constant(true),
            FilterOperator.In => OneOf(comparison.Property, comparison.Values),
            FilterOperator.Gt => Range(ExpressionType.GreaterThan),
            FilterOperator.Gte => Range(ExpressionType.GreaterThanOrEqual),
            FilterOperator.Lt => Range(ExpressionType.LessThan),
            FilterOperator.Lte => Range(ExpressionType.LessThanOrEqual),
            _ => Expression.Call(
                Expression.Call(held, ToLower),
                typeof(string).GetMethod(comparison.Operator.ToString(), [typeof(string)])!,
                Expression.Call(Parameter(comparison.Values[0], typeof(string)), ToLower)
            ),
        };

        Expression Range(ExpressionType test)
        {
            var bound = Parameter(
                ForColumn(table.FindProperty(comparison.Property.Name), comparison.Values[0]),
                held.Type
            );
            if (held.Type == typeof(string))
            {
                return Expression.MakeBinary(
                    test,
                    Expression.Call(typeof(string), nameof(string.Compare), null, held, bound),
                    Expression.Constant(0)
                );
            }

            return comparison.Field.ItemType.IsEnum
                ? Expression.MakeBinary(
                    test,
                    Expression.Convert(held, typeof(int?)),
                    Expression.Convert(bound, typeof(int?))
                )
                : Expression.MakeBinary(test, held, bound);
        }
    }

    private MethodCallExpression OneOf(PropertyInfo property, IEnumerable<object> values)
    {
        var listType = typeof(List<>).MakeGenericType(property.PropertyType);
        var list = (IList)Activator.CreateInstance(listType)!;
        foreach (var value in values)
        {
            list.Add(ForColumn(table.FindProperty(property.Name), value));
        }

        return Expression.Call(
            Parameter(list, listType),
            nameof(List<>.Contains),
            null,
            Expression.Property(_row, property)
        );
    }
}
