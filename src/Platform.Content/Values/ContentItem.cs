using System.Text.Json;

namespace Platform.Content;

/// <summary>
/// The immutable content of a document or a nested object. A slot holds a field type's CLR value, a referenced id,
/// another item, an array of those (with <see cref="UnknownBlock"/> among blocks), or <see cref="Translations"/> of them.
/// </summary>
internal sealed class ContentItem(
    TypeModel type,
    string? key,
    object?[] slots,
    IReadOnlyDictionary<string, JsonElement>? kept
)
{
    private static readonly object Hidden = new();

    public TypeModel Type { get; } = type;

    /// <summary>Identifies an item within its list, across saves. A driver's entry has its id here.</summary>
    public string? Key { get; } = key;

    /// <summary>Stored members that today's model cannot read. Every save carries them along.</summary>
    public IReadOnlyDictionary<string, JsonElement>? Kept { get; } = kept;

    /// <summary>The value that a reader in this locale sees, after fallback.</summary>
    public object? Get(FieldModel field, Locale locale)
    {
        var slot = slots[field.Index];
        return slot == Hidden
            ? null
            : (slot is Translations translations ? translations.Shown(locale) : slot) ?? field.WhenAbsent;
    }

    /// <summary>The value stored for this very locale.</summary>
    public object? GetOwn(FieldModel field, Locale locale)
    {
        var slot = slots[field.Index];
        return slot == Hidden ? null
            : slot is Translations translations ? translations.Own(locale)
            : slot;
    }

    /// <summary>The items of a list, or a single value as a list of one.</summary>
    public object[] GetAll(FieldModel field, Locale locale) =>
        Get(field, locale) switch
        {
            null => [],
            object[] items when field.IsList => items,
            var single => [single],
        };

    /// <summary>The objects directly in a field that is not localised, each with its position.</summary>
    public IEnumerable<(int Index, ContentItem Item)> NestedItems(FieldModel field) =>
        from value in (slots[field.Index] as object?[] ?? [slots[field.Index]]).Index()
        where value.Item is ContentItem
        select (value.Index, (ContentItem)value.Item!);

    /// <summary>A copy with some fields set, in this locale where they are localised.</summary>
    public ContentItem With(Locale locale, params IEnumerable<(FieldModel Field, object? Value)> changes)
    {
        var changed = (object?[])slots.Clone();
        var stillKept = Kept?.ToDictionary();
        foreach (var (field, value) in changes)
        {
            changed[field.Index] = field.IsLocalized ? Translations.With(changed[field.Index], locale, value) : value;
            // Clearing a field that shows nothing must not drop a value that it merely cannot read.
            if (stillKept is not null && (value ?? GetOwn(field, locale)) is not null)
            {
                foreach (var name in field.FormerNames.Append(field.Name))
                {
                    stillKept.Remove(field.IsLocalized ? $"{name}@{locale.Code}" : name);
                }
            }
        }

        return new ContentItem(Type, Key, changed, stillKept);
    }

    /// <summary>Whether any localised field, at any depth, has a value for this very locale.</summary>
    public bool HasOwnValues(Locale locale) =>
        Type.StoredFields.Any(field =>
            field.IsLocalized
                ? GetOwn(field, locale) is not null
                : field.NestedTypes.Count > 0 && NestedItems(field).Any(nested => nested.Item.HasOwnValues(locale))
        );

    public ContentItem WithKey(string? other) => new(Type, other, slots, Kept);

    public bool IsHidden(FieldModel field) => slots[field.Index] == Hidden;

    /// <summary>A copy for reading, in which some fields, at any depth, have no value. It must never be stored.</summary>
    public ContentItem Hiding(Func<FieldModel, bool> isHidden)
    {
        return new ContentItem(
            Type,
            Key,
            [.. Type.StoredFields.Select(field => isHidden(field) ? Hidden : Within(slots[field.Index]))],
            null
        );

        object? Within(object? value) =>
            value switch
            {
                ContentItem nested => nested.Hiding(isHidden),
                Translations translations => translations.Select(Within),
                object[] items => Array.ConvertAll(items, Within),
                _ => value,
            };
    }

    /// <summary>A copy in which some fields have, in all locales, the values of another item of the same type.</summary>
    public ContentItem Taking(ContentItem other, Func<FieldModel, bool> isTaken) =>
        new(
            Type,
            Key,
            [.. Type.StoredFields.Select(field => isTaken(field) ? other.SlotOf(field) : SlotOf(field))],
            Kept
        );

    public static ContentItem Blank(TypeModel type, string? key) =>
        new(type, key, new object?[type.StoredFields.Count], null);

    /// <summary>The text that names it to people, or null.</summary>
    public string? Title(Locale locale) =>
        Type.TitleField is { } field && Get(field, locale) is { } value
            ? field.ValueType.WriteValue(value).ToString()
            : null;

    private object? SlotOf(FieldModel field) => slots[field.Index];
}
