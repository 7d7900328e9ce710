using Platform.Rules;

namespace Platform.Content;

/// <summary>Refuses changes to fields that were disabled before them, and still are.</summary>
/// <param name="given">The paths that the patch names. Any other value is the one that was there, or a default.</param>
/// <param name="errors">Takes the refusals.</param>
internal sealed class DisabledFields(HashSet<string> given, FieldErrors errors)
{
    /// <summary>The objects and rows with nothing but defaults that stand in, before the change, for the new ones.</summary>
    private readonly HashSet<object> _standIns = new(ReferenceEqualityComparer.Instance);

    public void Compare(FormNode before, FormNode after)
    {
        Compare(before, after, isJudged: true);

        // Apart, since the stand-ins would hide that a row was added to a list that is disabled.
        var filled = WithStandIns((ContentItem)before.Stored!, (ContentItem)after.Stored!, after.Pass);
        if (_standIns.Count > 0)
        {
            Compare(new FormNode(before.Pass, filled), after, isJudged: false);
        }
    }

    private void Compare(FormNode before, FormNode after, bool isJudged)
    {
        if (after.IsComputed)
        {
            return;
        }

        if (isJudged && given.Contains(after.Path) && !before.IsEnabled && !after.IsEnabled && !IsSame(before, after))
        {
            errors.Add(Messages.Error(after, "disabled"));
            return;
        }

        foreach (var child in after.Children.Where(child => !child.IsItem || child.Held is ContentItem))
        {
            if (Counterpart(before, child) is { } earlier)
            {
                Compare(earlier, child, isJudged || (before.Stored is { } held && _standIns.Contains(held)));
            }
        }
    }

    /// <summary>Objects are compared field by field, since what is computed inside them may change.</summary>
    private static bool IsSame(FormNode before, FormNode after)
    {
        var field = after.Field!;
        return field.Kind is FieldKind.Object or FieldKind.Blocks
            ? Each(before).Select(TypeOf).SequenceEqual(Each(after).Select(TypeOf))
            : Each(before).Select(Plain).SequenceEqual(Each(after).Select(Plain), RuleValues.Comparer);

        object? Plain(object held) => HeldValues.ForRules(field, held);

        static TypeModel? TypeOf(object held) => (held as ContentItem)?.Type;
    }

    private static object[] Each(FormNode node) =>
        (node.IsVisible ? node.Held : node.Stored) switch
        {
            null or "" => [],
            object[] items when node.IsList => items,
            var one => [one],
        };

    /// <summary>A row is known by its key. Where rows are locked, a new key in the same place is no way around that.</summary>
    private static FormNode? Counterpart(FormNode before, FormNode child) =>
        child is { IsItem: true, Held: ContentItem row } && (before.IsEnabled || child.Parent!.IsEnabled)
            ? before.Children.FirstOrDefault(other => IsRow(other.Held, row))
            : before.Child(child.Step);

    private static bool IsRow(object? held, ContentItem row) =>
        held is ContentItem item && (item.Key, item.Type) == (row.Key, row.Type);

    private ContentItem WithStandIns(ContentItem before, ContentItem after, FormPass pass)
    {
        foreach (var field in after.Type.StoredFields.Where(field => field.NestedTypes.Count > 0))
        {
            var held = before.GetAll(field, pass.Locale).ToList();
            foreach (var item in after.GetAll(field, pass.Locale).OfType<ContentItem>())
            {
                var index = held.FindIndex(other => IsRow(other, item));
                if (index >= 0)
                {
                    held[index] = WithStandIns((ContentItem)held[index], item, pass);
                    continue;
                }

                held.Add(WithStandIns(PatchMerger.Defaults(pass.Use.Engine.Model, item.Type, item.Key), item, pass));
                _standIns.Add(held[^1]);
            }

            before = before.With(pass.Locale, (field, field.IsList ? held.ToArray() : held.FirstOrDefault()));
        }

        return before;
    }
}
