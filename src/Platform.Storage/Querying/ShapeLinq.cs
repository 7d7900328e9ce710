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
                .GroupBy(link => link.Number)
                .Select(links => new { links.Key, Count = links.Count() }),
            Shape.Facts facts => Select(
                Sort(LinksOf(facts.Links), facts.Links.Table, facts.Keys.Keys().Last()),
                facts.Links.Table,
                facts.Selected()
            ),
            Shape.All all => Select(_predicates.Rows(all.Table, all.Where), all.Table, all.Selected()),
            Shape.Page page => Page(page),
            Shape.RankedPage ranked => RankedPage(ranked),
            _ => ReferringPages((Shape.ReferringPages)shape),
        };

    private IQueryable<object[]> Page(Shape.Page page)
    {
        var (table, order) = (page.Table, page.Order!);
        var rows = _predicates.Rows(table, page.Where);
        if (page.ThenWhere is not null)
        {
            rows = Part(rows).Concat(Part(_predicates.Rows(table, page.ThenWhere)));
        }

        return Select(Window(Sort(rows, table, order), page.Skip, page.Take), table, page.Selected());

        IQueryable<Row> Part(IQueryable<Row> part) =>
            Limit(Sort(part, table, order with { CanBeNull = false }), nameof(Queryable.Take), page.SkipAndTake);
    }

    private IQueryable<object[]> RankedPage(Shape.RankedPage page)
    {
        var table = page.Links.Table;
        var links = LinksOf(page.Links).Where(_predicates.Lambda<Link>(table, page.After));
        return Select(Window(Sort(links, table, page.Order!), page.Skip, page.Take), table, page.Selected());
    }

    /// <summary>EF Core turns a page for each outer row into one pass with ROW_NUMBER.</summary>
    private IQueryable<object[]> ReferringPages(Shape.ReferringPages shape)
    {
        var table = shape.Links.Table;
        var target = Expression.Parameter(typeof(long?), "target");
        var candidate = Expression.Parameter(typeof(Link), "link");
        var isForTarget = Expression.Equal(target, Expression.Property(candidate, nameof(Link.Number)));
        var ofTarget = LinksOf(shape.Links).Where(Expression.Lambda<Func<Link, bool>>(isForTarget, candidate));
        var page = Window(Sort(ofTarget, table, shape.Order!), shape.Skip, shape.Take);

        var pages = LinksOf(shape.Links)
            .Select(link => link.Number)
            .Distinct()
            .SelectMany(Expression.Lambda<Func<long?, IEnumerable<Link>>>(page.Expression, target));
        return Select(Sort(pages, table, shape.Order!), table, shape.Selected());
    }

    private IQueryable<Link> LinksOf(Links links)
    {
        var rows = _predicates.Rows(links.Table, links.Where);
        switch (links)
        {
            case Links.ToValues values:
                return _predicates
                    .Rows(values.ValuesTable, values.ValuesWhere)
                    .Join(
                        rows,
                        value => EF.Property<long>(value, Columns.Entry),
                        row => EF.Property<long>(row, Columns.Entry),
                        (value, row) =>
                            new Link
                            {
                                Number = EF.Property<long?>(value, Columns.Number),
                                Text = EF.Property<string>(value, Columns.Text),
                                Row = row,
                            }
                    );
            case Links.ToRank ranked:
                return _predicates
                    .Hits(ranked.Search)
                    .Join(
                        rows,
                        hit => new { hit.Entry, hit.Revision },
                        row => new
                        {
                            Entry = EF.Property<long>(row, Columns.Entry),
                            Revision = EF.Property<long>(row, Columns.Revision),
                        },
                        (hit, row) => new Link { Number = hit.Rank, Row = row }
                    );
            default:
                var column = ((Links.ToColumn)links).Column;
                return rows.Select(row => new Link { Number = EF.Property<long?>(row, column), Row = row });
        }
    }

    private IQueryable<T> Sort<T>(IQueryable<T> rows, string table, Ordering order)
    {
        var row = Expression.Parameter(typeof(T), "q");
        var sorted = rows.Expression;
        var method = "OrderBy";
        foreach (var key in order.Keys())
        {
            if (key.CanBeNull)
            {
                By(
                    Expression.Not(PredicateLinq.HasValue(_predicates.Read(table, row, key.Operand))),
                    descending: false
                );
            }

            By(_predicates.Read(table, row, key.Operand), key.Descending);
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

    private static IQueryable<T> Window<T>(IQueryable<T> rows, int skip, int take) =>
        Limit(Limit(rows, nameof(Queryable.Skip), skip), nameof(Queryable.Take), take);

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

    private IQueryable<object[]> Select<T>(IQueryable<T> rows, string table, List<Operand> operands)
    {
        var row = Expression.Parameter(typeof(T), "q");
        var values = operands.Select(operand =>
            Expression.Convert(_predicates.Read(table, row, operand), typeof(object))
        );
        return rows.Select(Expression.Lambda<Func<T, object[]>>(Expression.NewArrayInit(typeof(object), values), row));
    }
}
