using Platform.Rules;

namespace Platform.Content;

/// <summary>Turns nodes back into content.</summary>
internal static class NodeContent
{
    /// <summary>What to store: the very same object where no rule changed anything.</summary>
    public static object? ToContent(this FormNode node, bool dropsHidden)
    {
        if (!node.IsVisible)
        {
            return dropsHidden && node.IsOwn() ? null : node.Stored;
        }

        var isComputedForLocale = node.Field?.IsLocalized == true && node.IsComputed;
        if (!node.IsOwn() && !isComputedForLocale && !LeadsToOwnValues(node))
        {
            return node.Stored;
        }

        return node.Held switch
        {
            ContentItem item => WithChanges(item, node, dropsHidden),
            object[] items when node.IsList => WithChanges(items, node, dropsHidden),
            var plain => plain,
        };
    }

    private static bool LeadsToOwnValues(FormNode node) =>
        node.Localized() is null
        && node.Field?.Kind is null or FieldKind.Object or FieldKind.Blocks
        && !node.IsComputed;

    private static ContentItem WithChanges(ContentItem item, FormNode node, bool dropsHidden)
    {
        var changes = node
            .Children.Select(child => (Child: child, Value: child.ToContent(dropsHidden)))
            .Where(change => !ReferenceEquals(change.Value, change.Child.Stored))
            .Select(change => (change.Child.Field!, change.Value))
            .ToList();
        return changes.Count == 0 ? item : item.With(node.Pass.Locale, changes);
    }

    private static object[]? WithChanges(object[] items, FormNode node, bool dropsHidden)
    {
        var changed = node.Children.Select(child => child.ToContent(dropsHidden)).OfType<object>().ToArray();
        if (changed.SequenceEqual(items, ReferenceEqualityComparer.Instance))
        {
            return items;
        }

        return changed.Length > 0 ? changed : null;
    }
}

/// <summary>Lets a feature's code read the form around one field.</summary>
internal sealed class NodeReader(FormNode target, FormNode owner) : IFormReader
{
    public FormContext Context => target.Pass.Use.Context;

    public object? Read(string path)
    {
        if (Find(path) is not { } node)
        {
            return null;
        }

        var held = node.ToContent(dropsHidden: true);
        var locale = node.Pass.Locale;
        if (node.IsList)
        {
            return InstanceReader.ListOf(node.Field!, (object[]?)held ?? [], locale);
        }

        return held is null ? node.Field!.WhenAbsent : InstanceReader.OneOf(node.Field, held, locale);
    }

    public object? ReadPlain(string path) => Find(path)?.Value;

    private FormNode? Find(string path)
    {
        var around = target.StepsFrom(owner);
        var node = owner;
        foreach (var (depth, step) in FieldPath.Steps(path).Index())
        {
            node = node?.Child(step == Evaluation.EachItem ? around[depth] : step);
        }

        return node;
    }
}
