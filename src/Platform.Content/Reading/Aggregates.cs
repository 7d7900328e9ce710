namespace Platform.Content;

/// <summary>Counts and measures entries in groups.</summary>
internal static class Aggregates
{
    private static readonly Measures Nothing = new(null, null, null, null);

    public static ContentException TooManyGroups() =>
        new(ErrorCode.Limit, $"There are more than {Limits.Groups} groups. Narrow the filter, or group by less.");

    public static ContentException SumTooLarge(FieldModel field) =>
        new(ErrorCode.Limit, $"The sum of '{field.Name}' is too large for its type.");

    /// <summary>Groups come in the order of their keys, missing values last. Without keys there is exactly one.</summary>
    public static async ValueTask<List<EntryGroup>> AggregateAsync(
        this ReadSession session,
        EntryQuery query,
        IReadOnlyList<FieldModel> groupBy,
        IReadOnlyList<FieldModel> measured
    )
    {
        var planned = QueryPlanner.PlanAggregate(query, groupBy, measured, session.Caller);
        var groups = await session.ReadAsync(reader => reader.AggregateAsync(planned));
        if (groupBy.Count == 0 && groups.Count == 0)
        {
            return [new EntryGroup([], 0, measured.ToDictionary(field => field, _ => Nothing))];
        }

        groups.Sort(
            (left, right) =>
                groupBy
                    .Select((field, index) => Compare(field, left.Keys[index], right.Keys[index], query.View.Locale))
                    .FirstOrDefault(order => order != 0)
        );
        return groups;
    }

    private static int Compare(FieldModel field, object? left, object? right, Locale locale)
    {
        if (left is null || right is null)
        {
            return (left is null).CompareTo(right is null);
        }

        if (field.Kind == FieldKind.Reference)
        {
            return string.CompareOrdinal((string)left, (string)right);
        }

        var (first, second) = (field.ValueType.KeyOf(left), field.ValueType.KeyOf(right));
        var order = field.IsText
            ? locale.Culture.CompareInfo.Compare(first.Text, second.Text)
            : first.Number.CompareTo(second.Number);
        return order != 0 ? order : string.CompareOrdinal(first.Text, second.Text);
    }
}
