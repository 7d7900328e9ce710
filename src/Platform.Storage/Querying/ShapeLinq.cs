using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore;
using Row = System.Collections.Generic.Dictionary<string, object>;

namespace Platform.Storage;

/// <summary>Writes shapes as LINQ over the query tables.</summary>
internal sealed class ShapeLinq(DbContext context)
{
    private readonly PredicateLinq _predicates = new(context);

    public IQueryable Write(Shape shape) =>
        shape switch
        {
            // Only a sequence can be turned into a command. With no row to group, the answer is empty, which reads as 0.
            Shape.Count count => _predicates
                .Rows(count.Table, count.Where)
                .GroupBy(row => EF.Property<long>(row, Columns.View))
                .Select(all => all.Count()),
            Shape.ReferringCounts counts => LinksOf(counts.Links)
                .GroupBy(link => link.Target)
                .Select(links => new { links.Key, Count = links.Count() }),
            Shape.All all => Select(_predicates.Rows(all.Table, all.Where), all, ColumnsOf(all.Table)),
            Shape.Page page => Page(page),
            _ => ReferringPages((Shape.ReferringPages)shape),
        };

    private IQueryable<object[]> Page(Shape.Page page)
    {
        var columns = ColumnsOf(page.Table);
        var order = page.Order!;
        var rows = Part(page.Where);
        if (page.ThenWhere is not null)
        {
            var first = Limit(rows, nameof(Queryable.Take), page.SkipAndTake);
            var second = Limit(Part(page.ThenWhere), nameof(Queryable.Take), page.SkipAndTake);
            rows = Sort(first.Concat(second), order, columns);
        }

        return Select(
            Limit(Limit(rows, nameof(Queryable.Skip), page.Skip), nameof(Queryable.Take), page.Take),
            page,
            columns
        );

        IQueryable<Row> Part(Predicate where) =>
            Sort(_predicates.Rows(page.Table, where), order with { CanBeNull = false }, columns);
    }

    /// <summary>EF Core turns a page for each outer row into one pass with ROW_NUMBER.</summary>
    private IQueryable<object[]> ReferringPages(Shape.ReferringPages shape)
    {
        var links = shape.Links;
        Expression Columns(Expression link, string column) =>
            _predicates.Column(links.Table, Expression.Property(link, nameof(Link.Row)), column);

        var target = Expression.Parameter(typeof(long?), "target");
        var candidate = Expression.Parameter(typeof(Link), "link");
        var isForTarget = Expression.Equal(target, Expression.Property(candidate, nameof(Link.Target)));
        var ofTarget = Sort(
            LinksOf(links).Where(Expression.Lambda<Func<Link, bool>>(isForTarget, candidate)),
            shape.Order!,
            Columns
        );
        var page = Limit(Limit(ofTarget, nameof(Queryable.Skip), shape.Skip), nameof(Queryable.Take), shape.Take);

        var pages = LinksOf(links)
            .Select(link => link.Target)
            .Distinct()
            .SelectMany(Expression.Lambda<Func<long?, IEnumerable<Link>>>(page.Expression, target));
        return Select(Sort(pages, shape.Order!, Columns), shape, Columns, link =>
            Expression.Property(link, nameof(Link.Target))
        );
    }

    private IQueryable<Link> LinksOf(Links links)
    {
        var column = links.Column;
        var rows = _predicates.Rows(links.Table, links.Where);
        if (links.ValuesTable is null)
        {
            return rows.Select(row => new Link { Target = EF.Property<long?>(row, column), Row = row });
        }

        return _predicates
            .Rows(links.ValuesTable, links.ValuesWhere!)
            .Join(
                rows,
                value => EF.Property<long>(value, Columns.Entry),
                row => EF.Property<long>(row, Columns.Entry),
                (value, row) => new Link { Target = EF.Property<long?>(value, column), Row = row }
            );
    }

    private Func<Expression, string, Expression> ColumnsOf(string table) =>
        (row, column) => _predicates.Column(table, row, column);

    private static IQueryable<T> Sort<T>(
        IQueryable<T> rows,
        Ordering order,
        Func<Expression, string, Expression> columns
    )
    {
        var row = Expression.Parameter(typeof(T), "q");
        var sorted = rows.Expression;
        var method = "OrderBy";
        foreach (var key in order.Keys())
        {
            var column = columns(row, key.Column);
            if (key.CanBeNull)
            {
                By(Expression.Not(PredicateLinq.HasValue(column)), descending: false);
            }

            By(column, key.Descending);
        }

        return rows.Provider.CreateQuery<T>(sorted);

        void By(Expression key, bool descending)
        {
            var name = descending ? method + "Descending" : method;
            sorted = Expression.Call(
                typeof(Queryable),
                name,
                [typeof(T), key.Type],
                sorted,
                Expression.Quote(Expression.Lambda(key, row))
            );
            method = "ThenBy";
        }
    }

    private static IQueryable<T> Limit<T>(IQueryable<T> rows, string method, int position) =>
        rows.Provider.CreateQuery<T>(
            Expression.Call(
                typeof(Queryable),
                method,
                [typeof(T)],
                rows.Expression,
                Placeholders.For(position, typeof(int))
            )
        );

    private static IQueryable<object[]> Select<T>(
        IQueryable<T> rows,
        Shape.Rows shape,
        Func<Expression, string, Expression> columns,
        params Func<Expression, Expression>[] more
    )
    {
        var row = Expression.Parameter(typeof(T), "q");
        var selected = shape
            .SelectedColumns()
            .Select(column => columns(row, column))
            .Concat(more.Select(select => select(row)));
        var array = Expression.NewArrayInit(
            typeof(object),
            selected.Select(value => Expression.Convert(value, typeof(object)))
        );
        return rows.Select(Expression.Lambda<Func<T, object[]>>(array, row));
    }

    private sealed class Link
    {
        public long? Target { get; init; }

        public required Row Row { get; init; }
    }
}
