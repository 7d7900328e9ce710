using Microsoft.Extensions.DependencyInjection;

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
        return new OfferedPage(await OptionsOfAsync(session, page, query), page.HasNextPage ? page.EndCursor : null);
    }

    public async Task<List<OfferedOption>> FindAsync(
        IReadOnlyList<object> values,
        OptionQuery query,
        CancellationToken cancellationToken
    )
    {
        await using var session = await content.OpenAsync(cancellationToken);
        var found = new List<OfferedOption>();
        foreach (var ids in values.Select(value => (object)References.IdOf(value)).Chunk(Limits.PageSize))
        {
            var among = new Filter.Comparison(MetaFields.Id, FilterOperator.In, ids);
            var page = await session.ListAsync(
                entries with
                {
                    Filter = Filter.Both(entries.Filter, among),
                    First = ids.Length,
                }
            );
            found.AddRange(await OptionsOfAsync(session, page, query));
        }

        return found;
    }

    private async Task<List<OfferedOption>> OptionsOfAsync(ReadSession session, EntryPage page, OptionQuery query)
    {
        var graph = new EntryGraph(session);
        var nodes = page.Entries.Select(entry => graph.NodeOf(entries.View, entry)).ToList();
        var subtitles = await query.Services.GetRequiredService<EntryExtras>().PreviewAsync(nodes, isImage: false);
        return
        [
            .. nodes.Zip(subtitles, (node, subtitle) =>
                new OfferedOption(
                    node.Entry!.Id,
                    node.Item.Title(entries.View.Locale) ?? node.Item.Type.Label,
                    (string?)subtitle,
                    IsDisabled: false
                )
            ),
        ];
    }
}
