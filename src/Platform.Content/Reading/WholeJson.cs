using System.Text.Json;
using Platform.Fields;

namespace Platform.Content;

/// <summary>An item as self-describing JSON, for renderers that do not know which features are installed.</summary>
internal static class WholeJson
{
    /// <summary>Loads what <see cref="Of"/> will need for these nodes, which share one type and view.</summary>
    public static async ValueTask LoadAsync(IReadOnlyList<ContentNode> nodes, int depth)
    {
        if (depth is < 0 or > Limits.ReferenceDepth)
        {
            throw new ContentException(ErrorCode.Limit, $"'depth' must be between 0 and {Limits.ReferenceDepth}.");
        }

        if (nodes is not [var first, ..])
        {
            return;
        }

        var graph = first.Graph;
        graph.Session.Spend((long)nodes.Count * first.Item.Type.StoredFields.Count);
        foreach (var field in first.Item.Type.StoredFields.Where(field => field.Kind != FieldKind.Value))
        {
            var isReference = field.Kind == FieldKind.Reference;
            if (isReference && !ShowsStoredIds(first, depth))
            {
                await graph.LoadAsync(nodes, field);
            }

            if (isReference && depth == 0)
            {
                continue;
            }

            foreach (var ofOneType in graph.ChildrenOf(nodes, field).GroupBy(child => child.Item.Type))
            {
                await LoadAsync([.. ofOneType], isReference ? depth - 1 : depth);
            }
        }
    }

    public static JsonElement Of(ContentNode node, int depth) =>
        RevisionJson.Capture(writer => WriteNode(writer, node, depth));

    /// <summary>Whoever edits from this JSON needs the ids of targets that they cannot see, or a save would drop them.</summary>
    private static bool ShowsStoredIds(ContentNode node, int depth) =>
        depth == 0 && node.Graph.Session.Caller.Can(node.View.Type, Operation.Update);

    private static void WriteNode(Utf8JsonWriter writer, ContentNode node, int depth)
    {
        writer.WriteStartObject();
        writer.WriteString(RevisionJson.TypeMember, node.Item.Type.Name);
        if (node is { Entry: null, Item.Key: { } key })
        {
            writer.WriteString(RevisionJson.KeyMember, key);
        }

        if (node.Entry is { } entry)
        {
            writer.WriteString("id", entry.Id);
            writer.WriteString("_title", node.Item.Title(node.View.Locale));
            WriteMeta(writer, entry);
        }

        foreach (var field in node.Item.Type.StoredFields.Where(field => !node.Item.IsHidden(field)))
        {
            writer.WritePropertyName(field.Name);
            WriteField(writer, node, field, depth);
        }

        writer.WriteEndObject();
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

    private static void WriteField(Utf8JsonWriter writer, ContentNode node, FieldModel field, int depth)
    {
        var isStoredForm =
            field.Kind == FieldKind.Value || (field.Kind == FieldKind.Reference && ShowsStoredIds(node, depth));
        IReadOnlyList<object> values = isStoredForm ? node.Item.GetAll(field, node.View.Locale) : node.Children(field);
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
            WriteOne(writer, field, value, depth);
        }

        if (field.IsList)
        {
            writer.WriteEndArray();
        }
    }

    private static void WriteOne(Utf8JsonWriter writer, FieldModel field, object value, int depth)
    {
        switch (value)
        {
            case ContentNode { Entry: { } target } when depth == 0:
                WriteStub(writer, field.Target.Name, "id", target.Id);
                break;
            case ContentNode child:
                WriteNode(writer, child, field.Kind == FieldKind.Reference ? depth - 1 : depth);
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

    private static void WriteStub(Utf8JsonWriter writer, string type, string member, string value)
    {
        writer.WriteStartObject();
        writer.WriteString(RevisionJson.TypeMember, type);
        writer.WriteString(member, value);
        writer.WriteEndObject();
    }
}
