using System.Collections;

namespace Platform.Content;

/// <summary>Turns content into instances of a feature's classes.</summary>
internal sealed class InstanceReader(ContentItem content, Locale locale) : IEntryValues
{
    public static Entry<T> ToEntry<T>(StoredEntry entry, Locale locale)
        where T : class
    {
        var meta = new EntryMeta
        {
            Version = entry.Revision.Version,
            Status = entry.Status,
            CreatedAt = entry.Revision.CreatedAt,
            UpdatedAt = entry.Revision.SavedAt,
            PublishedAt = entry.PublishedAt,
        };
        return new Entry<T>(entry.Id, meta, new InstanceReader(entry.Content, locale));
    }

    public string? FirstMissing() => MissingIn(content, "");

    public object ToInstance()
    {
        RequireComplete(FirstMissing());
        return Instantiate(content, locale);
    }

    public object? Get(string fieldName)
    {
        if (content is { Key: { } id, Type.Driver.Key: { } key } && Naming.Camel(key.Name) == fieldName)
        {
            return References.KeyFrom(key.PropertyType, id);
        }

        if (content.Type.FindField(fieldName) is not { Kind: not FieldKind.Reverse } field)
        {
            throw new ArgumentException(
                $"'{fieldName}' is not a stored field of {content.Type.Name}.",
                nameof(fieldName)
            );
        }

        RequireComplete(MissingBelow(content, field, field.Name));
        return ValueOf(content, field, locale);
    }

    private void RequireComplete(string? missing)
    {
        if (missing is not null)
        {
            throw new IncompleteEntryException(
                $"This {content.Type.Name} has no value for '{missing}', or it is hidden from the caller. Check IsComplete, and read single fields with Get."
            );
        }
    }

    private string? MissingIn(ContentItem item, string path)
    {
        return item.Type.StoredFields.Select(Missing).FirstOrDefault(missing => missing is not null);

        string? Missing(FieldModel field)
        {
            var fieldPath = FieldPath.Join(path, field.Name);

            // A default in the place of a hidden value would pass for the real one.
            var isNeeded =
                field.IsNeededByClass || (item.IsHidden(field) && field is { CanBeNull: false, IsList: false });
            return isNeeded && item.Get(field, locale) is null ? fieldPath : MissingBelow(item, field, fieldPath);
        }
    }

    private string? MissingBelow(ContentItem item, FieldModel field, string path)
    {
        return item.GetAll(field, locale)
            .Select(
                (value, index) =>
                    value is ContentItem nested ? MissingIn(nested, field.IsList ? $"{path}.{index}" : path) : null
            )
            .FirstOrDefault(missing => missing is not null);
    }

    private static object Instantiate(ContentItem item, Locale locale)
    {
        var instance = Blank.Of(item.Type.ClrType);
        foreach (var field in item.Type.StoredFields)
        {
            // Without a value, a property that cannot be null keeps what its initialiser gave it.
            var value = ValueOf(item, field, locale);
            if (value is not null || field.CanBeNull)
            {
                field.Property?.SetValue(instance, value);
            }
        }

        if (item is { Key: { } id, Type.Driver.Key: { CanWrite: true } key })
        {
            key.SetValue(instance, References.KeyFrom(key.PropertyType, id));
        }
        else if (item.Key is not null)
        {
            ItemKeys.Remember(instance, item.Key);
        }

        return instance;
    }

    private static object? ValueOf(ContentItem item, FieldModel field, Locale locale)
    {
        var held = item.GetAll(field, locale);
        return field.IsList
            ? ListOf(field, held, locale)
            : held.Select(one => OneOf(field, one, locale)).FirstOrDefault();
    }

    public static object ListOf(FieldModel field, object[] held, Locale locale)
    {
        var values = Array.ConvertAll(held, one => OneOf(field, one, locale));
        if (field is { Kind: FieldKind.Blocks, Family: null })
        {
            return BlockList.Create(values);
        }

        var array = Array.CreateInstance(field.ItemType, values.Length);
        Array.Copy(values, array, values.Length);
        return field.ClrType.IsArray
            ? array
            : (IList)Activator.CreateInstance(typeof(List<>).MakeGenericType(field.ItemType), [array])!;
    }

    /// <summary>An object is made even when it is incomplete. The field is null for a document.</summary>
    public static object OneOf(FieldModel? field, object value, Locale locale) =>
        value switch
        {
            ContentItem nested => Instantiate(nested, locale),
            UnknownBlock unknown when field!.Family is not null => unknown.As(field.ItemType),
            _ when field!.Kind == FieldKind.Reference => References.KeyFrom(field.ItemType, (string)value)!,
            _ => value,
        };
}
