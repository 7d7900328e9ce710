namespace Platform.GraphQL;

/// <summary>A page of entries. Only the parts that the query selects have been read.</summary>
internal sealed class Connection(EntryGraph graph, View view, EntryPage? page, int totalCount)
{
    public const string NodesField = "nodes";
    public const string EdgesField = "edges";
    public const string PageInfoField = "pageInfo";
    public const string TotalField = "totalCount";

    public EntryPage? Page { get; } = page;

    public int TotalCount { get; } = totalCount;

    public ContentNode[] Nodes { get; } =
        page is null ? [] : [.. page.Entries.Select(entry => graph.NodeOf(view, entry))];

    public Edge[] Edges => Array.ConvertAll(Nodes, node => new Edge(Page!, node));
}

internal sealed record Edge(EntryPage Page, ContentNode Node)
{
    public const string NodeField = "node";
}
