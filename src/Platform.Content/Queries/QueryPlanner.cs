namespace Platform.Content;

/// <summary>The one place where a query is checked against limits and rights, and made ready for a store.</summary>
internal sealed class QueryPlanner
{
    private readonly Caller _caller;
    private int _conditions;
    private int _values;

    private QueryPlanner(Caller caller)
    {
        _caller = caller;
    }

    public static StoreQuery Plan(EntryQuery query, Caller caller)
    {
        caller.RequireRead(query.View.Type, query.View.Stage);
        CheckCount("first", query.First, Limits.PageSize);
        CheckCount("skip", query.Skip, Limits.Skip);
        CheckOrder(query.Order);

        var filter = query.Filter is null ? null : new QueryPlanner(caller).Check(query.Filter, query.View, depth: 1);
        if (!string.IsNullOrWhiteSpace(query.Search))
        {
            filter = Filter.Both(filter, Search(query.View.Type, query.Search));
        }

        var after = query.After is null ? null : Cursor.Read(query, query.After);
        return new StoreQuery(query.View, filter, query.Order, after, query.Skip, query.First + 1);
    }

    /// <summary>How the caller sees entries reached from another view: drafts only with the right to, else published ones.</summary>
    public static View? Follow(View from, TypeModel target, Caller caller)
    {
        var stage = caller.CanRead(target, from.Stage) ? from.Stage : Stage.Published;
        return caller.CanRead(target, stage) ? new View(target, stage, from.Locale) : null;
    }

    private Filter Check(Filter filter, View view, int depth)
    {
        if (++_conditions > 4 * Limits.FilterConditions)
        {
            throw TooManyConditions();
        }

        switch (filter)
        {
            case Filter.AllOf all:
                return new Filter.AllOf([.. all.Parts.Select(part => Check(part, view, depth))]);
            case Filter.AnyOf any:
                return new Filter.AnyOf([.. any.Parts.Select(part => Check(part, view, depth))]);
            case Filter.Not not:
                return new Filter.Not(Check(not.Inner, view, depth));
            case Filter.BlockOf block:
                return block with { Inner = Check(block.Inner, view, depth) };
            case Filter.Some some:
                return CheckSome(some, view, depth + 1);
            default:
                CheckComparison((Filter.Comparison)filter);
                return filter;
        }
    }

    private Filter.Some CheckSome(Filter.Some some, View view, int depth)
    {
        if (depth > Limits.FilterDepth)
        {
            throw FilterParser.TooDeep();
        }

        if (some.Field.Kind is not (FieldKind.Reference or FieldKind.Reverse))
        {
            return some with { Inner = Check(some.Inner, view, depth) };
        }

        var related = Follow(view, some.Field.Target, _caller)
            ?? throw _caller.Refusal($"filter by '{some.Field.Name}', which reads {some.Field.Target.Name}");
        return some with { Inner = Check(some.Inner, related, depth), Related = related };
    }

    private void CheckComparison(Filter.Comparison comparison)
    {
        _values += comparison.Values.Count;
        if (_values > Limits.FilterValues)
        {
            throw new ContentException(ErrorCode.Limit, $"A filter can hold at most {Limits.FilterValues} values.");
        }

        var isPattern = comparison.Operator is Operator.Contains or Operator.StartsWith or Operator.EndsWith;
        if (isPattern && comparison.Field.ValueType.KeyOf(comparison.Values[0]).Text?.Length > Limits.LineLength)
        {
            throw new ContentException(
                ErrorCode.Limit,
                $"Text to look for can be at most {Limits.LineLength} characters long."
            );
        }
    }

    private static ContentException TooManyConditions() =>
        new(
            ErrorCode.Limit,
            $"The filter is too large. Keep it to about {Limits.FilterConditions} conditions, or use 'in'."
        );

    private static Filter.AllOf Search(TypeModel type, string text)
    {
        var words = text.Replace('\0', ' ').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        if (text.Length > Limits.SearchLength || words.Length > Limits.SearchWords)
        {
            throw new ContentException(
                ErrorCode.Limit,
                $"A search can have at most {Limits.SearchWords} words and {Limits.SearchLength} characters."
            );
        }

        var fields = type.StoredFields.Where(field => field.IsText && field.ItemType == typeof(string)).ToList();
        return new Filter.AllOf([
            .. words.Select(word => new Filter.AnyOf(fields.ConvertAll(field => Holds(field, word)))),
        ]);

        static Filter Holds(FieldModel field, string word)
        {
            var comparison = new Filter.Comparison(field, Operator.Contains, [word]);
            return field.IsList ? new Filter.Some(field, comparison) : comparison;
        }
    }

    private static void CheckCount(string argument, int value, int limit)
    {
        if (value < 0)
        {
            throw new ContentException(new FieldError(argument, "minimum", "Cannot be negative."));
        }

        if (value > limit)
        {
            throw new ContentException(ErrorCode.Limit, $"'{argument}' can be at most {limit}. Page on with 'after'.");
        }
    }

    private static void CheckOrder(IReadOnlyList<SortKey> order)
    {
        if (order.Count > Limits.OrderKeys)
        {
            throw new ContentException(ErrorCode.Limit, $"An order can have at most {Limits.OrderKeys} keys.");
        }

        if (order.FirstOrDefault(key => !key.Field.IsSortable) is { } unsortable)
        {
            throw new ContentException(
                new FieldError("orderBy", "order", $"Entries cannot be sorted by '{unsortable.Field.Name}'.")
            );
        }

        if (order.CountBy(key => key.Field).FirstOrDefault(count => count.Value > 1).Key is { } repeated)
        {
            throw new ContentException(new FieldError("orderBy", "order", $"'{repeated.Name}' is named twice."));
        }
    }
}
