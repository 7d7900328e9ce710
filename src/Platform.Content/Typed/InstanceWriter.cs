using System.Collections;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Platform.Content;

/// <summary>Turns instances of a feature's classes into the patches that the write path takes.</summary>
internal sealed class InstanceWriter(ContentModel model, Utf8JsonWriter writer, bool numbersItems = false)
{
    private int _depth;

    public static JsonElement ToPatch(
        ContentModel model,
        TypeModel type,
        IEnumerable<KeyValuePair<string, object?>> values
    ) => RevisionJson.Capture(writer => new InstanceWriter(model, writer).WriteObject(type, values, key: null));

    /// <summary>The same instance always gives the same patch: an item that has no key is known by its position.</summary>
    public static JsonElement ToStablePatch(ContentModel model, TypeModel type, object instance) =>
        RevisionJson.Capture(writer =>
            new InstanceWriter(model, writer, numbersItems: true).WriteObject(
                type,
                PropertiesOf(type, instance),
                key: null
            )
        );

    public static JsonElement ToInput(ContentModel model, FieldModel field, object? value) =>
        RevisionJson.Capture(writer => new InstanceWriter(model, writer).WriteValue(field, value));

    public static IEnumerable<KeyValuePair<string, object?>> PropertiesOf(TypeModel type, object instance) =>
        from field in type.StoredFields
        where field.Property is not null
        select KeyValuePair.Create(field.Name, field.Property!.GetValue(instance));

    private void WriteObject(TypeModel type, IEnumerable<KeyValuePair<string, object?>> values, string? key)
    {
        if (++_depth > Limits.ObjectDepth)
        {
            throw new ContentException(ErrorCode.Limit, $"Objects can nest at most {Limits.ObjectDepth} levels.");
        }

        writer.WriteStartObject();
        WriteKey(key);
        foreach (var (name, value) in values)
        {
            writer.WritePropertyName(name);
            WriteValue(
                type.FindField(name) ?? throw new ArgumentException($"'{name}' is not a field of {type.Name}."),
                value
            );
        }

        writer.WriteEndObject();
        _depth--;
    }

    private void WriteValue(FieldModel field, object? value)
    {
        if (value is null || !field.IsList)
        {
            WriteOne(field, value, key: null);
            return;
        }

        // An instance that stands in a list twice keeps its key only the first time.
        var keys = new HashSet<string?>();
        writer.WriteStartArray();
        foreach (var (position, item) in ((IEnumerable)value).Cast<object?>().Index())
        {
            var key = item is null ? null : (item as UnknownBlock)?.Key ?? ItemKeys.Of(item);
            key ??= numbersItems ? ItemKeys.At(position) : null;
            WriteOne(field, item, keys.Add(key) ? key : null);
        }

        writer.WriteEndArray();
    }

    private void WriteOne(FieldModel field, object? value, string? key)
    {
        if (value is null or JsonElement { ValueKind: JsonValueKind.Null or JsonValueKind.Undefined })
        {
            writer.WriteNullValue();
            return;
        }

        switch (field.Kind)
        {
            case FieldKind.Reference:
                writer.WriteStringValue(References.IdOf(value));
                break;
            case FieldKind.Object:
                WriteObject(field.Target, PropertiesOf(field.Target, value), key);
                break;
            case FieldKind.Blocks:
                WriteBlock(value, key);
                break;
            case FieldKind.Value when value is Password password:
                // One that was read from an entry is written as true, which keeps it.
                (password.Text is { } text ? JsonValue.Create(text) : JsonValue.Create(true)).WriteTo(writer);
                break;
            default:
                field.ValueType.WriteValue(value).WriteTo(writer);
                break;
        }
    }

    private void WriteBlock(object block, string? key)
    {
        writer.WriteStartObject();
        WriteKey(key);
        if (block is not UnknownBlock)
        {
            var type = model.Find(block.GetType())
                ?? throw new ArgumentException(
                    $"{block.GetType().Name} is not a [ContentObject] class of an installed feature."
                );
            writer.WritePropertyName(Naming.Member(type.Name));
            WriteObject(type, PropertiesOf(type, block), key: null);
        }

        writer.WriteEndObject();
    }

    private void WriteKey(string? key)
    {
        if (key is not null)
        {
            writer.WriteString(RevisionJson.KeyMember, key);
        }
    }
}
