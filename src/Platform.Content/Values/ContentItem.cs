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
    public TypeModel Type { get; } = type;

    /// <summary>Identifies an item within its list, across saves.</summary>
    public string? Key { get; } = key;

    /// <summary>Stored members that today's model cannot read. Every save carries them along.</summary>
    public IReadOnlyDictionary<string, JsonElement>? Kept { get; } = kept;

    /// <summary>The value that a reader in this locale sees, after fallback.</summary>
    public object? Get(FieldModel field, Locale locale)
    {
        var slot = slots[field.Index];
        return (slot is Translations translations ? translations.Shown(locale) : slot) ?? field.WhenAbsent;
    }

    /// <summary>The value stored for this very locale.</summary>
    public object? GetOwn(FieldModel field, Locale locale)
    {
        var slot = slots[field.Index];
        return slot is Translations translations ? translations.Own(locale) : slot;
    }

    /// <summary>The items of a list, or a single value as a list of one.</summary>
    public object[] GetAll(FieldModel field, Locale locale) =>
        Get(field, locale) switch
        {
            null => [],
            object[] items when field.IsList => items,
            var single => [single],
        };

    /// <summary>A copy with some fields set, in this locale where they are localised.</summary>
    public ContentItem With(Locale locale, params IEnumerable<(FieldModel Field, object? Value)> changes)
    {
        var changed = (object?[])slots.Clone();
        var stillKept = Kept?.ToDictionary();
        foreach (var (field, value) in changes)
        {
            changed[field.Index] = field.IsLocalized ? Translations.With(changed[field.Index], locale, value) : value;
            stillKept?.Remove(RevisionJson.MemberName(field, locale));
        }

        return new ContentItem(Type, Key, changed, stillKept);
    }

    public static ContentItem Blank(TypeModel type, string? key) =>
        new(type, key, new object?[type.StoredFields.Count], null);

    /// <summary>The text that names it to people, or null.</summary>
    public string? Title(Locale locale) =>
        Type.TitleField is { } field && Get(field, locale) is { } value
            ? field.ValueType.WriteValue(value).ToString()
            : null;
}
