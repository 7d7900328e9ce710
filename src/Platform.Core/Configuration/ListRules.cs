using Platform.Checks;

namespace Platform;

/// <summary>What suits lists.</summary>
public static class ListRules
{
    /// <summary>Requires at least this many items before going live.</summary>
    public static FieldBuilder<T, IEnumerable<TItem>> MinItems<T, TItem>(
        this FieldBuilder<T, IEnumerable<TItem>> field,
        int count
    ) => field.With(Keywords.MinItems, count);

    /// <summary>Allows at most this many items.</summary>
    public static FieldBuilder<T, IEnumerable<TItem>> MaxItems<T, TItem>(
        this FieldBuilder<T, IEnumerable<TItem>> field,
        int count
    ) => field.With(Keywords.MaxItems, count);

    /// <summary>Allows no item twice.</summary>
    public static FieldBuilder<T, IEnumerable<TItem>> UniqueItems<T, TItem>(
        this FieldBuilder<T, IEnumerable<TItem>> field
    ) => field.With(Keywords.UniqueItems, true);

    /// <summary>Refines each item, as in <c>Each(email => email.Email())</c>.</summary>
    public static FieldBuilder<T, IEnumerable<TItem>> Each<T, TItem>(
        this FieldBuilder<T, IEnumerable<TItem>> field,
        Action<FieldBuilder<T, TItem>> refine
    )
    {
        refine(new FieldBuilder<T, TItem>(field.Site.Items()));
        return field;
    }

    /// <summary>Lets people choose several of the options, each once.</summary>
    public static FieldBuilder<T, IEnumerable<TItem>> MultiSelect<T, TItem>(
        this FieldBuilder<T, IEnumerable<TItem>> field
    ) => field.Renderer("multiselect").UniqueItems();

    /// <summary>Lets people type short texts, each once.</summary>
    /// <param name="field">The field.</param>
    /// <param name="maxLength">The most characters in one tag.</param>
    public static FieldBuilder<T, IEnumerable<string>> Tags<T>(
        this FieldBuilder<T, IEnumerable<string>> field,
        int maxLength = 100
    ) => field.Renderer("tags").Each(tag => tag.MaxLength(maxLength)).UniqueItems();
}
