using System.Text.Json;
using System.Text.Json.Nodes;
using Platform.Fields;

namespace Platform.Content;

/// <summary>A type's form as JSON: everything that a client needs to draw it, with no knowledge of the feature.</summary>
internal sealed class FormJson(ContentModel model, Caller caller)
{
    public JsonElement Of(TypeModel type)
    {
        var objects = new JsonObject();
        foreach (var nested in type.WithNestedTypes().Where(nested => !nested.IsDocument))
        {
            objects[nested.Name] = Describe(nested);
        }

        var form = Describe(type);
        form["objects"] = objects;
        return RevisionJson.Capture(writer => form.WriteTo(writer));
    }

    private JsonObject Describe(TypeModel type) =>
        WithoutNulls(
            new JsonObject
            {
                ["name"] = type.Name,
                ["label"] = type.Label,
                ["description"] = type.Description,
                ["icon"] = type.Icon,
                ["graphqlType"] = Naming.Pascal(type.Name),
                ["inputName"] = Naming.Member(type.Name),
                ["titleField"] = type.TitleField?.Name,
                ["fields"] = ArrayOf(type.Fields.Where(caller.CanRead).Select(Describe)),
            }
        );

    private JsonObject Describe(FieldModel field)
    {
        var valueType = field.Kind == FieldKind.Value ? field.ValueType : null;
        return WithoutNulls(
            new JsonObject
            {
                ["name"] = field.Name,
                ["label"] = field.Label,
                ["description"] = field.Description,
                ["type"] = valueType?.Key ?? Naming.Camel(field.Kind.ToString()),
                ["scalar"] = valueType is null ? null : model.ScalarName(valueType),
                ["list"] = field.IsList,
                ["required"] = field.IsRequired,
                ["readOnly"] = field.Kind == FieldKind.Reverse || !caller.CanWrite(field),
                ["unique"] = field.IsUnique,
                ["localized"] = field.IsLocalized,
                ["sortable"] = field.IsSortable,
                ["filterable"] = field.IsFilterable,
                ["default"] = DefaultOf(field),
                ["minLength"] = field.MinLength,
                ["maxLength"] = field.MaxLength,
                ["pattern"] = field.Pattern,
                ["minimum"] = field.Minimum is { } minimum ? valueType?.WriteValue(minimum) : null,
                ["maximum"] = field.Maximum is { } maximum ? valueType?.WriteValue(maximum) : null,
                ["minItems"] = field.MinItems,
                ["maxItems"] = field.MaxItems,
                ["currency"] = field.Currency,
                ["from"] = field.SlugSource?.Name,
                ["options"] = valueType is IChoices list ? ArrayOf(list.Choices.Select(Describe)) : null,
                ["object"] = field.Kind == FieldKind.Object ? field.Target.Name : null,
                ["blocks"] =
                    field.Kind == FieldKind.Blocks
                        ? ArrayOf(field.BlockTypes.Select(block => (JsonNode)block.Name))
                        : null,
                ["target"] = field.Kind is FieldKind.Reference or FieldKind.Reverse ? field.Target.Name : null,
                ["via"] = field.Kind == FieldKind.Reverse ? field.Via.Name : null,
            }
        );
    }

    private static JsonObject Describe(Choice choice) => new() { ["value"] = choice.Value, ["label"] = choice.Label };

    private JsonNode? DefaultOf(FieldModel field) =>
        field.MakeDefault is null
            ? null
            : JsonNode.Parse(InstanceWriter.ToInput(model, field, field.MakeDefault()).GetRawText());

    private static JsonArray ArrayOf(IEnumerable<JsonNode> items) => [.. items];

    private static JsonObject WithoutNulls(JsonObject json)
    {
        foreach (var name in json.Where(member => member.Value is null).Select(member => member.Key).ToList())
        {
            json.Remove(name);
        }

        return json;
    }
}
