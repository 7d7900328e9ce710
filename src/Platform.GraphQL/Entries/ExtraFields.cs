using HotChocolate.Execution.Processing;
using HotChocolate.Resolvers;

namespace Platform.GraphQL;

/// <summary>The fields of an entry that are worked out as it is read: its preview, what can be done with it, and derived values.</summary>
internal static class ExtraFields
{
    private static readonly Dictionary<string, (string Type, string Description, Loader Load)> BuiltIn = new()
    {
        ["_subtitle"] = ("String", "What follows the title in a preview.", (extras, nodes) =>
            extras.PreviewAsync(nodes, isImage: false)
        ),
        ["_image"] = ("String", "The address of its picture.", (extras, nodes) =>
            extras.PreviewAsync(nodes, isImage: true)
        ),
        ["_actions"] = ("[String!]!", "The actions that the caller can run on it now.", (extras, nodes) =>
            extras.ActionsAsync(nodes)
        ),
        ["_layouts"] = ("[String!]!", "The detail layouts that suit it, the preferred one first.", (extras, nodes) =>
            extras.LayoutsAsync(nodes)
        ),
    };

    private delegate Task<List<object?>> Loader(EntryExtras extras, IReadOnlyList<ContentNode> nodes);

    public static void Add(OutputType<ContentNode> output, TypeModel type, ValueTypes values)
    {
        foreach (var field in type.Screens.Derived.Select(derived => derived.Field))
        {
            output.Field(field.Name, values.ListOrScalar(field), ApiNames.Describe(field), [], (node, context) =>
                ValueTypes.Present(field, Loaded(node, context))
            );
        }

        foreach (var (name, (graphQLType, description, _)) in BuiltIn)
        {
            output.Field(name, graphQLType, description, [], Loaded);
        }
    }

    /// <summary>Does nothing for a field that is not one of these.</summary>
    public static async ValueTask LoadAsync(IReadOnlyList<ContentNode> nodes, Selection selection, FieldCall call)
    {
        var name = selection.Field.Name;
        var load = BuiltIn.GetValueOrDefault(name).Load;
        if (nodes[0].Item.Type.Screens.Derived.Find(derived => derived.Name == name) is { } derived)
        {
            load = (extras, entries) => extras.DeriveAsync(entries, derived);
        }

        foreach (var (node, value) in load is null ? [] : nodes.Zip(await load(call.Service<EntryExtras>(), nodes)))
        {
            node.Graph.Extras[KeyOf(selection, node)] = value!;
        }
    }

    private static object? Loaded(ContentNode node, IResolverContext context) =>
        node.Graph.Extras[KeyOf(context.Selection, node)];

    // The versions of an entry share its id.
    private static (object, string) KeyOf(Selection selection, ContentNode node) =>
        ((selection, node.Item), node.Entry!.Id);
}
