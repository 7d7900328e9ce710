namespace Platform.Content;

/// <summary>The entries of a query as options.</summary>
internal sealed class EntryOptions(TypedContent content, EntryQuery entries) : IOptionSource
{
    public async Task<OfferedPage> ListAsync(OptionQuery query, CancellationToken cancellationToken)
    {
        await using var session = await content.OpenAsync(cancellationToken);
        var page = await session.ListAsync(
            entries with
            {
                Search = query.Search ?? entries.Search,
                First = query.First,
                After = query.After,
            }
        );
        return new OfferedPage([.. page.Entries.Select(ToOption)], page.HasNextPage ? page.EndCursor : null);
    }

    public async Task<List<OfferedOption>> FindAsync(
        IReadOnlyList<object> values,
        OptionQuery query,
        CancellationToken cancellationToken
    )
    {
        await using var session = await content.OpenAsync(cancellationToken);
        var found = new List<OfferedOption>();
        foreach (var ids in values.Select(value => (object)((IRef)value).Id).Chunk(Limits.PageSize))
        {
            var among = new Filter.Comparison(MetaFields.Id, Operator.In, ids);
            var page = await session.ListAsync(
                entries with
                {
                    Filter = Filter.Both(entries.Filter, among),
                    First = ids.Length,
                }
            );
            found.AddRange(page.Entries.Select(ToOption));
        }

        return found;
    }

    private OfferedOption ToOption(StoredEntry entry) =>
        new(entry.Id, entry.Content.Title(entries.View.Locale) ?? entry.Content.Type.Label, null, IsDisabled: false);
}
