namespace Platform.Content;

/// <summary>Puts a query in a driver's terms, and refuses what the driver cannot do. References have been resolved to ids.</summary>
internal static class DriverQueries
{
    public static DriverQuery Of(View view, Filter? filter, IReadOnlyList<StoreSortKey> order)
    {
        var type = view.Type;
        var parts = new[] { view.Rule, filter }.OfType<Filter>().SelectMany(Conjuncts).ToList();
        var search = parts.OfType<Filter.Matches>().FirstOrDefault();
        if (search is not null && !type.StoreCan(DriverAbilities.Search))
        {
            throw Refusal("search", $"The store of {type.Name} cannot search.");
        }

        if (order.FirstOrDefault(key => key.Related is not null || key.Key.Field.Property is null) is { } unsupported)
        {
            throw Refusal("orderBy", $"The store of {type.Name} cannot sort by '{unsupported.Key.Field.Name}'.");
        }

        var conditions = parts.Where(part => part is not Filter.Matches).Select(part => Lower(type, part)).ToList();
        var searched = search?.Fields.Where(field =>
            field is { IsSingleValue: true, IsText: true, Searchable: true, IsQueryable: true }
            && field.ItemType == typeof(string)
        );
        return new DriverQuery
        {
            Filter = conditions switch
            {
                [] => null,
                [var only] => only,
                _ => new DriverFilter.AllOf(conditions),
            },
            Search = search?.Text,
            SearchFields = [.. searched ?? []],
            Order = [.. order.Select(key => new DriverSort(key.Key))],
        };
    }

    /// <summary>The ids to read in place of a search: when the query names nothing else, or the driver could not filter by them.</summary>
    public static IReadOnlyList<string>? IdsToRead(TypeModel type, DriverQuery query) =>
        query.Filter switch
        {
            null => null,
            DriverFilter.HasId named when query.Search is null => named.Ids,
            _ when type.StoreCan(DriverAbilities.Filter) => null,
            DriverFilter.HasId named => named.Ids,
            DriverFilter.AllOf all when all.Parts.OfType<DriverFilter.HasId>().FirstOrDefault() is { } named =>
                named.Ids,
            _ => throw Refusal("where", $"The store of {type.Name} cannot filter."),
        };

    public static IEnumerable<Filter> Conjuncts(Filter filter) =>
        filter is Filter.AllOf all ? all.Parts.SelectMany(Conjuncts) : [filter];

    private static DriverFilter Lower(TypeModel type, Filter filter) =>
        filter switch
        {
            Filter.AllOf all => new DriverFilter.AllOf([.. all.Parts.Select(part => Lower(type, part))]),
            Filter.AnyOf any => new DriverFilter.AnyOf([.. any.Parts.Select(part => Lower(type, part))]),
            Filter.Not not => new DriverFilter.Negation(Lower(type, not.Inner)),
            Filter.Comparison { Operator: FilterOperator.In } ids when ids.Field == MetaFields.Id =>
                new DriverFilter.HasId([.. ids.Values.Cast<string>().Distinct()]),
            Filter.Comparison { Operator: FilterOperator.HasValue } any when any.Field == MetaFields.Id =>
                new DriverFilter.AllOf([]),
            Filter.Comparison comparison => Compare(type, comparison.Field, comparison.Operator, comparison.Values),
            Filter.PointsAt { Ids: null } any => Compare(type, any.Field, FilterOperator.HasValue, []),
            Filter.PointsAt named => PointsAt(type, named.Field, named.Ids),
            Filter.RefersTo reference => PointsAt(type, reference.Field, [reference.Id]),
            _ => throw Refusal("where", $"The store of {type.Name} cannot filter by lists or objects."),
        };

    private static DriverFilter.Comparison PointsAt(TypeModel type, FieldModel field, IEnumerable<string> ids) =>
        Compare(
            type,
            field,
            FilterOperator.In,
            [.. ids.Select(id => References.KeyFrom(field.ItemType, id)).OfType<object>()]
        );

    private static DriverFilter.Comparison Compare(
        TypeModel type,
        FieldModel field,
        FilterOperator test,
        IReadOnlyList<object> values
    ) =>
        field.DeclaringType == type && field.IsFilterable
            ? new DriverFilter.Comparison(field, test, values)
            : throw Refusal("where", $"The store of {type.Name} cannot filter by '{field.Name}'.");

    private static ContentException Refusal(string argument, string message) =>
        new(new FieldError(argument, "unsupported", message));
}
