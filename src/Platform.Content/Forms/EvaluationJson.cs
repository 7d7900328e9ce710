using System.Text.Json.Nodes;
using Platform.Rules;

namespace Platform.Content;

/// <summary>The state of a whole form, for a client that has no engine of its own.</summary>
internal sealed class EvaluationJson(Caller caller)
{
    public static JsonObject Of(FieldError error) =>
        JsonMembers.Of(
            ("path", error.Path),
            ("code", error.Code),
            ("message", error.Message),
            ("data", error.Data is { } data ? JsonObject.Create(data) : null),
            ("warning", error.IsWarning ? true : null),
            ("check", error.Check),
            ("locale", error.Locale)
        );

    public JsonObject Of(FormNode root, IEnumerable<FieldError> errors)
    {
        var fields = Readable(root).SelectMany(WithDescendants).ToList();
        return new JsonObject
        {
            ["values"] = ValueOf(root),
            ["hidden"] = Paths(node => !node.IsVisible),
            ["disabled"] = Paths(node => node is { IsVisible: true, IsEnabled: false }),
            ["required"] = Paths(node => node.IsRequired()),
            ["errors"] = JsonMembers.ArrayOf(errors.Select(Of)),
        };

        JsonArray Paths(Func<FormNode, bool> condition) =>
            JsonMembers.ArrayOf(fields.Where(condition).Select(node => (JsonNode)node.Path));
    }

    private IEnumerable<FormNode> Readable(FormNode node) => node.Children.Where(child => caller.CanRead(child.Field!));

    private IEnumerable<FormNode> WithDescendants(FormNode node) =>
        Readable(node).SelectMany(WithDescendants).Prepend(node);

    private JsonNode? ValueOf(FormNode node)
    {
        if (node.IsList)
        {
            return JsonMembers.ArrayOf(node.Children.Select(ValueOf));
        }

        if (node.Held is not ContentItem item)
        {
            return node.Held is Password ? true : RuleValues.ToJson(node.Value);
        }

        var members = new JsonObject(Readable(node).Select(child => KeyValuePair.Create(child.Step, ValueOf(child))));
        if (node.Field?.Kind == FieldKind.Blocks)
        {
            members[RevisionJson.TypeMember] = item.Type.Name;
        }

        return members;
    }
}
