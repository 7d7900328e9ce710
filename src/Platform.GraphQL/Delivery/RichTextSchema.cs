using Platform.Fields;

namespace Platform.GraphQL;

internal static class RichTextSchema
{
    public const string Output = "RichText";
    public const string Input = "RichTextInput";

    public static void Add(SchemaParts parts, ContentModel model)
    {
        parts
            .Object<DeliveredText>(Output, "Formatted text.")
            .Field(
                "json",
                "JSON!",
                "Portable Text. Images, links to entries and features' blocks have `_resolved`.",
                text => text.Json
            )
            .Field("html", "String!", "HTML that is safe to put in a page.", text => text.ToHtml().ToString())
            .Field("text", "String!", "Its words, with an empty line between blocks.", text => text.Text);
        parts.Input(
            Input,
            "Formatted text. Give exactly one.",
            new Input("json", "JSON", "Portable Text."),
            new Input("html", "String", "HTML. Markup that has no counterpart keeps its text."),
            new Input("markdown", "String", "CommonMark, with tables and strikethrough.")
        );
        parts.Query.Operation(
            "convertRichText",
            Output,
            "What HTML or Markdown would be stored as. For signed-in callers.",
            [new Input("from", Input + "!", "The text.")],
            async call =>
            {
                if (!call.Caller.IsSignedIn || model.Types.Count == 0)
                {
                    throw call.Caller.Refusal("convert rich text");
                }

                var view = new View(model.Types[0], Stage.Draft, model.Locales.Default);
                return await DeliveredText.LoadAsync(new EntryGraph(call.Session), view, Read(call));
            }
        );
    }

    /// <summary>Loads what one field of these nodes refers to.</summary>
    public static ValueTask LoadAsync(IReadOnlyList<ContentNode> nodes, FieldModel field)
    {
        var loader = new WholeLoader(nodes[0].Graph);
        foreach (var node in nodes)
        {
            foreach (var text in node.Item.GetAll(field, node.View.Locale))
            {
                loader.Gather(node.View, (RichText)text, DeliveredText.OwnReach);
            }
        }

        return loader.LoadAsync();
    }

    public static object? Present(ContentNode node, FieldModel field)
    {
        var texts = Array.ConvertAll(node.Item.GetAll(field, node.View.Locale), text => new DeliveredText(
            node.Graph,
            node.View,
            (RichText)text,
            DeliveredText.OwnReach
        ));
        return field.IsList ? texts : texts.FirstOrDefault();
    }

    private static RichText Read(FieldCall call)
    {
        try
        {
            return RichTextFieldType.ReadInput(call.Json("from")!.Value);
        }
        catch (FormatException error)
        {
            throw new ContentException(new FieldError("from", "type", error.Message));
        }
    }
}
