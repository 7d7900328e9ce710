using System.Text.Json.Nodes;
using Platform.Checks;
using Platform.Rules;
using static Platform.Content.JsonMembers;

namespace Platform.Content;

/// <summary>The rules of one type that a caller can follow. One that reads a field hidden from them is left to the server.</summary>
internal sealed class RuleJson(TypeModel type, Caller caller, Scope scope, Texts texts, JsonObject messages)
{
    private readonly List<FormRule> _rules = type.Form.Rules;

    public bool CanRead(string path) => caller.CanRead(type, path);

    public bool IsInScope(string path) => FieldPath.Resolve(type, path)!.TrueForAll(field => field.IsIn(scope));

    public JsonArray? DescribeReactions()
    {
        var reactions = type.Form.Reactions.FindAll(reaction => CanFollow(reaction) && IsInScope(reaction.Target));
        return reactions.Count > 0 ? ArrayOf(reactions.Select(DescribeReaction)) : null;
    }

    public bool IsComputedUnseen(FieldModel field) =>
        _rules.Exists(rule =>
            rule is { Effect: Effect.Set, When: null } && rule.Target == field.Name && !CanFollow(rule)
        );

    public JsonArray Describe()
    {
        // Any one rule may show or enable a field, so knowing only some of them would be worse than knowing none.
        var partlyKnown = _rules
            .Where(rule => rule.Effect is Effect.Show or Effect.Enable && !CanFollow(rule))
            .Select(rule => (rule.Effect, rule.Target))
            .ToHashSet();
        return ArrayOf(
            _rules
                .Where(rule => rule is not CheckRule { IsUnlisted: true } && CanFollow(rule))
                .Where(rule => !partlyKnown.Contains((rule.Effect, rule.Target)))
                .Where(rule => rule is not CheckRule || IsInScope(rule.Target))
                .Select(Describe)
        );
    }

    private bool CanFollow(FormRule rule) => caller.CanFollow(type, rule);

    private JsonObject Describe(FormRule rule)
    {
        var json = Of(
            ("effect", Naming.Camel($"{rule.Effect}")),
            ("target", rule.Target),
            ("when", rule.When?.ToJson())
        );
        switch (rule)
        {
            case LookRule overlay:
                return json.With(
                    ("look", new LookJson(texts).Describe(overlay.Look, FieldPath.Resolve(type, rule.Target)![^1]))
                );
            case CheckRule check:
                json.With(("draft", check.JudgesDrafts ? true : null), ("on", EventsOf(check.On)));
                return check.Server is { } server ? AddServer(json, check, server) : AddCheck(json, check);
            case { Value: { } value }:
                json["value"] = value.Logic.ToJson();
                return json;
            default:
                return json;
        }
    }

    private static JsonObject DescribeReaction(ReactionRule reaction)
    {
        var json = Of(
            ("on", reaction.Trigger.Event),
            ("source", reaction.Trigger.Source),
            ("target", reaction.Target),
            ("when", reaction.When?.ToJson()),
            ("adjust", reaction.Adjustment is { } adjustment ? LookJson.Describe(adjustment) : null)
        );
        if (reaction.Value is { } value)
        {
            json["value"] = value.Logic.ToJson();
        }

        return json;
    }

    private static JsonObject AddServer(JsonObject json, CheckRule check, IServerCheck server) =>
        json.With(
            ("name", server.Name),
            ("dependsOn", ArrayOf(check.DependsOn.Values)),
            ("debounce", (int)server.Debounce.TotalMilliseconds),
            ("unreachable", server.WhenUnreachable == WhenUnreachable.Fail && !check.IsWarning ? "fail" : "pass")
        );

    private JsonObject AddCheck(JsonObject json, CheckRule check)
    {
        var key = Messages.KeyOf(check, texts);
        messages.With(
            (key, texts.Template(check.Message, key)),
            (key + Messages.ForOne, texts.FindMessage(key + Messages.ForOne))
        );

        var logic = check.Value?.Logic;
        var isLiteral = logic is Logic.Literal && check.Keyword != Keywords.Rule;
        var data = check.Data.Select(datum => KeyValuePair.Create(datum.Key, datum.Value.Logic.ToJson()));
        return json.With(
            ("keyword", check.Keyword),
            ("code", check.Code),
            ("message", key),
            (isLiteral ? "value" : "logic", logic?.ToJson()),
            ("data", check.Data.Count > 0 ? new JsonObject(data) : null),
            ("warning", check.IsWarning ? true : null),
            ("always", check.IsForClass ? true : null)
        );
    }
}
