using System.Text.Json;
using System.Text.Json.Nodes;
using Platform.Fields;

namespace Platform.PortableText;

/// <summary>Checks Portable Text on its way in, and changes as little as it can.</summary>
internal static class Intake
{
    private static readonly string[] ImageAddresses = ["src", "href"];

    public static JsonElement Of(JsonElement json)
    {
        if (json.ValueKind is not (JsonValueKind.Array or JsonValueKind.Object))
        {
            throw new FormatException("Portable Text is an array of blocks.");
        }

        if (!JsonFieldType.IsSound(json, depth: 1))
        {
            throw new FormatException($"Expected {new JsonFieldType().Expected}.");
        }

        var node = json.ToNode()!;
        return Of(node as JsonArray ?? [node]);
    }

    public static JsonElement Of(JsonArray blocks)
    {
        TakeBlocks(blocks, "json");
        return blocks.ToElement();
    }

    private static void TakeBlocks(JsonNode? blocks, string path)
    {
        foreach (var (block, place) in Keyed(blocks, path, needsType: true))
        {
            switch (TextOf(block["_type"]))
            {
                case Parts.Block:
                    TakeText(block, place);
                    break;
                case Parts.Table:
                    TakeTable(block, place);
                    break;
                default:
                    TakeNested(block, place);
                    break;
            }
        }
    }

    /// <summary>A feature's block may hold rich text of its own, at any depth.</summary>
    private static void TakeNested(JsonNode? node, string path)
    {
        if (node is JsonObject { Count: 1 } text && text[RichTextFieldType.JsonMember] is JsonArray blocks)
        {
            TakeBlocks(blocks, $"{path}.json");
            return;
        }

        foreach (var inner in (node as JsonObject)?.Select(member => member.Value) ?? node as JsonArray ?? [])
        {
            TakeNested(inner, path);
        }
    }

    private static void TakeText(JsonObject block, string path)
    {
        var unsafeLinks = Keyed(block["markDefs"], $"{path}.markDefs", needsType: true)
            .Select(annotation => annotation.Part)
            .Where(annotation => IsUnsafe(annotation["href"]))
            .ToHashSet<JsonNode?>();
        var dropped = unsafeLinks.Select(link => TextOf(link!["_key"])).ToHashSet();
        block["markDefs"]?.AsArray().RemoveAll(unsafeLinks.Contains);

        foreach (var (child, place) in Keyed(block["children"], $"{path}.children", needsType: true))
        {
            if (TextOf(child["_type"]) != Parts.Span)
            {
                continue;
            }

            var marks = child["marks"] ?? new JsonArray();
            if (
                TextOf(child["text"]) is null
                || marks is not JsonArray names
                || names.Any(name => TextOf(name) is null)
            )
            {
                throw new FormatException(
                    $"{place} is a span, so it needs a text, and marks that are a list of names."
                );
            }

            if (names.Count > Limits.RichTextMarks)
            {
                throw new FormatException($"{place} has more than {Limits.RichTextMarks} marks.");
            }

            names.RemoveAll(name => dropped.Contains(TextOf(name)));
        }
    }

    private static void TakeTable(JsonObject table, string path)
    {
        foreach (var (row, rowPlace) in Keyed(table["rows"], $"{path}.rows", needsType: false))
        {
            // Other editors' tables have plain texts for cells. They are kept, as anything unknown is.
            if (row["cells"] is JsonArray cells && cells.All(cell => cell is JsonObject))
            {
                foreach (var (cell, place) in Keyed(cells, $"{rowPlace}.cells", needsType: false))
                {
                    TakeBlocks(cell["value"], $"{place}.value");
                }
            }
        }
    }

    /// <summary>A made key follows from the position, so that saving the same text again makes no new version.</summary>
    private static List<(JsonObject Part, string Place)> Keyed(JsonNode? list, string path, bool needsType)
    {
        if (list is not (null or JsonArray))
        {
            throw new FormatException($"{path} must be an array.");
        }

        var items = list?.AsArray() ?? [];
        var taken = items.OfType<JsonObject>().Select(part => TextOf(part["_key"])).ToHashSet();
        var seen = new HashSet<string>();
        var parts = new List<(JsonObject, string)>();
        foreach (var (index, item) in items.Index())
        {
            if (item is not JsonObject part || (needsType && TextOf(part["_type"]) is null))
            {
                throw new FormatException($"{path}.{index} must be an object with a _type.");
            }

            if (TextOf(part["_key"]) is not { Length: > 0 } key || !seen.Add(key))
            {
                var made = $"k{index}";
                while (!taken.Add(made))
                {
                    made += "x";
                }

                part["_key"] = made;
            }

            part.Remove(Parts.Resolved);
            foreach (var address in TextOf(part["_type"]) == Parts.Image ? ImageAddresses : [])
            {
                if (IsUnsafe(part[address]))
                {
                    part.Remove(address);
                }
            }

            parts.Add((part, $"{path}.{index}"));
        }

        return parts;
    }

    // An array or object would become text in a renderer that does not look twice.
    private static bool IsUnsafe(JsonNode? address) =>
        address is not null && TextOf(address) is var text && text != "" && Html.SafeAddress(text) is null;

    private static string? TextOf(JsonNode? node) =>
        node is JsonValue value && value.TryGetValue(out string? text) ? text : null;
}
