using System.Text.Json;
using Platform.Fields;

namespace Platform.PortableText;

internal static class PlainText
{
    /// <param name="blocks">An array of blocks.</param>
    /// <param name="ofOther">Gives the words of a block whose type is none of ours.</param>
    public static string Of(JsonElement blocks, Func<JsonElement, string?>? ofOther = null) =>
        Join("\n\n", blocks.EnumerateArray().Select(block => OfBlock(block) ?? ofOther?.Invoke(block)));

    private static string? OfBlock(JsonElement block) =>
        Parts.TypeOf(block) switch
        {
            Parts.Block => string.Concat(block.ItemsAt("children").Select(child => child.TextAt("text"))),
            Parts.Code => block.TextAt("code"),
            Parts.Image => block.TextAt("caption"),
            Parts.Table => Join("\n", block.ItemsAt("rows").Select(OfRow)),
            _ => null,
        };

    private static string OfRow(JsonElement row) =>
        string.Join('\t', Parts.CellsOf(row).Select(cell => Join(" ", cell.ItemsAt("value").Select(OfBlock))));

    private static string Join(string between, IEnumerable<string?> texts) =>
        string.Join(between, texts.Where(text => !string.IsNullOrWhiteSpace(text)));
}
