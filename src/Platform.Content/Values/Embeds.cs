using System.Text.Json;
using Platform.PortableText;

namespace Platform.Content;

/// <summary>What lies inside rich text and other plain values: features' blocks, and references.</summary>
internal static class Embeds
{
    /// <summary>Null for a block that is text, or of a type that is not installed.</summary>
    public static ContentItem? ItemOf(this ContentModel model, JsonElement block) =>
        Parts.TypeOf(block) is { } name and not Parts.Block
        && model.RichTextBlocks.FirstOrDefault(type => type.IsOrWas(name)) is { } known
            ? new RevisionJson(model.Locales).ReadEmbedded(known, block)
            : null;

    public static IEnumerable<ContentItem> ItemsIn(this ContentModel model, RichText text) =>
        text.Json.EnumerateArray().Select(model.ItemOf).OfType<ContentItem>();

    /// <summary>Its images and links to entries.</summary>
    public static IEnumerable<EntryRef> TargetsIn(RichText text) =>
        Parts.All(text.Json.EnumerateArray()).Select(Parts.TargetOf).OfType<EntryRef>();

    /// <summary>The ids of all the entries that a plain value refers to, at any depth.</summary>
    public static IEnumerable<string> IdsIn(this ContentModel model, object value) =>
        value switch
        {
            EntryRef entry => [entry.Id],
            RichText text => TargetsIn(text).Concat<object>(model.ItemsIn(text)).SelectMany(model.IdsIn),
            ContentItem item => item.Type.StoredFields.SelectMany(field =>
                item.GetAll(field, model.Locales.Default)
                    .SelectMany(inner => field.Kind == FieldKind.Reference ? [(string)inner] : model.IdsIn(inner))
            ),
            _ => [],
        };

    /// <summary>Its words, with those of features' blocks.</summary>
    public static string TextOf(this ContentModel model, RichText text) =>
        PlainText.Of(text.Json, block =>
            model.ItemOf(block) is { } item ? string.Join('\n', WordsOf(model, item)) : null
        );

    private static IEnumerable<string> WordsOf(ContentModel model, ContentItem item) =>
        item.Type.StoredFields.SelectMany(field =>
            item.GetAll(field, model.Locales.Default)
                .SelectMany(value =>
                    value switch
                    {
                        ContentItem nested => WordsOf(model, nested),
                        RichText text => [model.TextOf(text)],
                        string words when field is { IsText: true, Searchable: true } => [words],
                        _ => [],
                    }
                )
        );
}
