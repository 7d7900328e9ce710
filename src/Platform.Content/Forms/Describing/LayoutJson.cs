using System.Text.Json.Nodes;
using Platform.Rules;
using static Platform.Content.JsonMembers;

namespace Platform.Content;

/// <summary>A layout without the fields that the caller may not read or that are out of scope, or the containers which that leaves empty.</summary>
internal sealed class LayoutJson(Texts texts, RuleJson rules, Scope scope)
{
    public JsonArray Describe(List<LayoutNode> nodes) => ArrayOf(nodes.Where(IsShown).Select(Describe));

    private bool IsShown(LayoutNode node) =>
        node.Scopes?.Contains(scope) != false
        && (
            !node.Fields().Any()
            || node.Fields().Any(field => rules.CanRead(field.Subject) && rules.IsInScope(field.Subject))
        );

    private JsonObject Describe(LayoutNode node)
    {
        var conditions = node.Conditions.Where(condition => condition.Reads.All(rules.CanRead));
        return Of(
            ("kind", Naming.Camel($"{node.Kind}")),
            ("path", node.Kind == NodeKind.Field ? node.Subject : null),
            ("action", node.Kind == NodeKind.Button ? node.Subject : null),
            ("content", node.Kind == NodeKind.Text ? ContentOf(node) : null),
            ("title", texts.Translate(node.Title)),
            ("description", texts.Translate(node.Description)),
            ("columns", node.Columns),
            ("span", node.Span),
            ("renderer", node.Renderer),
            ("settings", new LookJson(texts).Describe(node.Settings)),
            ("visible", Logic.AllOf([.. conditions.Select(condition => condition.Logic)])?.ToJson()),
            ("children", node.IsContainer ? Describe(node.Children) : null)
        );
    }

    private JsonArray ContentOf(LayoutNode node)
    {
        var text = texts.Translate(node.Subject)!;
        return node.IsMarkdown ? Markup.FromMarkdown(text) : Markup.FromText(text);
    }
}
