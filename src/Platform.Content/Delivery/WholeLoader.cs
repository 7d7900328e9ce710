using System.Runtime.InteropServices;

namespace Platform.Content;

/// <summary>
/// Loads what <see cref="WholeJson"/> will need, a level of references at a time: one read for each type that a level
/// refers to, however many items do.
/// </summary>
internal sealed class WholeLoader(EntryGraph graph)
{
    /// <summary>How many bytes of text count as one value of an answer.</summary>
    private const int BytesPerValue = 100;

    private List<Wanted> _wanted = [];

    public static ValueTask LoadAsync(IReadOnlyList<ContentNode> nodes, int depth)
    {
        var reach = Reach.Of(depth);
        if (nodes.Count == 0)
        {
            return ValueTask.CompletedTask;
        }

        var loader = new WholeLoader(nodes[0].Graph);
        foreach (var node in nodes)
        {
            loader.Gather(node, reach);
        }

        return loader.LoadAsync();
    }

    public void Gather(View view, RichText text, Reach reach)
    {
        graph.Session.Spend(JsonMarshal.GetRawUtf8Value(text.Json).Length / BytesPerValue);
        if (reach.IsForEditing)
        {
            return;
        }

        foreach (var target in Embeds.TargetsIn(text))
        {
            Gather(view, target, reach, isLink: target.Type != MediaFile.TypeName);
        }

        foreach (var item in view.Type.Model.ItemsIn(text))
        {
            Gather(new ContentNode(graph, view, item, null), reach);
        }
    }

    public async ValueTask LoadAsync()
    {
        while (_wanted is [_, ..] level)
        {
            _wanted = [];
            foreach (var alike in level.GroupBy(wanted => (wanted.From.Stage, wanted.From.Locale, wanted.Target)))
            {
                await graph.LoadAsync(alike.First().From, alike.Key.Target, alike.Select(wanted => wanted.Id));
            }

            foreach (var (from, target, id, inside) in level)
            {
                if (inside is { } reach && graph.Find(from, target, id) is { } node)
                {
                    Gather(node, reach);
                }
            }
        }
    }

    private void Gather(ContentNode node, Reach reach)
    {
        graph.Session.Spend(node.Item.Type.StoredFields.Count + 1);
        foreach (var field in node.Item.Type.StoredFields)
        {
            IReadOnlyList<object> values =
                field.NestedTypes.Count > 0 ? node.Children(field) : node.Item.GetAll(field, node.View.Locale);
            if (field.IsList)
            {
                graph.Session.Spend(values.Count);
            }

            foreach (var value in values)
            {
                Gather(node, field, value, reach);
            }
        }
    }

    private void Gather(ContentNode node, FieldModel field, object value, Reach reach)
    {
        switch (value)
        {
            case ContentNode child:
                Gather(child, reach);
                break;
            case RichText text:
                Gather(node.View, text, reach);
                break;
            case EntryRef entry when !reach.IsForEditing:
                Gather(node.View, entry, reach, field.IsLink);
                break;
            case string id when field.Kind == FieldKind.Reference && !reach.ShowsStoredIds(node):
                _wanted.Add(new Wanted(node.View, field.Target, id, reach.Into(field.Target, field.IsLink)));
                break;
            case string { Length: > BytesPerValue } text:
                graph.Session.Spend(text.Length / BytesPerValue);
                break;
        }
    }

    private void Gather(View view, EntryRef entry, Reach reach, bool isLink)
    {
        if (view.Type.Model.FindStored(entry.Type) is { IsDocument: true } target)
        {
            _wanted.Add(new Wanted(view, target, entry.Id, reach.Into(target, isLink)));
        }
    }

    private sealed record Wanted(View From, TypeModel Target, string Id, Reach? Inside);
}
