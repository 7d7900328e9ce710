using Platform.Rules;

namespace Platform.Content;

/// <summary>Refuses changes to fields that were disabled before them, and still are.</summary>
internal sealed class DisabledFields(FieldErrors errors)
{
    public void Compare(FormNode before, FormNode after)
    {
        if (
            !after.IsVisible
            || after.IsComputed
            || (after.Localized() is null && after.Field?.Kind == FieldKind.Value && !after.IsOwn())
        )
        {
            return;
        }

        var isLocked = !before.IsEnabled && !after.IsEnabled;
        if (isLocked && after.Field is not null && !HasSameShape(before, after))
        {
            errors.Add(Messages.Error(after, "disabled"));
            return;
        }

        foreach (var child in after.Children.Where(child => !child.IsItem || child.Held is ContentItem))
        {
            if (Counterpart(before, child) is { } earlier)
            {
                Compare(earlier, child);
            }
        }
    }

    /// <summary>Objects are compared field by field, since what is computed inside them may change.</summary>
    private static bool HasSameShape(FormNode before, FormNode after)
    {
        var was = before.IsVisible ? before.Held : before.Stored;
        if (after.Field!.Kind is FieldKind.Object or FieldKind.Blocks)
        {
            return Each(was).Select(TypeOf).SequenceEqual(Each(after.Held).Select(TypeOf));
        }

        return Each(was).Select(Plain).SequenceEqual(Each(after.Held).Select(Plain), RuleValues.Comparer);

        object[] Each(object? held) =>
            after.IsList ? (object[]?)held ?? []
            : held is null or "" ? []
            : [held];

        object? Plain(object held) => HeldValues.ForRules(after.Field, held);

        static TypeModel? TypeOf(object held) => (held as ContentItem)?.Type;
    }

    /// <summary>A row is known by its key. Where rows are locked, a new key in the same place is no way around that.</summary>
    private static FormNode? Counterpart(FormNode before, FormNode child)
    {
        if (child is not { IsItem: true, Held: ContentItem row } || (!before.IsEnabled && !child.Parent!.IsEnabled))
        {
            return before.Child(child.Step);
        }

        return before.Children.FirstOrDefault(other =>
            other.Held is ContentItem item && (item.Key, item.Type) == (row.Key, row.Type)
        );
    }
}
