using Platform.Fields;

namespace Platform.Content;

/// <summary>Aggregates a driver's entries by reading them all.</summary>
internal static class DriverTally
{
    private const int Batch = 2_000;

    public static async Task<List<EntryGroup>> RunAsync(IContentReader reader, StoreAggregate aggregate)
    {
        var (view, filter, keys, measured) = aggregate;
        var count = await reader.CountAsync(view, filter);
        if (keys.Count + measured.Count == 0)
        {
            return [new EntryGroup([], count, new Dictionary<FieldModel, Measures>())];
        }

        if (count > Limits.DriverAggregate)
        {
            throw new ContentException(
                ErrorCode.Limit,
                $"At most {Limits.DriverAggregate} entries of {view.Type.Name} can be aggregated. Narrow the filter."
            );
        }

        var items = new List<ContentItem>();
        for (var skip = 0; skip < count; skip += Batch)
        {
            items.AddRange(
                (await reader.ListAsync(new StoreQuery(view, filter, Order: [], After: null, skip, Batch))).Select(
                    entry => entry.Content
                )
            );
        }

        var groups = items
            .SelectMany(item => KeysOf(item, keys, view.Locale).Select(values => (Values: values, Item: item)))
            .GroupBy(placed => Identity(keys, placed.Values))
            .ToList();
        if (groups.Count > Limits.Groups)
        {
            throw Aggregates.TooManyGroups();
        }

        return groups.ConvertAll(group =>
        {
            var members = group.Select(placed => placed.Item).Distinct().ToList();
            var measures = measured.ToDictionary(
                field => field,
                field => Measure(field, [.. members.Select(item => item.Get(field, view.Locale)).OfType<object>()])
            );
            return new EntryGroup(group.First().Values, members.Count, measures);
        });
    }

    /// <summary>One row of values for each item of the key that is a list, if there is one.</summary>
    private static IEnumerable<object?[]> KeysOf(ContentItem item, IReadOnlyList<GroupKey> keys, Locale locale) =>
        keys.Aggregate(
            (IEnumerable<object?[]>)
                [
                    [],
                ],
            (rows, key) =>
                rows.SelectMany(row => ValuesOf(item, key.Field, locale).Select(value => (object?[])[.. row, value]))
        );

    private static object?[] ValuesOf(ContentItem item, FieldModel field, Locale locale) =>
        field.IsList ? [.. item.GetAll(field, locale)] : [item.Get(field, locale)];

    private static (object?, object?, object?) Identity(IReadOnlyList<GroupKey> keys, object?[] values)
    {
        return (At(0), At(1), At(2));

        object? At(int index) =>
            values.ElementAtOrDefault(index) is not { } value ? null
            : keys[index].Field.Kind == FieldKind.Reference ? value
            : keys[index].Field.ValueType.KeyOf(value);
    }

    private static Measures Measure(FieldModel field, List<object> values)
    {
        var order = Comparer<object>.Create((left, right) => MemoryMatching.Compare(field, left, right));
        var bounds = new Measures(null, null, values.Min(order), values.Max(order));
        if (values.Count == 0 || field.ValueType is not ISummable summable)
        {
            return bounds;
        }

        var numbers = values.ConvertAll(value => summable.FromKey(field.ValueType.KeyOf(value)));
        try
        {
            return numbers[0] is double
                ? bounds with
                {
                    Sum = numbers.Cast<double>().Sum(),
                    Average = numbers.Cast<double>().Average(),
                }
                : bounds with
                {
                    Sum = numbers.Cast<decimal>().Sum(),
                    Average = numbers.Cast<decimal>().Average(),
                };
        }
        catch (OverflowException)
        {
            throw Aggregates.SumTooLarge(field);
        }
    }
}
