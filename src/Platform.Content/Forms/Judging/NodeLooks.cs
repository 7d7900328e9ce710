namespace Platform.Content;

/// <summary>What a field's look and checks say of it just now.</summary>
internal static class NodeLooks
{
    public static string Label(this FormNode node)
    {
        var texts = node.Pass.Use.Texts;
        return texts.Translate(Overlays(node).LastOrDefault(look => look.Label is not null)?.Label)
            ?? texts.LabelOf(node.Field!);
    }

    /// <summary>The look that gives its options or its source, and where that source's paths start.</summary>
    public static (FieldLook Look, FormNode Owner)? Offer(this FormNode node)
    {
        var field = FieldOf(node);
        var overlay = field.Active(Effect.Look).LastOrDefault(bound => ((LookRule)bound.Rule).Look.Offers);
        if (overlay.Rule is LookRule rule)
        {
            return (rule.Look, overlay.Owner);
        }

        return node.Field!.Look.Offers ? (node.Field.Look, field.Parent!) : null;
    }

    public static bool IsRequired(this FormNode node) =>
        node is { IsVisible: true, IsEnabled: true }
        && node.Active(Effect.Check).Any(bound => ((CheckRule)bound.Rule).Requires);

    /// <summary>The localised field that it is, or is inside.</summary>
    public static FormNode? Localized(this FormNode node) =>
        node is { Field.IsLocalized: true, IsItem: false } ? node : node.Parent?.Localized();

    /// <summary>Whether its value belongs to the locale of the pass, rather than being shared or a fallback.</summary>
    public static bool IsOwn(this FormNode node)
    {
        var locale = node.Pass.Locale;
        return locale.Index == 0
            || (
                node.Localized() is { Parent.Held: ContentItem item, Field: { } field }
                && item.GetOwn(field, locale) is not null
            );
    }

    /// <summary>The values of a plain list, or a single value as a list of one.</summary>
    public static IReadOnlyList<FormNode> Values(this FormNode node) =>
        node.IsList ? node.Children
        : node.IsEmpty ? []
        : [node];

    private static FormNode FieldOf(FormNode node) => node.IsItem ? node.Parent! : node;

    private static IEnumerable<FieldLook> Overlays(FormNode node) =>
        FieldOf(node).Active(Effect.Look).Select(bound => ((LookRule)bound.Rule).Look);
}
