using Platform.Rules;

namespace Platform;

/// <summary>Reads options from a declared endpoint. An item that is not an object is its own value and label.</summary>
internal sealed class JsonOptionSource<TValue>(JsonEndpoint endpoint, Func<object?, TValue?> read)
    : OptionSource<TValue>
{
    public override async Task<OptionPage<TValue>> ListAsync(OptionQuery query, CancellationToken cancellationToken)
    {
        var offset = OptionLists.OffsetOf(query);
        var parameters = new List<(string, object?)>();
        if (endpoint.SearchParameter is { } search)
        {
            parameters.Add((search, query.Search));
        }

        if (endpoint.Paging is var (offsetName, limitName))
        {
            parameters.AddRange((offsetName, Exact.Of(offset)), (limitName, Exact.Of(query.First)));
        }

        var items = await endpoint.CallAsync(query, parameters, cancellationToken);
        var options = items
            .Select(ToOption)
            .Where(option => endpoint.SearchParameter is not null || OptionLists.Matches(option.Label!, query))
            .ToList();
        if (endpoint.Paging is not null)
        {
            // An endpoint may cap its pages below what was asked, so only an empty page is surely the last.
            return new OptionPage<TValue>(options, items.Count > 0 ? $"{(long)offset + items.Count}" : null);
        }

        var hasMore = options.Count - offset > query.First;
        return new OptionPage<TValue>(
            [.. options.Skip(offset).Take(query.First)],
            hasMore ? $"{offset + query.First}" : null
        );
    }

    public override async Task<IReadOnlyList<FieldOption<TValue>>> FindAsync(
        IReadOnlyList<TValue> values,
        OptionQuery query,
        CancellationToken cancellationToken
    )
    {
        if (endpoint is { LookupParameter: null, Paging: not null })
        {
            return await base.FindAsync(values, query, cancellationToken);
        }

        (string, object?)[][] calls = endpoint.LookupParameter is { } lookup
            ? [.. values.Select(value => new (string, object?)[] { (lookup, FormattableString.Invariant($"{value}")) })]
            :
            [
                [],
            ];
        var items = new List<object?>();
        foreach (var parameters in calls)
        {
            items.AddRange(await endpoint.CallAsync(query, parameters, cancellationToken));
        }

        return
        [
            .. items.Select(ToOption).Where(option => values.Contains(option.Value)).DistinctBy(option => option.Value),
        ];
    }

    private FieldOption<TValue> ToOption(object? item)
    {
        var value = item is IRuleObject ? JsonEndpoint.Member(item, endpoint.Keys.Value) : item;
        var label = JsonEndpoint.Member(item, endpoint.Keys.Label) ?? value;
        if (value is not (string or Exact) || read(value) is not { } typed)
        {
            throw new InvalidDataException($"An item from {endpoint.Address} has no usable '{endpoint.Keys.Value}'.");
        }

        return new FieldOption<TValue>(typed, RuleValues.ToText(label))
        {
            Description = JsonEndpoint.Member(item, endpoint.Keys.Description) as string,
            Disabled = JsonEndpoint.Member(item, endpoint.Keys.Disabled) is true,
        };
    }
}
