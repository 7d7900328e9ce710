using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Platform.Fields;

namespace Platform.Content;

/// <summary>
/// The stored form of content. Members are field names, with <c>@locale</c> after a localised one. A nested object has
/// <c>_type</c>, and a list item <c>_key</c> as well. Reading never fails: what does not fit the model is kept aside.
/// </summary>
internal sealed class RevisionJson(LocaleSet locales)
{
    public const string TypeMember = "_type";
    public const string KeyMember = "_key";

    /// <summary>The default locale when the revision was saved, and so the language of its plain members.</summary>
    private const string HomeMember = "_locale";

    private static readonly JsonWriterOptions Compact = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>Gives what a callback writes as an element.</summary>
    public static JsonElement Capture(Action<Utf8JsonWriter> write) =>
        JsonElement.Parse(Bytes(write).WrittenSpan, JsonReading.Options);

    public string Write(ContentItem content) =>
        Encoding.UTF8.GetString(Bytes(writer => WriteItem(writer, content)).WrittenSpan);

    public string Write(FieldModel field, object value) =>
        Encoding.UTF8.GetString(Bytes(writer => WriteValue(writer, field, value)).WrittenSpan);

    public ContentItem Read(TypeModel type, string json)
    {
        using var document = JsonDocument.Parse(json, JsonReading.Options);
        var home = document.RootElement.TextAt(HomeMember) ?? locales.Default.Code;
        return ReadItem(type, key: null, document.RootElement, home);
    }

    /// <summary>Reads a feature's block in rich text.</summary>
    public ContentItem ReadEmbedded(TypeModel type, JsonElement block) =>
        ReadItem(type, block.TextAt(KeyMember), block, locales.Default.Code);

    private static ArrayBufferWriter<byte> Bytes(Action<Utf8JsonWriter> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using var writer = new Utf8JsonWriter(buffer, Compact);
        write(writer);
        writer.Flush();
        return buffer;
    }

    private void WriteItem(Utf8JsonWriter writer, ContentItem item)
    {
        var kept = item.Kept?.ToDictionary();
        writer.WriteStartObject();
        if (item.Type.IsDocument)
        {
            writer.WriteString(HomeMember, locales.Default.Code);
        }
        else
        {
            writer.WriteString(TypeMember, item.Type.Name);
        }

        if (item.Key is not null)
        {
            writer.WriteString(KeyMember, item.Key);
        }

        foreach (var field in item.Type.StoredFields)
        {
            foreach (var locale in locales.Of(field))
            {
                if (item.GetOwn(field, locale) is { } value)
                {
                    var name = MemberNames(field, locale, locales.Default.Code).First();
                    kept?.Remove(name);
                    writer.WritePropertyName(name);
                    WriteValue(writer, field, value);
                }
            }
        }

        foreach (var (name, value) in kept ?? [])
        {
            writer.WritePropertyName(name);
            value.WriteTo(writer);
        }

        writer.WriteEndObject();
    }

    private void WriteValue(Utf8JsonWriter writer, FieldModel field, object value)
    {
        if (!field.IsList)
        {
            WriteOne(writer, field, value);
            return;
        }

        writer.WriteStartArray();
        foreach (var item in (object[])value)
        {
            WriteOne(writer, field, item);
        }

        writer.WriteEndArray();
    }

    private void WriteOne(Utf8JsonWriter writer, FieldModel field, object value)
    {
        switch (value)
        {
            case ContentItem item:
                WriteItem(writer, item);
                break;
            case UnknownBlock unknown:
                unknown.Stored.WriteTo(writer);
                break;
            case string id when field.Kind == FieldKind.Reference:
                writer.WriteStringValue(id);
                break;
            default:
                field.ValueType.WriteValue(value).WriteTo(writer);
                break;
        }
    }

    private ContentItem ReadItem(TypeModel type, string? key, JsonElement json, string home)
    {
        var slots = new object?[type.StoredFields.Count];
        var used = new HashSet<string> { TypeMember, KeyMember, HomeMember };
        foreach (var field in type.StoredFields)
        {
            foreach (var locale in locales.Of(field))
            {
                if (
                    FindMember(json, field, locale, home) is (var name, var stored)
                    && ReadValue(field, stored, home) is { } value
                )
                {
                    slots[field.Index] = field.IsLocalized
                        ? Translations.With(slots[field.Index], locale, value)
                        : value;
                    used.Add(name);
                }
            }
        }

        Dictionary<string, JsonElement>? kept = null;
        foreach (
            var member in json.EnumerateObject()
                .Where(member => !used.Contains(member.Name) && member.Value.ValueKind != JsonValueKind.Null)
        )
        {
            (kept ??= [])[member.Name] = member.Value.Clone();
        }

        return new ContentItem(type, key, slots, kept);
    }

    /// <summary>
    /// The members that may hold a field's value, the present one first. A field that became localised, or stopped being
    /// so, finds its old value as that of the revision's home locale.
    /// </summary>
    public static IEnumerable<string> MemberNames(FieldModel field, Locale locale, string home)
    {
        foreach (var name in field.FormerNames.Prepend(field.Name))
        {
            var localized = $"{name}@{(field.IsLocalized ? locale.Code : home)}";
            yield return field.IsLocalized ? localized : name;
            if (!field.IsLocalized || locale.Code == home)
            {
                yield return field.IsLocalized ? name : localized;
            }
        }
    }

    private static (string Name, JsonElement Value)? FindMember(
        JsonElement json,
        FieldModel field,
        Locale locale,
        string home
    )
    {
        foreach (var name in MemberNames(field, locale, home))
        {
            if (json.TryGetProperty(name, out var value))
            {
                return (name, value);
            }
        }

        return null;
    }

    /// <summary>A number or a boolean is read as text, so that a field can become text.</summary>
    private static object? ReadPlain(FieldType type, JsonElement json)
    {
        if (json.ValueKind != JsonValueKind.Null && type.TryReadValue(json, out var value))
        {
            return value;
        }

        var isBare = json.ValueKind is JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False;
        return isBare && type.TryReadValue(JsonSerializer.SerializeToElement(json.GetRawText()), out var text)
            ? text
            : null;
    }

    private object? ReadValue(FieldModel field, JsonElement json, string home)
    {
        if (!field.IsList)
        {
            var isListOfOne = json.ValueKind == JsonValueKind.Array && json.GetArrayLength() == 1;
            return ReadOne(field, json, position: null, home)
                ?? (isListOfOne ? ReadOne(field, json[0], position: null, home) : null);
        }

        // A single value and a list of one stand for each other, so that a field can become a list or stop being one.
        JsonElement[] stored = json.ValueKind == JsonValueKind.Array ? [.. json.EnumerateArray()] : [json];
        var items = stored.Select((item, position) => ReadOne(field, item, position, home)).OfType<object>().ToArray();
        return items.Length == stored.Length ? items : null;
    }

    private object? ReadOne(FieldModel field, JsonElement json, int? position, string home)
    {
        switch (field.Kind)
        {
            case FieldKind.Value:
                return ReadPlain(field.ValueType, json);
            case FieldKind.Reference:
                return json.TryGetText(out var id) ? id : null;
        }

        if (json.TextAt(TypeMember) is not { } typeName)
        {
            return null;
        }

        var key = position is null ? null : json.TextAt(KeyMember) ?? ItemKeys.At(position.Value);
        if (field.NestedTypes.FirstOrDefault(type => type.IsOrWas(typeName)) is { } known)
        {
            return ReadItem(known, key, json, home);
        }

        return field.Kind == FieldKind.Blocks ? new UnknownBlock(typeName, key, json.Clone()) : null;
    }
}
