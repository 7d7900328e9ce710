using System.Text.Json;
using Platform.Fields;

namespace Platform.PortableText;

/// <summary>The names in Portable Text, and the ways through it. Each is safe with JSON of any shape.</summary>
internal static class Parts
{
    public const string Block = "block";
    public const string Span = "span";
    public const string Image = "image";
    public const string Code = "code";
    public const string Table = "table";
    public const string Rule = "horizontal-rule";
    public const string Link = "link";
    public const string EntryLink = "entryLink";

    /// <summary>What a reference leads to. It is added on the way out, and never stored.</summary>
    public const string Resolved = "_resolved";

    public static string? TypeOf(JsonElement part) => part.TextAt("_type");

    /// <summary>The entry that an image or a link refers to.</summary>
    public static EntryRef? TargetOf(JsonElement part) =>
        TypeOf(part) switch
        {
            Image when part.At("asset")?.TextAt("_ref") is { } id => new EntryRef(MediaFile.TypeName, id),
            EntryLink when part.TextAt("type") is { } type && part.TextAt("id") is { } id => new EntryRef(type, id),
            _ => null,
        };

    /// <summary>Every block, child and annotation, also in tables.</summary>
    public static IEnumerable<JsonElement> All(IEnumerable<JsonElement> blocks) =>
        blocks.SelectMany(block =>
            TypeOf(block) switch
            {
                Block => block.ItemsAt("children").Concat(block.ItemsAt("markDefs")),
                Table => All(block.ItemsAt("rows").SelectMany(CellsOf).SelectMany(cell => cell.ItemsAt("value"))),
                _ => [block],
            }
        );

    public static IEnumerable<JsonElement> CellsOf(JsonElement row) => row.ItemsAt("cells");
}
