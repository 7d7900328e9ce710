using Platform.Model;

namespace Platform;

/// <summary>Offers the entries of a query. Each query of the platform's own is a source itself.</summary>
internal sealed class QuerySource(Func<OptionQuery, object> makeQuery) : IOptionSource
{
    public Task<OfferedPage> ListAsync(OptionQuery query, CancellationToken cancellationToken) =>
        SourceFor(query).ListAsync(query, cancellationToken);

    public Task<List<OfferedOption>> FindAsync(
        IReadOnlyList<object> values,
        OptionQuery query,
        CancellationToken cancellationToken
    ) => SourceFor(query).FindAsync(values, query, cancellationToken);

    private IOptionSource SourceFor(OptionQuery query) => ((IOffersEntries)makeQuery(query)).AsSource();
}

internal interface IOffersEntries
{
    IOptionSource AsSource();
}
