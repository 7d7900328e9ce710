using System.Text.Json;
using Platform.Fields;

namespace Platform.Content;

/// <summary>
/// An item as self-describing JSON, for renderers that do not know which features are installed.
/// <see cref="WholeLoader"/> has loaded what it needs. docs/delivery-format.md defines it.
/// </summary>
internal static class WholeJson
{
    public static JsonElement Of(ContentNode node, int depth) =>
        Capture(writer => WriteNode(writer, node, Reach.Of(depth)));

    public static JsonElement Capture(Action<Utf8JsonWriter> write)
    {
        try
        {
            return RevisionJson.Capture(write);
        }
        catch (JsonException error)
        {
            throw new ContentException(
                ErrorCode.Limit,
                "The answer would be nested too deeply. Ask for less depth.",
                error
            );
        }
    }

    public static void WriteNode(Utf8JsonWriter writer, ContentNode node, Reach reach)
    {
        writer.WriteStartObject();
        writer.WriteString(RevisionJson.TypeMember, node.Item.Type.Name);
        if (node is { Entry: null, Item.Key: { } key })
        {
            writer.WriteString(RevisionJson.KeyMember, key);
        }

        if (node.Entry is { } entry)
        {
            WriteNames(writer, node);
            WriteMeta(writer, entry);
        }

        foreach (var field in node.Item.Type.StoredFields.Where(field => !node.Item.IsHidden(field)))
        {
            writer.WritePropertyName(field.Name);
            WriteField(writer, node, field, reach);
        }

        writer.WriteEndObject();
    }

    public static void WriteTarget(Utf8JsonWriter writer, ContentNode target, Reach reach, bool isLink)
    {
        if (reach.Into(target.Item.Type, isLink) is { } inside)
        {
            WriteNode(writer, target, inside);
        }
        else if (isLink && !reach.IsForEditing)
        {
            writer.WriteStartObject();
            writer.WriteString(RevisionJson.TypeMember, target.Item.Type.Name);
            WriteNames(writer, target);
            writer.WriteEndObject();
        }
        else
        {
            WriteStub(writer, target.Item.Type.Name, "id", target.Entry!.Id);
        }
    }

    private static void WriteNames(Utf8JsonWriter writer, ContentNode node)
    {
        writer.WriteString("id", node.Entry!.Id);
        writer.WriteString("_title", node.Item.Title(node.View.Locale));
        if (node.Item.Type.ShownAt is not null)
        {
            writer.WriteString("_path", Addresses.PathOf(node));
        }

        if (node.Item.Type.IsMedia)
        {
            writer.WriteString("url", Addresses.UrlOf(node));
        }
    }

    private static void WriteMeta(Utf8JsonWriter writer, StoredEntry entry)
    {
        writer.WriteStartObject("_meta");
        writer.WriteNumber("version", entry.Revision.Version);
        if (entry.Content.Type.Driver is not null)
        {
            writer.WriteEndObject();
            return;
        }

        writer.WriteString("status", Naming.Constant(entry.Status.ToString()));
        writer.WriteString("createdAt", DateTimeFieldType.Format(entry.Revision.CreatedAt));
        writer.WriteString("updatedAt", DateTimeFieldType.Format(entry.Revision.SavedAt));
        writer.WriteString("deletedAt", entry.DeletedAt is { } deleted ? DateTimeFieldType.Format(deleted) : null);
        writer.WriteString("publishedAt", entry.PublishedAt is { } at ? DateTimeFieldType.Format(at) : null);
        writer.WriteEndObject();
    }

    private static void WriteField(Utf8JsonWriter writer, ContentNode node, FieldModel field, Reach reach)
    {
        var values = ValuesOf(node, field, reach);
        if (field.IsList)
        {
            writer.WriteStartArray();
        }
        else if (values.Count == 0)
        {
            writer.WriteNullValue();
        }

        foreach (var value in values)
        {
            WriteOne(writer, node, field, value, reach);
        }

        if (field.IsList)
        {
            writer.WriteEndArray();
        }
    }

    private static IReadOnlyList<object> ValuesOf(ContentNode node, FieldModel field, Reach reach)
    {
        var stored = node.Item.GetAll(field, node.View.Locale);
        return field.Kind switch
        {
            FieldKind.Value when field.ItemType == typeof(EntryRef) && !reach.IsForEditing =>
            [
                .. stored.Select(entry => node.Graph.Find(node.View, (EntryRef)entry)).OfType<ContentNode>(),
            ],
            FieldKind.Value => stored,
            FieldKind.Reference when reach.ShowsStoredIds(node) => stored,
            _ => node.Children(field, withDefaultLayout: !reach.IsForEditing),
        };
    }

    private static void WriteOne(Utf8JsonWriter writer, ContentNode node, FieldModel field, object value, Reach reach)
    {
        switch (value)
        {
            case ContentNode { Entry: not null } target:
                WriteTarget(writer, target, reach, field.IsLink);
                break;
            case ContentNode child:
                WriteNode(writer, child, reach);
                break;
            case RichText text when !reach.IsForEditing:
                var delivered = new DeliveredText(node.Graph, node.View, text, reach);
                writer.WriteStartObject();
                writer.WritePropertyName(RichTextFieldType.JsonMember);
                delivered.Json.WriteTo(writer);
                writer.WriteString("html", delivered.ToHtml().ToString());
                writer.WriteEndObject();
                break;
            case Password:
                writer.WriteBooleanValue(true);
                break;
            case UnknownBlock unknown:
                WriteStub(writer, unknown.Type, RevisionJson.KeyMember, unknown.Key);
                break;
            case string id when field.Kind == FieldKind.Reference:
                WriteStub(writer, field.Target.Name, "id", id);
                break;
            default:
                field.ValueType.WriteValue(value).WriteTo(writer);
                break;
        }
    }

    private static void WriteStub(Utf8JsonWriter writer, string type, string member, string? value)
    {
        writer.WriteStartObject();
        writer.WriteString(RevisionJson.TypeMember, type);
        if (value is not null)
        {
            writer.WriteString(member, value);
        }

        writer.WriteEndObject();
    }
}
