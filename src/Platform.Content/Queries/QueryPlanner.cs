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
        var view = query.View;
        caller.RequireRead(view.Type, view.Stage);
        CheckCount("first", query.First, Limits.PageSize);
        CheckCount("skip", query.Skip, Limits.Skip);

        var order = PlanOrder(query.EffectiveOrder, view, caller);
        var filter = query.Filter is null ? null : CheckFilter(query.Filter, view, caller);
        var search = query.HasSearch ? PlanSearch(view.Type, query.Search!, caller) : null;
        var after = query.After is null ? null : Cursor.Read(query, query.After);
        var secured = caller.Secure(view);
        secured = query.Rule is null ? secured : secured with { Rule = Filter.Both(secured.Rule, query.Rule) };
        var planned = new StoreQuery(secured, filter, order, after, query.Skip, query.First + 1);
        if (search is null)
        {
            return planned;
        }

        return query.IsRanked
            ? planned with
            {
                Ranking = search,
            }
            : planned with
            {
                Filter = Filter.Both(filter, search),
            };
    }

    public static StoreAggregate PlanAggregate(
        EntryQuery query,
        IReadOnlyList<FieldModel> groupBy,
        IReadOnlyList<FieldModel> measured,
        Caller caller
    )
    {
        var planned = Plan(query with { MayRank = false }, caller);
        if (groupBy.Count > Limits.GroupKeys || groupBy.Count(field => field.IsList) > 1)
        {
            throw new ContentException(
                ErrorCode.Limit,
                $"Group by at most {Limits.GroupKeys} fields, and by at most one list."
            );
        }

        foreach (var field in groupBy.Concat(measured))
        {
            caller.RequireRead(field, "aggregate by");
        }

        var keys = groupBy.Select(field => new GroupKey(
            field,
            field.Kind == FieldKind.Reference ? Through(field, query.View, caller, "group by") : null
        ));
        return new StoreAggregate(planned.View, planned.Filter, [.. keys], measured);
    }

    public static Filter CheckFilter(Filter filter, View view, Caller caller) =>
        new QueryPlanner(caller).Check(filter, view, depth: 1);

    /// <summary>How the caller sees entries reached from another view: drafts only with the right to, else published ones.</summary>
    public static View? Follow(View from, TypeModel target, Caller caller)
    {
        var stage = caller.CanRead(target, from.Stage) ? from.Stage : Stage.Published;
        return target.IsMedia || caller.CanRead(target, stage) ? new View(target, stage, from.Locale) : null;
    }

    public static void CheckCount(string argument, int value, int limit)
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

    private static View Through(FieldModel reference, View from, Caller caller, string use)
    {
        caller.RequireRead(reference, use);
        var related = Follow(from, reference.Target, caller)
            ?? throw caller.Refusal($"{use} '{reference.Name}', which reads {reference.Target.Name}");
        return caller.Secure(related);
    }

    private Filter Check(Filter filter, View view, int depth)
    {
        if (++_conditions > 4 * Limits.FilterConditions)
        {
            throw new ContentException(
                ErrorCode.Limit,
                $"The filter is too large. Keep it to about {Limits.FilterConditions} conditions, or use 'in'."
            );
        }

        return filter switch
        {
            Filter.AllOf all => new Filter.AllOf([.. all.Parts.Select(part => Check(part, view, depth))]),
            Filter.AnyOf any => new Filter.AnyOf([.. any.Parts.Select(part => Check(part, view, depth))]),
            Filter.Not not => new Filter.Not(Check(not.Inner, view, depth)),
            Filter.BlockOf block => block with { Inner = Check(block.Inner, view, depth) },
            Filter.Some some => CheckSome(some, view, depth + 1),
            Filter.Comparison comparison => CheckComparison(comparison),
            _ => filter,
        };
    }

    private Filter.Some CheckSome(Filter.Some some, View view, int depth)
    {
        if (depth > Limits.FilterDepth)
        {
            throw FilterParser.TooDeep();
        }

        _caller.RequireRead(some.Field, "filter by");
        var related = some.Field.Kind is FieldKind.Reference or FieldKind.Reverse
            ? Through(some.Field, view, _caller, "filter by")
            : null;
        return some with { Inner = Check(some.Inner, related ?? view, depth), Related = related };
    }

    private Filter.Comparison CheckComparison(Filter.Comparison comparison)
    {
        _caller.RequireRead(comparison.Field, "filter by");
        _values += comparison.Values.Count;
        if (_values > Limits.FilterValues)
        {
            throw new ContentException(ErrorCode.Limit, $"A filter can hold at most {Limits.FilterValues} values.");
        }

        var isPattern =
            comparison.Operator is FilterOperator.Contains or FilterOperator.StartsWith or FilterOperator.EndsWith;
        if (isPattern && comparison.Field.ValueType.KeyOf(comparison.Values[0]).Text?.Length > Limits.LineLength)
        {
            throw new ContentException(
                ErrorCode.Limit,
                $"Text to look for can be at most {Limits.LineLength} characters long."
            );
        }

        return comparison;
    }

    private static Filter.Matches PlanSearch(TypeModel type, string text, Caller caller)
    {
        var terms = text.Length <= Limits.SearchLength ? SearchText.TermsOfQuery(text) : null;
        if (terms is not { Count: <= Limits.SearchTerms })
        {
            throw new ContentException(
                ErrorCode.Limit,
                $"A search can have at most {Limits.SearchTerms} words and {Limits.SearchLength} characters."
            );
        }

        return new Filter.Matches(text.Trim(), terms, [.. type.StoredFields.Where(caller.CanRead)]);
    }

    private static StoreSortKey[] PlanOrder(IReadOnlyList<SortKey> order, View view, Caller caller)
    {
        if (order.Count > Limits.OrderKeys)
        {
            throw new ContentException(ErrorCode.Limit, $"An order can have at most {Limits.OrderKeys} keys.");
        }

        var planned = new StoreSortKey[order.Count];
        foreach (var (index, key) in order.Index())
        {
            if (!key.Field.IsSortable || key.Through is { CanSortThrough: false })
            {
                throw new ContentException(
                    new FieldError(
                        "orderBy",
                        "order",
                        $"Entries cannot be sorted by '{(key.Through ?? key.Field).Name}'."
                    )
                );
            }

            if (order.Take(index).Any(earlier => earlier.Field == key.Field && earlier.Through == key.Through))
            {
                throw new ContentException(new FieldError("orderBy", "order", $"'{key.Field.Name}' is named twice."));
            }

            caller.RequireRead(key.Field, "sort by");
            planned[index] = new StoreSortKey(
                key,
                key.Through is null ? null : Through(key.Through, view, caller, "sort by")
            );
        }

        return planned;
    }
}
