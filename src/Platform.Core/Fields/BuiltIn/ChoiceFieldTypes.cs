using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Platform.Fields;

internal sealed class EntryRefFieldType() : FieldType<EntryRef>("entry", ScalarShape.Json, KeyKind.None)
{
    public override string Expected => "an object with a type and an id";

    public override bool TryRead(JsonElement json, [MaybeNullWhen(false)] out EntryRef value)
    {
        value = json.TextAt("type") is { } type && json.TextAt("id") is { } id ? new EntryRef(type, id) : null;
        return value is not null;
    }

    public override JsonNode Write(EntryRef value) => new JsonObject { ["type"] = value.Type, ["id"] = value.Id };

    public override QueryKey ToKey(EntryRef value) => default;
}

internal sealed class FormNameFieldType() : FieldType<FormName>("form", ScalarShape.String, KeyKind.None)
{
    public override string Expected => "the name of a form";

    public override bool TryRead(JsonElement json, [MaybeNullWhen(false)] out FormName value)
    {
        value = json.TryGetText(out var name) ? new FormName(name) : null;
        return value is not null;
    }

    public override JsonNode Write(FormName value) => JsonValue.Create(value.Value);

    public override QueryKey ToKey(FormName value) => default;
}

internal sealed class SavedQueryFieldType() : FieldType<SavedQuery>("query", ScalarShape.Json, KeyKind.None)
{
    private static readonly string[] Members = ["type", "where", "orderBy", "first"];

    public override string Expected => "an object with a type and, if wanted, where, orderBy and a number as first";

    public override bool TryRead(JsonElement json, [MaybeNullWhen(false)] out SavedQuery value)
    {
        value = null;
        if (
            json.TextAt("type") is not { } type
            || !JsonFieldType.IsSound(json, depth: 1)
            || !json.EnumerateObject().All(member => Members.Contains(member.Name))
            || (json.At("first") is not null && json.WholeNumberAt("first") is null)
        )
        {
            return false;
        }

        value = new SavedQuery(type)
        {
            Where = json.At("where")?.Clone(),
            OrderBy = json.At("orderBy")?.Clone(),
            First = json.WholeNumberAt("first"),
        };
        return true;
    }

    public override JsonNode Write(SavedQuery value)
    {
        var json = new JsonObject { ["type"] = value.Type };
        foreach (var (name, given) in new[] { ("where", value.Where), ("orderBy", value.OrderBy) })
        {
            if (given is { } element)
            {
                json[name] = element.ToNode();
            }
        }

        if (value.First is { } first)
        {
            json["first"] = first;
        }

        return json;
    }

    public override QueryKey ToKey(SavedQuery value) => default;
}
