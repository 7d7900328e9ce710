using System.Text;
using System.Text.Json;
using Platform.Fields;

namespace Platform.PortableText;

/// <summary>Portable Text as HTML. Every tag is ours and every value is escaped, so there is nothing to sanitise.</summary>
internal sealed class HtmlExport(RichTextOptions options)
{
    private static readonly string[] Styles = ["h1", "h2", "h3", "h4", "h5", "h6", "blockquote"];

    public Html Blocks(JsonElement blocks) => Blocks(blocks.EnumerateArray());

    private Html Blocks(IEnumerable<JsonElement> blocks)
    {
        var html = new StringBuilder();
        var lists = new OpenLists(html);
        foreach (var block in blocks)
        {
            if (Parts.TypeOf(block) == Parts.Block && block.TextAt("listItem") is { } kind)
            {
                lists.StartItem(kind == "number" ? "ol" : "ul", Math.Max(block.WholeNumberAt("level") ?? 1, 1));
                html.Append(Text(block, plainTag: null));
                continue;
            }

            lists.CloseAll();
            html.Append(Parts.TypeOf(block) == Parts.Block ? Text(block, "p") : Other(block));
        }

        lists.CloseAll();
        return Html.Trusted(html.ToString());
    }

    private Html Text(JsonElement block, string? plainTag)
    {
        var content = new MarkedText(block, options, Inline).ToHtml();
        var tag = Array.Find(Styles, style => style == block.TextAt("style")) ?? plainTag;
        return tag is null ? content : Html.Of($"<{tag}>{content}</{tag}>");
    }

    private Html Inline(JsonElement child) =>
        options.Block?.Invoke(child)
        ?? (Parts.TypeOf(child) == Parts.Image ? Image(child) : null)
        ?? Html.Of($"{child.TextAt("text")}");

    private Html Other(JsonElement block) =>
        options.Block?.Invoke(block)
        ?? Parts.TypeOf(block) switch
        {
            Parts.Image => Figure(block),
            Parts.Code => Html.Of(
                $"<pre{Attribute("data-language", block.TextAt("language"))}><code>{block.TextAt("code")}</code></pre>"
            ),
            Parts.Table => Table(block),
            Parts.Rule => Html.Trusted("<hr>"),
            _ => Html.Empty,
        };

    private Html Figure(JsonElement block)
    {
        var caption = block.TextAt("caption") is { Length: > 0 } text
            ? Html.Of($"<figcaption>{text}</figcaption>")
            : Html.Empty;
        return Image(block) is { } image ? Html.Of($"<figure>{image}{caption}</figure>") : Html.Empty;
    }

    private Html? Image(JsonElement block)
    {
        var file = block.At(Parts.Resolved);
        var address = options.ImageAddress?.Invoke(block)
            ?? file?.TextAt("url")
            ?? block.TextAt("src")
            ?? block.At("asset")?.TextAt("url");
        if (
            Html.SafeAddress(address) is not { } source
            || (file is { } found && !MediaTypes.IsImage(found.TextAt("contentType")))
        )
        {
            return null;
        }

        var alt = block.TextAt("alt") is { Length: > 0 } own ? own : file?.TextAt("alt");
        Html[] attributes =
        [
            Attribute("width", file?.WholeNumberAt("width")),
            Attribute("height", file?.WholeNumberAt("height")),
            Attribute(HtmlImport.FileAttribute, file?.TextAt("id")),
        ];
        var image = Html.Of($"<img src=\"{source}\" alt=\"{alt}\"{Html.Join(attributes)}>");
        return Html.SafeAddress(block.TextAt("href")) is { } link ? Html.Of($"<a href=\"{link}\">{image}</a>") : image;
    }

    private Html Table(JsonElement table)
    {
        var rows = table.ItemsAt("rows").ToList();
        var headerRows = table.WholeNumberAt("headerRows") ?? 0;
        var head = Rows("thead", "th", [.. rows.Take(headerRows)]);
        return Html.Of($"<table>{head}{Rows("tbody", "td", [.. rows.Skip(headerRows)])}</table>");
    }

    private Html Rows(string section, string cellTag, List<JsonElement> rows)
    {
        var drawn = rows.Select(row =>
            Html.Of($"<tr>{Html.Join(Parts.CellsOf(row).Select(cell => Cell(cellTag, cell)))}</tr>")
        );
        return rows.Count == 0 ? Html.Empty : Html.Of($"<{section}>{Html.Join(drawn)}</{section}>");
    }

    private Html Cell(string tag, JsonElement cell)
    {
        var content = cell.ItemsAt("value").ToList() switch
        {
            [] when cell.TryGetText(out var plain) => Html.Of($"{plain}"),
            [var only] when Parts.TypeOf(only) == Parts.Block && only.At("listItem") is null => Text(only, null),
            var blocks => Blocks(blocks),
        };
        var columns = Attribute("colspan", cell.WholeNumberAt("colSpan"));
        return Html.Of($"<{tag}{columns}{Attribute("rowspan", cell.WholeNumberAt("rowSpan"))}>{content}</{tag}>");
    }

    private static Html Attribute(string name, object? value) =>
        value is null ? Html.Empty : Html.Of($" {name}=\"{value}\"");
}
