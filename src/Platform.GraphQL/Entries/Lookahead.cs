using HotChocolate.Execution.Processing;
using HotChocolate.Resolvers;
using HotChocolate.Types;

namespace Platform.GraphQL;

/// <summary>
/// Loads everything below a root field before the executor goes there: one read for each reference field that the query
/// selects, however many entries are above it.
/// </summary>
internal sealed class Lookahead(IResolverContext context, LocaleSet locales, ReadSession session)
{
    public EntryGraph Graph { get; } = new(session);

    public async ValueTask<ContentNode?> EntryAsync(View view, StoredEntry? entry)
    {
        if (entry is null)
        {
            return null;
        }

        var node = Graph.NodeOf(view, entry);
        await LoadBelowAsync([node], context.Selection);
        return node;
    }

    public async ValueTask<Connection> ListAsync(EntryQuery query)
    {
        session.Caller.RequireRead(query.View.Type, query.View.Stage);
        var (needsPage, needsTotal) = Needs(context.Selection);
        var page = needsPage ? await session.ListAsync(query) : null;
        var connection = new Connection(Graph, query.View, page, needsTotal ? await session.CountAsync(query) : 0);
        await LoadBelowConnectionsAsync([connection], context.Selection);
        return connection;
    }

    /// <summary>For a field whose objects hold these nodes in a field of their own.</summary>
    public async ValueTask LoadUnderAsync(IReadOnlyList<ContentNode> nodes, Selection holder, string fieldName)
    {
        foreach (var child in ChildrenOf(holder).Where(child => child.Field.Name == fieldName))
        {
            await LoadBelowAsync(nodes, child);
        }
    }

    public SelectionEnumerator ChildrenOf(Selection selection) =>
        context.GetSelections((ObjectType)selection.Type.NamedType(), selection);

    /// <summary>The nodes share one type and view. A node that the answer holds twice is among them twice, and counts twice.</summary>
    public async ValueTask LoadBelowAsync(IReadOnlyList<ContentNode> nodes, Selection selection)
    {
        if (nodes is not [{ Item.Type: var type }, ..])
        {
            return;
        }

        var objectType =
            selection.Type.NamedType() as ObjectType
            ?? context.Schema.Types.GetType<ObjectType>(new ApiNames(type).Type);
        foreach (var child in context.GetSelections(objectType, selection))
        {
            session.Spend(nodes.Count);
            if (child.Field.Name == OutputTypes.WholeJsonField)
            {
                await WholeLoader.LoadAsync(nodes, OutputTypes.DepthOf(new FieldCall(context, child)));
            }
            else if (child.Field.Name is EditorialTypes.TranslationsField or EditorialTypes.ScheduleField)
            {
                await EditorialTypes.LoadAsync(nodes, child);
            }
            else if (type.FindField(child.Field.Name) is not { } field)
            {
                await ExtraFields.LoadAsync(nodes, child, new FieldCall(context));
            }
            else if (field.IsRichText)
            {
                await RichTextSchema.LoadAsync(nodes, field);
            }
            else if (!field.IsSingleValue)
            {
                await LoadFieldAsync(nodes, field, child);
            }
        }
    }

    private async ValueTask LoadFieldAsync(IReadOnlyList<ContentNode> nodes, FieldModel field, Selection selection)
    {
        switch (field.Kind)
        {
            case FieldKind.Value:
                session.Spend(nodes.Sum(node => (long)node.Item.GetAll(field, node.View.Locale).Length));
                break;
            case FieldKind.Reverse:
                await LoadReverseAsync(nodes, field, selection);
                break;
            case FieldKind.Reference:
                await Graph.LoadAsync(nodes, field);
                await LoadBelowAsync(Graph.ChildrenOf(nodes, field), selection);
                break;
            default:
                foreach (var ofOneType in Graph.ChildrenOf(nodes, field).GroupBy(child => child.Item.Type))
                {
                    await LoadBelowAsync([.. ofOneType], selection);
                }

                break;
        }
    }

    private async ValueTask LoadReverseAsync(IReadOnlyList<ContentNode> nodes, FieldModel field, Selection selection)
    {
        var call = new FieldCall(context, selection);
        var above = nodes[0].View;
        var visible = session.Caller.CanRead(field) ? QueryPlanner.Follow(above, field.Target, session.Caller) : null;
        var query = ListArguments.ReadQuery(
            call,
            ListArguments.ReadView(call, locales, visible ?? new View(field.Target, above.Stage, above.Locale))
        );

        var ids = nodes.Select(node => node.Entry!.Id).ToHashSet();
        var (needsPage, needsTotal) = Needs(selection);
        var pages = visible is not null && needsPage ? await session.ListReferringAsync(query, field.Via, ids) : [];
        var totals = visible is not null && needsTotal ? await session.CountReferringAsync(query, field.Via, ids) : [];
        foreach (var id in ids)
        {
            var page = pages.GetValueOrDefault(id) ?? new EntryPage(query, []);
            Graph.Extras[(selection, id)] = new Connection(Graph, query.View, page, totals.GetValueOrDefault(id));
        }

        await LoadBelowConnectionsAsync(
            [.. nodes.Select(node => (Connection)Graph.Extras[(selection, node.Entry!.Id)])],
            selection
        );
    }

    private async ValueTask LoadBelowConnectionsAsync(List<Connection> connections, Selection selection)
    {
        var count = connections.Sum(connection => (long)connection.Nodes.Length);
        foreach (var child in ChildrenOf(selection))
        {
            session.Spend(
                child.Field.Name is Connection.NodesField or Connection.EdgesField ? count : connections.Count
            );
            if (child.Field.Name == Connection.NodesField)
            {
                await LoadBelowAsync(Nodes(), child);
            }

            foreach (var ofEdge in child.Field.Name == Connection.EdgesField ? ChildrenOf(child).ToList() : [])
            {
                session.Spend(count);
                if (ofEdge.Field.Name == Edge.NodeField)
                {
                    await LoadBelowAsync(Nodes(), ofEdge);
                }
            }
        }

        ContentNode[] Nodes() =>
            connections is [var only] ? only.Nodes : [.. connections.SelectMany(connection => connection.Nodes)];
    }

    private (bool Page, bool Total) Needs(Selection connection)
    {
        var (page, total) = (false, false);
        foreach (var child in ChildrenOf(connection))
        {
            page |= child.Field.Name is Connection.NodesField or Connection.EdgesField or Connection.PageInfoField;
            total |= child.Field.Name == Connection.TotalField;
        }

        return (page, total);
    }
}
