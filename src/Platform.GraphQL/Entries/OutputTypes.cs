using HotChocolate.Resolvers;

namespace Platform.GraphQL;

/// <summary>What a content type reads as. Every field is pure: <see cref="Lookahead"/> has loaded what it needs.</summary>
internal sealed class OutputTypes(SchemaParts parts, ValueTypes values, LocaleSet locales)
{
    public const string WholeJsonField = "_json";

    public static readonly Input Depth = new(
        "depth",
        "Int",
        "How many references deep to resolve. At 0 each is just its type and id.",
        "1"
    );

    public static int DepthOf(FieldCall call) => call.Number(Depth.Name) ?? 1;

    public void Add(TypeModel type)
    {
        var names = new ApiNames(type);
        var output = parts.Object<ContentNode>(
            names.Type,
            type.Description ?? $"{type.Label}, from the feature {type.Owner.Title}."
        );
        if (type.IsDocument)
        {
            output.Field("id", "ID!", "Never changes.", node => node.Entry!.Id);
        }

        foreach (var field in type.Fields)
        {
            AddField(output, field);
        }

        if (type.IsDocument)
        {
            output.Field("_title", "String", "The text that names the entry.", node =>
                node.Item.Title(node.View.Locale)
            );
            AddAddresses(output, type);
            ExtraFields.Add(output, type, values);
            AddMeta(output, type);
            AddConnection(type, names);
        }
        else
        {
            output.Field("_key", "String", "Identifies an item in its list, across saves.", node => node.Item.Key);
        }

        output.Field(
            WholeJsonField,
            "JSON",
            "The whole item, with `_type` names, for a renderer that does not know the schema.",
            [Depth],
            (node, context) => WholeJson.Of(node, DepthOf(new FieldCall(context)))
        );
    }

    private static void AddAddresses(OutputType<ContentNode> output, TypeModel type)
    {
        if (type.ShownAt is not null)
        {
            output.Field("_path", "String", "Where a site shows it, from the site's root.", Addresses.PathOf);
        }

        if (type.IsMedia)
        {
            output.Field(
                "url",
                "String",
                "Where it is served. An image takes `w`, `h`, `fit`, `format` and `q`.",
                Addresses.UrlOf
            );
        }
    }

    private void AddMeta(OutputType<ContentNode> output, TypeModel type)
    {
        if (type.Driver is not null)
        {
            output.Field("_meta", "ExternalMeta!", "Its version.", node => node.Entry);
            return;
        }

        output.Field("_meta", "EntryMeta!", "Version, status and dates.", node => node.Entry);
        EditorialTypes.AddFields(output, type, locales);
    }

    private void AddField(OutputType<ContentNode> output, FieldModel field)
    {
        var description = ApiNames.Describe(field) + (field.IsPassword ? " True when one is set." : "");
        if (field.Kind == FieldKind.Reverse)
        {
            var connection = new ApiNames(field.Target).Connection + "!";
            output.Field(field.Name, connection, description, ListArguments.NestedPage(field.Target), LoadedConnection);
            return;
        }

        var item = field.Kind switch
        {
            FieldKind.Value when field.IsRichText => RichTextSchema.Output,
            FieldKind.Value => field.IsPassword ? "Boolean" : values.Scalar(field),
            FieldKind.Blocks => AddUnion(field),
            _ => new ApiNames(field.Target).Type,
        };
        var read = ReaderOf(field);
        output.Field(field.Name, field.IsList ? $"[{item}!]" : item, description, node =>
            node.Item.IsHidden(field) ? null : read(node)
        );
    }

    private static object LoadedConnection(ContentNode node, IResolverContext context) =>
        node.Graph.Extras[(context.Selection, node.Entry!.Id)];

    private static Func<ContentNode, object?> ReaderOf(FieldModel field) =>
        field switch
        {
            { IsPassword: true } => node => node.Get(field) is null ? null : true,
            { IsRichText: true } => node => RichTextSchema.Present(node, field),
            { IsSingleValue: true } => node =>
                node.Get(field) is { } value ? ValueTypes.Present(field.ValueType, value) : null,
            { Kind: FieldKind.Value } => node =>
                Array.ConvertAll(node.Item.GetAll(field, node.View.Locale), value =>
                    ValueTypes.Present(field.ValueType, value)
                ),
            { IsList: true } => node => node.Children(field),
            _ => node => node.Children(field).FirstOrDefault(),
        };

    private string AddUnion(FieldModel field)
    {
        var name = field.BlocksName;
        if (!parts.IsFirstUse(field, name))
        {
            return name;
        }

        var members = field.BlockTypes.ToDictionary(block => block, block => new ApiNames(block).Type);
        parts.Union(
            name,
            field.Family is { } family
                ? $"One block of the family {family.Name}."
                : $"One block of {field.Label.ToLowerInvariant()}.",
            [.. members.Values, nameof(UnknownBlock)],
            block => block is ContentNode node ? members[node.Item.Type] : nameof(UnknownBlock)
        );
        return name;
    }

    private void AddConnection(TypeModel type, ApiNames names)
    {
        parts
            .Object<Connection>(names.Connection, $"A page of {type.PluralLabel.ToLowerInvariant()}.")
            .Field(Connection.NodesField, $"[{names.Type}!]!", "The entries.", page => page.Nodes)
            .Field(Connection.EdgesField, $"[{names.Edge}!]!", "The entries, each with its cursor.", page => page.Edges)
            .Field(Connection.PageInfoField, "PageInfo!", "Where the page lies in its list.", page => page.Page)
            .Field(Connection.TotalField, "Int!", "How many entries match, on all pages.", page => page.TotalCount);
        parts
            .Object<Edge>(names.Edge, "An entry and its place in the list.")
            .Field(Edge.NodeField, names.Type + "!", "The entry.", edge => edge.Node)
            .Field("cursor", "String!", "Pass this as `after` to continue from here.", edge =>
                edge.Page.CursorOf(edge.Node.Entry!)
            );
    }
}
