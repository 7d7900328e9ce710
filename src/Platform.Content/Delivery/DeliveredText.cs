using System.Text.Json;
using Microsoft.Extensions.Logging;
using Platform.PortableText;

namespace Platform.Content;

/// <summary>Rich text as one caller gets it, once <see cref="WholeLoader"/> has loaded what it refers to.</summary>
internal sealed class DeliveredText(EntryGraph graph, View view, RichText text, Reach reach)
{
    /// <summary>The reach of rich text that is asked for by itself.</summary>
    public static readonly Reach OwnReach = Reach.Of(1);

    private static readonly string[] Holders = ["children", "markDefs", "rows", "cells", "value"];

    private readonly ContentModel _model = view.Type.Model;
    private JsonElement? _json;

    public JsonElement Json => _json ??= WholeJson.Capture(writer => WriteParts(writer, text.Json, isTop: true));

    public string Text => _model.TextOf(text);

    public static async ValueTask<DeliveredText> LoadAsync(EntryGraph graph, View view, RichText text)
    {
        var loader = new WholeLoader(graph);
        loader.Gather(view, text, OwnReach);
        await loader.LoadAsync();
        return new DeliveredText(graph, view, text, OwnReach);
    }

    public Html ToHtml(RichTextOptions? options = null)
    {
        options ??= new RichTextOptions();
        return new HtmlExport(
            options with
            {
                Block = block => options.Block?.Invoke(block) ?? OfFeature(block),
            }
        ).Blocks(Json);
    }

    private Html? OfFeature(JsonElement block)
    {
        if (_model.ItemOf(block) is not { } item)
        {
            return null;
        }

        try
        {
            return (TypedBridge.InstanceOf(item, _model.Locales.Default) as IRichTextBlock)?.ToHtml();
        }
        catch (Exception error) when (graph.Session.Logger is { } logger)
        {
            logger.LogError(
                error,
                "A block of the type {Type} failed to give its HTML, and is left out.",
                item.Type.Name
            );
            return null;
        }
    }

    private void WriteParts(Utf8JsonWriter writer, JsonElement parts, bool isTop)
    {
        writer.WriteStartArray();
        foreach (var part in parts.EnumerateArray())
        {
            if (part.ValueKind == JsonValueKind.Object)
            {
                WritePart(writer, part, isTop ? _model.ItemOf(part) : null);
            }
            else
            {
                part.WriteTo(writer);
            }
        }

        writer.WriteEndArray();
    }

    private void WritePart(Utf8JsonWriter writer, JsonElement part, ContentItem? item)
    {
        writer.WriteStartObject();
        foreach (var member in part.EnumerateObject().Where(member => !member.NameEquals(Parts.Resolved)))
        {
            if (item is null && member.Value.ValueKind == JsonValueKind.Array && Holders.Contains(member.Name))
            {
                writer.WritePropertyName(member.Name);
                WriteParts(writer, member.Value, isTop: false);
            }
            else
            {
                member.WriteTo(writer);
            }
        }

        if (item is not null)
        {
            writer.WritePropertyName(Parts.Resolved);
            WholeJson.WriteNode(writer, new ContentNode(graph, view, item, null), reach);
        }
        else if (Parts.TargetOf(part) is { } target && graph.Find(view, target) is { } found)
        {
            writer.WritePropertyName(Parts.Resolved);
            WholeJson.WriteTarget(writer, found, reach, isLink: Parts.TypeOf(part) == Parts.EntryLink);
        }

        writer.WriteEndObject();
    }
}
