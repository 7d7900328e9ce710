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

    private static readonly JsonWriterOptions Compact = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string MemberName(FieldModel field, Locale locale) =>
        field.IsLocalized ? $"{field.Name}@{locale.Code}" : field.Name;

    /// <summary>Gives what a callback writes as an element.</summary>
    public static JsonElement Capture(Action<Utf8JsonWriter> write) =>
        JsonElement.Parse(Bytes(write).WrittenSpan, JsonReading.Options);

    public string Write(ContentItem content) =>
        Encoding.UTF8.GetString(Bytes(writer => WriteItem(writer, content)).WrittenSpan);

    public ContentItem Read(TypeModel type, string json)
    {
        using var document = JsonDocument.Parse(json, JsonReading.Options);
        return ReadItem(type, key: null, document.RootElement);
    }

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
        writer.WriteStartObject();
        if (!item.Type.IsDocument)
        {
            writer.WriteString(TypeMember, item.Type.Name);
        }

        if (item.Key is not null)
        {
            writer.WriteString(KeyMember, item.Key);
        }

        foreach (var field in item.Type.StoredFields)
        {
            foreach (var locale in LocalesOf(field))
            {
                if (item.GetOwn(field, locale) is { } value)
                {
                    writer.WritePropertyName(MemberName(field, locale));
                    WriteValue(writer, field, value);
                }
            }
        }

        foreach (var (name, value) in item.Kept ?? Enumerable.Empty<KeyValuePair<string, JsonElement>>())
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

    private ContentItem ReadItem(TypeModel type, string? key, JsonElement json)
    {
        var slots = new object?[type.StoredFields.Count];
        var used = new HashSet<string> { TypeMember, KeyMember };
        foreach (var field in type.StoredFields)
        {
            foreach (var locale in LocalesOf(field))
            {
                if (FindMember(json, field, locale) is (var name, var stored) && ReadValue(field, stored) is { } value)
                {
                    slots[field.Index] = field.IsLocalized
                        ? Translations.With(slots[field.Index], locale, value)
                        : value;
                    used.Add(name);
                }
            }
        }

        Dictionary<string, JsonElement>? kept = null;
        foreach (var member in json.EnumerateObject().Where(member => !used.Contains(member.Name)))
        {
            (kept ??= [])[member.Name] = member.Value.Clone();
        }

        return new ContentItem(type, key, slots, kept);
    }

    /// <summary>A field that became localised, or stopped being so, finds its old value as the default locale's.</summary>
    private (string Name, JsonElement Value)? FindMember(JsonElement json, FieldModel field, Locale locale)
    {
        var name = MemberName(field, locale);
        if (json.TryGetProperty(name, out var value))
        {
            return (name, value);
        }

        var formerName = field.IsLocalized ? field.Name : $"{field.Name}@{locale.Code}";
        return locale == locales.Default && json.TryGetProperty(formerName, out value) ? (formerName, value) : null;
    }

    private object? ReadValue(FieldModel field, JsonElement json)
    {
        if (!field.IsList)
        {
            return ReadOne(field, json, position: null);
        }

        // A single value is read as a list of one, so that a field can become a list.
        JsonElement[] stored = json.ValueKind == JsonValueKind.Array ? [.. json.EnumerateArray()] : [json];
        var items = stored.Select((item, position) => ReadOne(field, item, position)).OfType<object>().ToArray();
        return items.Length == stored.Length ? items : null;
    }

    private object? ReadOne(FieldModel field, JsonElement json, int? position)
    {
        switch (field.Kind)
        {
            case FieldKind.Value:
                return json.ValueKind != JsonValueKind.Null && field.ValueType.TryReadValue(json, out var value)
                    ? value
                    : null;
            case FieldKind.Reference:
                return json.TryGetText(out var id) ? id : null;
        }

        if (TextMember(json, TypeMember) is not { } typeName)
        {
            return null;
        }

        var key = position is null ? null : TextMember(json, KeyMember) ?? $"item-{position}";
        if (field.NestedTypes.FirstOrDefault(type => type.Name == typeName) is { } known)
        {
            return ReadItem(known, key, json);
        }

        return field.Kind == FieldKind.Blocks ? new UnknownBlock(typeName, key!, json.Clone()) : null;
    }

    private static string? TextMember(JsonElement json, string name) =>
        json.ValueKind == JsonValueKind.Object
        && json.TryGetProperty(name, out var member)
        && member.TryGetText(out var text)
            ? text
            : null;

    private IEnumerable<Locale> LocalesOf(FieldModel field) => field.IsLocalized ? locales.All : locales.Default.Chain;
}
