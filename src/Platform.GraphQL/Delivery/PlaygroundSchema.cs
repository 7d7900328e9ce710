using System.Text.Json;
using Platform.Fields;

namespace Platform.GraphQL;

/// <summary>Every type that renderers draw, with its layouts and an example.</summary>
internal static class PlaygroundSchema
{
    public static void Add(SchemaParts parts, ContentModel model)
    {
        parts
            .Object<Offer>("PlaygroundLayout", "A layout that suits a type.")
            .Field("name", "String!", "Its type's name.", offer => offer.Layout.Name)
            .Field("label", "String!", "What it is called.", offer => offer.Layout.Label)
            .Field("feature", "String!", "The feature that declares it.", offer => offer.Layout.Owner.Name)
            .Field("isDefault", "Boolean!", "Whether an item that has none gets it.", offer => offer.IsDefault);
        parts
            .Object<Exhibit>("PlaygroundType", "A type that renderers draw.")
            .Field("name", "String!", "Its stored name.", exhibit => exhibit.Type.Name)
            .Field("label", "String!", "What it is called.", exhibit => exhibit.Type.Label)
            .Field("feature", "String!", "The feature that declares it.", exhibit => exhibit.Type.Owner.Name)
            .Field("featureTitle", "String!", "That feature's title.", exhibit => exhibit.Type.Owner.Title)
            .Field("isDocument", "Boolean!", "Whether it has entries.", exhibit => exhibit.Type.IsDocument)
            .Field("layouts", "[PlaygroundLayout!]!", "Its own layouts.", exhibit => OffersFor(exhibit.Type))
            .Field("example", "JSON!", "A patch for `previewEntry`.", exhibit => exhibit.Example);
        parts.Query.Operation(
            "playground",
            "[PlaygroundType!]!",
            "The types that renderers draw. For signed-in callers.",
            [],
            async call =>
            {
                var caller = call.Caller.IsSignedIn ? call.Caller : throw call.Caller.Refusal("see the playground");
                var examples = new Examples(model, call.Session, call.Service<TimeProvider>());
                var exhibits = new List<Exhibit>();
                var drawn = model.Features.SelectMany(feature =>
                    model
                        .Types.Where(type => type.Owner == feature && Examples.IsDrawn(type))
                        .OrderBy(type => type.LayoutField is null)
                        .ThenBy(type => type.Label, StringComparer.Ordinal)
                );
                foreach (var type in drawn.Where(type => !type.IsDocument || caller.CanRead(type, Stage.Draft)))
                {
                    exhibits.Add(new Exhibit(type, (await examples.OfAsync(type)).ToElement()));
                }

                return exhibits;
            }
        );
    }

    private static List<Offer> OffersFor(TypeModel type) =>
        [
            .. (type.LayoutField?.BlockTypes ?? [])
                .Where(layout => !layout.SuitsEveryType)
                .Select(layout => new Offer(layout, layout == type.DefaultLayout)),
        ];

    private sealed record Exhibit(TypeModel Type, JsonElement Example);

    private sealed record Offer(TypeModel Layout, bool IsDefault);
}
