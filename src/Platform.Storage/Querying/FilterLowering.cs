using System.Linq.Expressions;

namespace Platform.Storage;

/// <summary>Turns a filter on fields into a predicate on columns. Whatever is to-many becomes EXISTS, so no entry comes twice.</summary>
internal sealed class FilterLowering(TableLayouts layouts, List<object?> values)
{
    public int Add(object value)
    {
        values.Add(value);
        return values.Count - 1;
    }

    public Predicate InView(View view) =>
        new Predicate.And(
            new Predicate.Is(Columns.View, (long)view.Shelf),
            new Predicate.Is(Columns.Locale, layouts.Of(view.Type).RowLocale(view.Locale).Number)
        );

    /// <summary>The rows of a view that its rule lets the caller see, and that meet a filter.</summary>
    public Predicate Where(View view, Filter? filter, bool findsAll = false)
    {
        var row = new Row(view, layouts.Of(view.Type), Field: null, findsAll);
        return Predicate.All(
            InView(view),
            view.Rule is null ? Predicate.True : Lower(view.Rule, row),
            filter is null ? Predicate.True : Lower(filter, row)
        );
    }

    public Predicate Search(Filter.Matches search, View view)
    {
        var layout = layouts.Of(view.Type);
        return layout.Search.QueryFor(search, view.Locale) is { } query
            ? new Predicate.Found(layout.SearchSql, Add(query))
            : Predicate.False;
    }

    public Predicate OneOf(string column, IEnumerable<object> keys)
    {
        List<object?> listed = [.. keys];
        if (listed.Count <= 1)
        {
            return listed is [{ } only]
                ? new Predicate.Compare(column, ExpressionType.Equal, Add(only))
                : Predicate.False;
        }

        var first = values.Count;
        values.AddRange(PaddedList.Of(listed));
        return new Predicate.In(column, first, values.Count - first);
    }

    private Predicate Lower(Filter filter, Row row) =>
        filter switch
        {
            Filter.AllOf all => Predicate.All(all.Parts.Select(part => Lower(part, row))),
            Filter.AnyOf any => Predicate.Any(any.Parts.Select(part => Lower(part, row))),
            Filter.Not not => new Predicate.Not(Lower(not.Inner, row)),
            Filter.BlockOf block => Predicate.All(OneOf(Columns.Text, [block.Type.Name]), Lower(block.Inner, row)),
            Filter.Some some => LowerSome(some, row),
            Filter.Matches search => Search(search, row.View),
            Filter.RefersTo reference => LowerRefersTo(reference, row),
            Filter.PointsAt reference => LowerPointsAt(reference, row),
            _ => LowerComparison((Filter.Comparison)filter, row),
        };

    private Predicate LowerSome(Filter.Some some, Row row)
    {
        var field = some.Field;
        if (field.Kind == FieldKind.Reverse)
        {
            return Referring(some);
        }

        if (field.Kind != FieldKind.Reference)
        {
            return InValues(field, row, Lower(some.Inner, row with { Field = field }));
        }

        var column = row.Layout.ColumnsOf(field)?.Exact;
        var targets = layouts.Of(field.Target).MainTable;
        var isWanted = Where(some.Related!, some.Inner);
        // A page stops after a few rows, so it does best by checking each row's references. A count has to find every row,
        // and does best by starting from the entries referred to.
        if (row is { FindsAll: true, Field: null })
        {
            var among = new Predicate.Among(column ?? Columns.Number, targets, Columns.Entry, isWanted);
            var listed = Predicate.All(
                InView(row.View),
                column is null ? InSlot(row.Layout, field) : Predicate.True,
                among
            );
            return column is null
                ? new Predicate.Among(Columns.Entry, row.Layout.ValuesTable, Columns.Entry, listed)
                : among;
        }

        // Naming the targets' ids lets the page be read straight from the reference's index.
        var named =
            some.Inner is Filter.Comparison { Operator: FilterOperator.In } ids && ids.Field == MetaFields.Id
                ? OneOf(column ?? Columns.Number, ids.Values.Select(id => StoredKeys.Exact(MetaFields.Id, id)))
                : Predicate.True;
        var exists = new Predicate.Exists(
            targets,
            Predicate.All(new Predicate.Joins(Columns.Entry, column ?? Columns.Number), isWanted)
        );
        var target = Predicate.All(named, exists);
        return column is null ? InValues(field, row, target) : target;
    }

    private Predicate LowerPointsAt(Filter.PointsAt reference, Row row)
    {
        var (field, ids) = reference;
        var column = row.Layout.ColumnsOf(field)?.Exact;
        var test = ids is null
            ? new Predicate.HasValue(column ?? Columns.Number)
            : OneOf(column ?? Columns.Number, ids.Select(id => StoredKeys.Exact(field, id)));
        return column is null ? InValues(field, row, test) : test;
    }

    private Predicate.Among LowerRefersTo(Filter.RefersTo reference, Row row)
    {
        var layout = row.Layout;
        var column = layout.ColumnsOf(reference.Field)?.Exact;
        var pointsThere = OneOf(column ?? Columns.Number, [StoredKeys.Exact(reference.Field, reference.Id)]);
        var (table, holds) = column is null
            ? (layout.ValuesTable, new Predicate.And(InSlot(layout, reference.Field), pointsThere))
            : (layout.MainTable, pointsThere);
        var views =
            from stage in new[] { Stage.Published, row.View.Stage }.Distinct()
            from locale in layout.Locales.Where(locale => locale.Number == locale.Index)
            select InView(new View(layout.Type, stage, locale));
        return new Predicate.Among(
            Columns.Entry,
            table,
            Columns.Entry,
            Predicate.Any(views.Select(view => new Predicate.And(view, holds)))
        );
    }

    private static Predicate.Is InSlot(TableLayout layout, FieldModel field) => new(Columns.Slot, layout.SlotOf(field));

    private Predicate.Exists Referring(Filter.Some some)
    {
        var source = layouts.Of(some.Field.Target);
        var where = Where(some.Related!, some.Inner);
        if (source.ColumnsOf(some.Field.Via) is { Exact: var column })
        {
            return new Predicate.Exists(
                source.MainTable,
                Predicate.All(new Predicate.Joins(column, Columns.Entry), where)
            );
        }

        var listed = Predicate.All(
            InView(some.Related!),
            InSlot(source, some.Field.Via),
            new Predicate.Joins(Columns.Number, Columns.Entry),
            new Predicate.Exists(
                source.MainTable,
                Predicate.All(new Predicate.Joins(Columns.Entry, Columns.Entry), where)
            )
        );
        return new Predicate.Exists(source.ValuesTable, listed);
    }

    private Predicate LowerComparison(Filter.Comparison comparison, Row row)
    {
        var field = comparison.Field;
        if (row.Layout.ColumnsOf(field) is { } columns)
        {
            return Compare(comparison, columns, row);
        }

        var valueColumns = field.ValueType.Keys switch
        {
            KeyKind.Number => new KeyColumns(Columns.Number),
            KeyKind.Code => new KeyColumns(Columns.Text),
            _ => new KeyColumns(Columns.Text, Columns.Sort, Columns.Folded),
        };
        var test = Compare(comparison, valueColumns, row);
        return row.Field == field ? test : InValues(field, row, test);
    }

    private Predicate Compare(Filter.Comparison comparison, KeyColumns columns, Row row)
    {
        var field = comparison.Field;
        return comparison.Operator switch
        {
            FilterOperator.HasValue => new Predicate.HasValue(columns.Exact),
            FilterOperator.In => OneOf(
                columns.Exact,
                comparison.Values.Select(value => StoredKeys.Exact(field, value))
            ),
            FilterOperator.Gt => Range(ExpressionType.GreaterThan),
            FilterOperator.Gte => Range(ExpressionType.GreaterThanOrEqual),
            FilterOperator.Lt => Range(ExpressionType.LessThan),
            FilterOperator.Lte => Range(ExpressionType.LessThanOrEqual),
            FilterOperator.StartsWith => Like("", "%"),
            FilterOperator.EndsWith => Like("%", ""),
            _ => Like("%", "%"),
        };

        Predicate Range(ExpressionType test)
        {
            var key = StoredKeys.Order(field, comparison.Values[0], row.Layout.RowLocale(row.View.Locale));
            return new Predicate.Compare(columns.Order, test, Add(key));
        }

        Predicate Like(string before, string after)
        {
            var text = StoredKeys
                .Folded(field, comparison.Values[0])
                .Replace(@"\", @"\\")
                .Replace("%", @"\%")
                .Replace("_", @"\_");
            return new Predicate.Like(columns.Folded!, Add(before + text + after));
        }
    }

    /// <summary>The field has a value, directly in the current row's entry or object, that meets the condition.</summary>
    private Predicate.Exists InValues(FieldModel field, Row row, Predicate condition) =>
        new(
            row.Layout.ValuesTable,
            Predicate.All(
                InView(row.View),
                new Predicate.Joins(Columns.Entry, Columns.Entry),
                InSlot(row.Layout, field),
                row.Field is null
                    ? new Predicate.Is(Columns.Parent, 0)
                    : new Predicate.Joins(Columns.Parent, Columns.Item),
                condition
            )
        );

    /// <summary>The row that a condition is about: an entry's main row or, given a field, one of that field's value rows.</summary>
    private readonly record struct Row(View View, TableLayout Layout, FieldModel? Field, bool FindsAll);
}
