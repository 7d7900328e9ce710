using System.Linq.Expressions;

namespace Platform.Storage;

/// <summary>Splits one query into its shape and its values.</summary>
internal sealed class ShapeBuilder
{
    private readonly TableLayouts _layouts;
    private readonly FilterLowering _filters;

    public ShapeBuilder(TableLayouts layouts)
    {
        _layouts = layouts;
        _filters = new FilterLowering(layouts, Values);
    }

    public List<object?> Values { get; } = [];

    public Shape.Count Count(View view, Filter? filter)
    {
        _filters.StartsFromTargets = true;
        return new Shape.Count(TableOf(view), _filters.Where(view, filter));
    }

    public Shape.All ByIds(View view, string[] ids) =>
        new(TableOf(view), new Predicate.And(_filters.InView(view), OneOf(Columns.Entry, ids)));

    public Shape.Page Page(StoreQuery query)
    {
        var where = _filters.Where(query.View, query.Filter);
        var order = OrderOf(query);
        var after = After(order, query.After);
        Predicate? thenWhere = null;
        if (!order.CanBeNull || query.After?.SortValues is [null, ..])
        {
            where = Predicate.All(where, Bound(order, query.After), after);
        }
        else
        {
            var hasKey = new Predicate.HasValue(order.Column);
            thenWhere = new Predicate.And(where, new Predicate.Not(hasKey));
            where = Predicate.All(where, hasKey, Bound(order, query.After), after);
        }

        var (skip, take) = (_filters.Add(query.Skip), _filters.Add(query.Take));
        return new Shape.Page(
            TableOf(query.View),
            where,
            thenWhere,
            order,
            skip,
            take,
            _filters.Add(query.Skip + query.Take)
        );
    }

    public Shape.ReferringPages ReferringPages(StoreQuery query, FieldModel via, string[] targets)
    {
        var order = OrderOf(query);
        var where = Predicate.All(_filters.Where(query.View, query.Filter), After(order, query.After));
        var links = LinksOf(query.View, where, via, targets);
        return new Shape.ReferringPages(links, order, _filters.Add(query.Skip), _filters.Add(query.Take));
    }

    public Shape.ReferringCounts ReferringCounts(View view, Filter? filter, FieldModel via, string[] targets) =>
        new(LinksOf(view, _filters.Where(view, filter), via, targets));

    private Links LinksOf(View view, Predicate where, FieldModel via, string[] targets)
    {
        var layout = _layouts.Of(view.Type);
        if (layout.ColumnsOf(via) is { Exact: var column })
        {
            return new Links(layout.MainTable, new Predicate.And(where, OneOf(column, targets)), column, null, null);
        }

        var isListed = Predicate.All(
            _filters.InView(view),
            new Predicate.Is(Columns.Slot, layout.SlotOf(via)),
            OneOf(Columns.Number, targets)
        );
        return new Links(layout.MainTable, where, Columns.Number, layout.ValuesTable, isListed);
    }

    private Predicate OneOf(string column, string[] ids) =>
        _filters.OneOf(column, ids.Select(id => (object)EntryIds.Parse(id)));

    private Ordering OrderOf(StoreQuery query)
    {
        var layout = _layouts.Of(query.View.Type);
        var order = new Ordering(
            Columns.Entry,
            query.Order.Count == 0 || query.Order[0].Descending,
            CanBeNull: false,
            null
        );
        foreach (var key in query.Order.Reverse())
        {
            var column = layout.ColumnsOf(key.Field)!.Order;
            order = new Ordering(
                column,
                key.Descending,
                column is not (Columns.CreatedAt or Columns.UpdatedAt or Columns.Status),
                order
            );
        }

        return order;
    }

    /// <summary>Says again, in a form that an index can seek to, where the first key starts.</summary>
    private Predicate Bound(Ordering order, Position? position)
    {
        if (position?.SortValues is not [{ } first, ..])
        {
            return Predicate.True;
        }

        var comparison = order.Descending ? ExpressionType.LessThanOrEqual : ExpressionType.GreaterThanOrEqual;
        return new Predicate.Compare(order.Column, comparison, _filters.Add(first));
    }

    private Predicate After(Ordering order, Position? position, int keyIndex = 0)
    {
        if (position is null)
        {
            return Predicate.True;
        }

        var beyond = order.Descending ? ExpressionType.LessThan : ExpressionType.GreaterThan;
        if (order.Next is null)
        {
            return new Predicate.Compare(order.Column, beyond, _filters.Add(EntryIds.Parse(position.Id)));
        }

        var isNull = new Predicate.Not(new Predicate.HasValue(order.Column));
        var byLaterKeys = After(order.Next, position, keyIndex + 1);
        if (position.SortValues[keyIndex] is not { } sortValue)
        {
            return new Predicate.And(isNull, byLaterKeys);
        }

        var value = _filters.Add(sortValue);
        var isTied = new Predicate.Compare(order.Column, ExpressionType.Equal, value);
        return Predicate.Any(
            new Predicate.Compare(order.Column, beyond, value),
            isNull,
            new Predicate.And(isTied, byLaterKeys)
        );
    }

    private string TableOf(View view) => _layouts.Of(view.Type).MainTable;
}
