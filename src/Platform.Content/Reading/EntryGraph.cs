namespace Platform.Content;

/// <summary>A document or an object inside one, with the view through which it was reached.</summary>
internal sealed record ContentNode(EntryGraph Graph, View View, ContentItem Item, StoredEntry? Entry)
{
    public object? Get(FieldModel field) => Item.Get(field, View.Locale);

    /// <summary>
    /// What an object, block or reference field leads to: nodes, and <see cref="UnknownBlock"/>s among blocks.
    /// References must have been loaded, and the ones that are not visible are left out.
    /// </summary>
    public List<object> Children(FieldModel field, bool withDefaultLayout = true)
    {
        var values = Item.GetAll(field, View.Locale);
        if (
            withDefaultLayout
            && field.IsOwnLayout
            && values is not [ContentItem]
            && Item.Type.DefaultLayout is { } layout
        )
        {
            values = [Graph.DefaultsOf(layout)];
        }

        var children = new List<object>(values.Length);
        foreach (var value in values)
        {
            var child = value switch
            {
                ContentItem item => new ContentNode(Graph, View, item, null),
                string id => Graph.Find(View, field.Target, id),
                _ => value,
            };
            if (child is not null)
            {
                children.Add(child);
            }
        }

        return children;
    }
}

/// <summary>The entries that one answer refers to. They are loaded a level at a time, and then read without waiting.</summary>
internal sealed class EntryGraph(ReadSession session)
{
    private readonly Dictionary<(Stage, Locale, TypeModel), Dictionary<string, ContentNode?>> _loaded = [];

    public ReadSession Session { get; } = session;

    /// <summary>What an adapter has loaded for single entries, under keys of its own.</summary>
    public Dictionary<(object Key, string EntryId), object> Extras => field ??= [];

    public ContentNode NodeOf(View view, StoredEntry entry) => new(this, view, entry.Content, entry);

    public ContentNode? Find(View from, TypeModel target, string id) =>
        _loaded.GetValueOrDefault((from.Stage, from.Locale, target))?.GetValueOrDefault(id);

    public ContentNode? Find(View from, EntryRef entry) =>
        from.Type.Model.FindStored(entry.Type) is { } target ? Find(from, target, entry.Id) : null;

    public ContentItem DefaultsOf(TypeModel type)
    {
        if (!Extras.TryGetValue((type, ""), out var defaults))
        {
            Extras[(type, "")] = defaults = PatchMerger.Defaults(type.Model, type);
        }

        return (ContentItem)defaults;
    }

    /// <summary>Loads, in one read, what a reference field of these nodes points at. The nodes share one view.</summary>
    public ValueTask LoadAsync(IReadOnlyList<ContentNode> nodes, FieldModel field) =>
        nodes is [{ View: var view }, ..]
            ? LoadAsync(
                view,
                field.Target,
                nodes.SelectMany(node => node.Item.GetAll(field, view.Locale)).Cast<string>()
            )
            : ValueTask.CompletedTask;

    public async ValueTask LoadAsync(View from, TypeModel target, IEnumerable<string> ids)
    {
        if (QueryPlanner.Follow(from, target, Session.Caller) is not { } view)
        {
            return;
        }

        if (!_loaded.TryGetValue((from.Stage, from.Locale, target), out var known))
        {
            _loaded[(from.Stage, from.Locale, target)] = known = [];
        }

        var missing = ids.Where(id => known.TryAdd(id, null)).ToList();
        if (missing.Count > 0)
        {
            foreach (var entry in await Session.LoadAsync(view, missing))
            {
                known[entry.Id] = NodeOf(view, entry);
            }
        }
    }

    /// <summary>The children of many nodes, counted against the size of the answer as they are gathered.</summary>
    public List<ContentNode> ChildrenOf(IReadOnlyList<ContentNode> nodes, FieldModel field)
    {
        var all = new List<ContentNode>();
        foreach (var node in nodes)
        {
            var children = node.Children(field);
            Session.Spend(children.Count);
            all.AddRange(children.OfType<ContentNode>());
        }

        return all;
    }
}
