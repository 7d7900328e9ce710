using System.Text.Json.Nodes;
using static Platform.Content.JsonMembers;

namespace Platform.GraphQL;

/// <summary>An action as a back office draws and calls it.</summary>
internal static class ActionJson
{
    public static JsonObject Of(ActionModel action, Texts texts) =>
        JsonMembers.Of(
            ("name", action.Name),
            ("label", texts.LabelOf(action)),
            ("icon", action.Icon),
            ("tone", NameOf(action.Tone)),
            ("confirm", texts.Choose($"{action.Type.Name}.$actions.{action.Name}.confirm", action.Confirmation)),
            ("target", NameOf(action.Target)),
            ("scopes", ArrayOf(action.Scopes!.Select(scope => ConstantOf(scope)))),
            ("positions", ArrayOf(action.Positions!.Select(position => NameOf(position)!))),
            ("builtIn", action.Handler is null ? true : null),
            ("mutation", ApiNames.MutationOf(action)),
            ("bulkMutation", ApiNames.BulkMutationOf(action)),
            ("input", action.Input is null ? null : InputOf(action, action.Input))
        );

    private static JsonObject InputOf(ActionModel action, TypeModel input) =>
        JsonMembers.Of(
            ("form", input.Name),
            ("graphqlType", new ApiNames(input).Input),
            ("prefilled", action.Prefill is not null),
            ("page", action.IsPage)
        );
}
