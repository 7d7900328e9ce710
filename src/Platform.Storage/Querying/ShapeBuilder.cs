using System.Linq.Expressions;

namespace Platform.Storage;

/// <summary>Splits one query into its shape and its values.</summary>
internal sealed class ShapeBuilder
{
    private static readonly FieldModel[] NeverNull =
    [
        MetaFields.CreatedAt,
        MetaFields.UpdatedAt,
        MetaFields.Status,
        MetaFields.Rank,
    ];

    private readonly TableLayouts _layouts;
    private readonly FilterLowering _filters;

    public ShapeBuilder(TableLayouts layouts)
    {
        _layouts = layouts;
        _filters = new FilterLowering(layouts, Values);
    }

    public List<object?> Values { get; } = [];

    public Shape.Count Count(View view, Filter? filter) =>
        new(TableOf(view), _filters.Where(view, filter, findsAll: true));

    public Shape.All ByIds(View view, string[] ids) =>
        new(TableOf(view), new Predicate.And(_filters.Where(view, null), OneOf(Columns.Entry, ids)));

    public Shape.Rows Page(StoreQuery query)
    {
        var table = TableOf(query.View);
        var where = _filters.Where(query.View, query.Filter);
        var order = OrderOf(query);
        var after = After(order, query.After);
        var (skip, take) = (_filters.Add(query.Skip), _filters.Add(query.Take));
        if (query.Ranking is { } search)
        {
            return _filters.Search(search, query.View) is Predicate.Found found
                ? new Shape.RankedPage(new Links.ToRank(table, where, found), after, order, skip, take)
                : new Shape.All(table, Predicate.False);
        }

        var skipAndTake = _filters.Add(query.Skip + query.Take);
        if (order.Operand is not Operand.Own)
        {
            return new Shape.Page(table, Predicate.All(where, after), null, order, skip, take, skipAndTake);
        }

        var from = Predicate.All(where, Bound(order, query.After), after);
        if (!order.CanBeNull || query.After?.SortValues is [null, ..])
        {
            return new Shape.Page(table, from, null, order with { CanBeNull = false }, skip, take, skipAndTake);
        }

        var hasKey = new Predicate.HasValue(order.Operand);
        return new Shape.Page(
            table,
            new Predicate.And(from, hasKey),
            new Predicate.And(where, new Predicate.Not(hasKey)),
            order,
            skip,
            take,
            skipAndTake
        );
    }

    public Shape.ReferringPages ReferringPages(StoreQuery query, FieldModel via, string[] targets)
    {
        var order = OrderOf(query);
        var where = Predicate.All(_filters.Where(query.View, query.Filter), After(order, query.After));
        return new Shape.ReferringPages(
            Referring(query.View, where, via, targets),
            order,
            _filters.Add(query.Skip),
            _filters.Add(query.Take)
        );
    }

    public Shape.ReferringCounts ReferringCounts(View view, Filter? filter, FieldModel via, string[] targets) =>
        new(Referring(view, _filters.Where(view, filter), via, targets));

    /// <summary>The chain holds the keys to group by, then the measured fields, then the entry.</summary>
    public Shape.Facts Facts(StoreAggregate aggregate)
    {
        var layout = _layouts.Of(aggregate.View.Type);
        var where = _filters.Where(aggregate.View, aggregate.Filter, findsAll: true);
        Links links = new Links.ToColumn(layout.MainTable, where, Columns.PublishedAt);
        if (aggregate.Keys.FirstOrDefault(key => key.Field.IsList) is { } list)
        {
            var isVisible = list.Related is null
                ? Predicate.True
                : new Predicate.HasValue(Through(Columns.Number, list.Related, Columns.Entry));
            links = new Links.ToValues(
                layout.MainTable,
                where,
                layout.ValuesTable,
                Predicate.All(ItemsOf(aggregate.View, list.Field), isVisible)
            );
        }

        var operands = aggregate
            .Keys.Select(OperandOf)
            .Concat(aggregate.Measured.Select(field => (Operand)layout.ColumnsOf(field)!.Exact));
        var entry = new Ordering(Columns.Entry, false, false, null);
        return new Shape.Facts(
            links,
            operands.Reverse().Aggregate(entry, (next, operand) => new Ordering(operand, false, false, next))
        );

        Operand OperandOf(GroupKey key)
        {
            if (layout.ColumnsOf(key.Field) is not { Exact: var column })
            {
                return new Operand.Linked(
                    IsText: key.Field.Kind == FieldKind.Value && key.Field.ValueType.Keys != KeyKind.Number
                );
            }

            return key.Related is null ? column : Through(column, key.Related, Columns.Entry);
        }
    }

    private Links Referring(View view, Predicate where, FieldModel via, string[] targets)
    {
        var layout = _layouts.Of(view.Type);
        return layout.ColumnsOf(via) is { Exact: var column }
            ? new Links.ToColumn(layout.MainTable, new Predicate.And(where, OneOf(column, targets)), column)
            : new Links.ToValues(
                layout.MainTable,
                where,
                layout.ValuesTable,
                new Predicate.And(ItemsOf(view, via), OneOf(Columns.Number, targets))
            );
    }

    private Predicate.And ItemsOf(View view, FieldModel list) =>
        new(_filters.InView(view), new Predicate.Is(Columns.Slot, _layouts.Of(view.Type).SlotOf(list)));

    private Operand.Through Through(string column, View related, string selected) =>
        new(column, TableOf(related), _filters.Where(related, null), selected);

    private Predicate OneOf(string column, string[] ids) =>
        _filters.OneOf(column, ids.Select(id => (object)EntryIds.Parse(id)));

    private Ordering OrderOf(StoreQuery query)
    {
        var layout = _layouts.Of(query.View.Type);
        var order = new Ordering(
            Columns.Entry,
            query.Order.Count == 0 || query.Order[0].Key.Descending,
            CanBeNull: false,
            null
        );
        foreach (var (key, related) in query.Order.Reverse())
        {
            var operand =
                key.Field == MetaFields.Rank ? new Operand.Linked()
                : related is null ? (Operand)layout.ColumnsOf(key.Field)!.Order
                : Through(
                    layout.ColumnsOf(key.Through!)!.Exact,
                    related,
                    _layouts.Of(related.Type).ColumnsOf(key.Field)!.Order
                );
            order = new Ordering(
                operand,
                key.Descending,
                CanBeNull: related is not null || !NeverNull.Contains(key.Field),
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
        return new Predicate.Compare(order.Operand, comparison, _filters.Add(first));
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
            return new Predicate.Compare(order.Operand, beyond, _filters.Add(EntryIds.Parse(position.Id)));
        }

        var isNull = new Predicate.Not(new Predicate.HasValue(order.Operand));
        var byLaterKeys = After(order.Next, position, keyIndex + 1);
        if (position.SortValues[keyIndex] is not { } sortValue)
        {
            return new Predicate.And(isNull, byLaterKeys);
        }

        var value = _filters.Add(sortValue);
        var isTied = new Predicate.Compare(order.Operand, ExpressionType.Equal, value);
        return Predicate.Any(
            new Predicate.Compare(order.Operand, beyond, value),
            isNull,
            new Predicate.And(isTied, byLaterKeys)
        );
    }

    private string TableOf(View view) => _layouts.Of(view.Type).MainTable;
}
