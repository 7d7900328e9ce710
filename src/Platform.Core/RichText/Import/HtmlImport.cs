using System.Text.Json.Nodes;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace Platform.PortableText;

/// <summary>HTML as Portable Text. Nothing is loaded or run, and only what is known is carried over besides the words.</summary>
internal sealed class HtmlImport(int depth)
{
    // Our own HTML carries these, so that it can be read back with its references.
    public const string FileAttribute = "data-file";
    public const string EntryAttribute = "data-entry";

    private static readonly HashSet<string> Unseen = [.. "script style template title svg xml noembed".Split(' ')];

    private static readonly HashSet<string> Paragraphs =
    [
        .. "p div section article aside header footer main nav address center form fieldset legend".Split(' '),
        .. "dl dt dd details summary figure figcaption caption table tr td th option".Split(' '),
    ];

    private readonly BlockCollector _blocks = new();
    private readonly HashSet<INode> _usedCaptions = [];
    private int _depth = depth;

    public static JsonArray Convert(string html)
    {
        HtmlLimits.Check(html);
        using var document = new HtmlParser().ParseDocument(html.TrimStart('\uFEFF'));
        return new HtmlImport(depth: 0).Read(document.DocumentElement, new Formatting());
    }

    private JsonArray Read(IElement? root, Formatting formatting)
    {
        AddChildren(root, formatting);
        return _blocks.Finish();
    }

    private void AddChildren(IElement? parent, Formatting formatting)
    {
        if (++_depth > Limits.HtmlDepth)
        {
            throw HtmlLimits.TooDeep();
        }

        foreach (var node in parent?.ChildNodes.AsEnumerable() ?? [])
        {
            if (node is IText text)
            {
                _blocks.AddText(text.Data, formatting);
            }
            else if (
                node is IElement element
                && !Unseen.Contains(element.LocalName)
                && !_usedCaptions.Contains(element)
            )
            {
                AddElement(element, formatting);
            }
        }

        _depth--;
    }

    private void AddElement(IElement element, Formatting outer)
    {
        var style = new InlineStyle(element);
        if (WordLists.IsMarker(style) || IsHidden(element))
        {
            return;
        }

        var block = BlockOf(element, style, outer);
        var formatting = (block ?? outer).Inside(element, style);
        switch (element.LocalName)
        {
            case "br":
                _blocks.AddBreak(formatting);
                break;
            case "hr":
                _blocks.AddObject(new JsonObject { ["_type"] = Parts.Rule });
                break;
            case "img":
                AddImage(element, formatting);
                break;
            case "pre":
                AddCode(element);
                break;
            case "iframe" or "video" or "audio" or "embed" or "object" when AddressOf(element) is { } address:
                _blocks.EndBlock();
                _blocks.AddText(address, formatting with { Link = address });
                _blocks.EndBlock();
                break;
            case "table" when element is IHtmlTableElement table && !outer.IsInTable:
                AddTable(table);
                break;
            case var _ when block is not null:
                _blocks.EndBlock();
                AddChildren(element, formatting);
                _blocks.EndBlock();
                break;
            case var name when Paragraphs.Contains(name):
                _blocks.EndParagraph(formatting);
                AddChildren(element, formatting);
                _blocks.EndParagraph(formatting);
                break;
            default:
                AddChildren(element, formatting);
                break;
        }
    }

    /// <summary>Null for an element that starts no other kind of block.</summary>
    private static Formatting? BlockOf(IElement element, InlineStyle style, Formatting outer)
    {
        var statedLevel = NumberIn(element, "aria-level") ?? NumberIn(element, "data-aria-level");
        return element.LocalName switch
        {
            "h1" or "h2" or "h3" or "h4" or "h5" or "h6" or "blockquote" => outer with { Style = element.LocalName },
            "ul" or "menu" => outer with { ListKind = "bullet", Level = outer.Level + 1 },
            "ol" => outer with { ListKind = "number", Level = outer.Level + 1 },
            "li" => outer with
            {
                Item = element,
                ListKind = outer.ListKind ?? "bullet",
                Level = statedLevel ?? outer.Level,
            },
            "p" when element.GetAttribute("role") == "heading" => outer with
            {
                Style = $"h{Math.Min(statedLevel ?? 2, 6)}",
            },
            "p" when element.ClassList.Contains("MsoTitle") => outer with { Style = "h1" },
            "p" when element.ClassList.Contains("MsoQuote") => outer with { Style = "blockquote" },
            "p" when WordLists.ItemOf(element, style) is var (kind, level) => outer with
            {
                Item = element,
                ListKind = kind,
                Level = level,
            },
            _ => null,
        };
    }

    private void AddImage(IElement element, Formatting formatting)
    {
        var image = new JsonObject { ["_type"] = Parts.Image };
        var alt = element.GetAttribute("alt");
        if (element.GetAttribute(FileAttribute) is { } id)
        {
            image["asset"] = new JsonObject { ["_type"] = "reference", ["_ref"] = id };
        }
        else if (AddressOf(element) is { } address)
        {
            image["src"] = address;
        }
        else
        {
            _blocks.AddText(alt ?? "", formatting);
            return;
        }

        if (!string.IsNullOrWhiteSpace(alt))
        {
            image["alt"] = alt;
        }

        if (formatting.Link is string link)
        {
            image["href"] = link;
        }

        // A caption is plain text, so one that holds more stays a paragraph of its own.
        var figure = element.Ancestors<IElement>().Take(3).FirstOrDefault(outer => outer.LocalName == "figure");
        if (
            figure?.LastElementChild is { LocalName: "figcaption" } caption
            && !caption.Descendants().Any(inner => inner is IHtmlImageElement or IHtmlAnchorElement)
            && _usedCaptions.Add(caption)
        )
        {
            image["caption"] = PlainText.Of(Fields.JsonReading.ToElement(new HtmlImport(_depth).Read(caption, new())));
        }

        _blocks.AddObject(image);
    }

    private void AddCode(IElement element)
    {
        var lines = element.Descendants().Select(CodeOf);
        var code = new JsonObject { ["_type"] = Parts.Code, ["code"] = string.Concat(lines).TrimEnd('\n') };
        const string Prefix = "language-";
        var named = element
            .ClassList.Concat(element.FirstElementChild?.ClassList.AsEnumerable() ?? [])
            .FirstOrDefault(name => name.StartsWith(Prefix, StringComparison.Ordinal));
        if ((element.GetAttribute("data-language") ?? named?[Prefix.Length..]) is { } language)
        {
            code["language"] = language;
        }

        _blocks.AddObject(code);
    }

    private static string? CodeOf(INode node) =>
        node switch
        {
            IText text when !Unseen.Contains(text.ParentElement!.LocalName) => text.Data,
            IHtmlBreakRowElement or IHtmlDivElement { PreviousSibling: IElement } => "\n",
            _ => null,
        };

    private void AddTable(IHtmlTableElement table)
    {
        _blocks.EndBlock();
        AddChildren(table.Caption, new Formatting());

        var rows = table
            .Rows.Where(row => !IsHidden(row))
            .Select(row => row.Cells.Where(cell => !IsHidden(cell)).ToList())
            .Where(cells => cells.Count > 0)
            .ToList();
        var headerRows = rows.TakeWhile(cells => cells.TrueForAll(IsHeader)).Count();
        if (rows.Count > 0)
        {
            _blocks.AddObject(
                new JsonObject
                {
                    ["_type"] = Parts.Table,
                    ["headerRows"] = headerRows,
                    ["rows"] = new JsonArray([.. rows.Select(RowOf)]),
                }
            );
        }

        static bool IsHeader(IElement cell) => cell.LocalName == "th" || cell.Parent?.Parent?.NodeName == "THEAD";
    }

    private JsonObject RowOf(List<IHtmlTableCellElement> cells) =>
        new() { ["_type"] = "row", ["cells"] = new JsonArray([.. cells.Select(CellOf)]) };

    private JsonObject CellOf(IElement element)
    {
        var formatting = new Formatting { IsInTable = true }.Inside(element, new InlineStyle(element));
        var cell = new JsonObject { ["_type"] = "cell", ["value"] = new HtmlImport(_depth).Read(element, formatting) };
        foreach (var name in new[] { "colSpan", "rowSpan" })
        {
            if (NumberIn(element, name.ToLowerInvariant()) is > 1 and var span)
            {
                cell[name] = span;
            }
        }

        return cell;
    }

    private static bool IsHidden(IElement element) =>
        element.HasAttribute("hidden")
        || (new InlineStyle(element) is var style && (style["display"] == "none" || style["visibility"] == "hidden"));

    /// <summary>An image that a script loads late has only a stand-in as its src.</summary>
    private static string? AddressOf(IElement element)
    {
        string?[] candidates =
        [
            element.GetAttribute("data-src"),
            element.GetAttribute("src"),
            element.GetAttribute("srcset")?.Trim().Split(' ')[0],
            element.GetAttribute("data"),
            element.FirstElementChild?.GetAttribute("src"),
        ];
        return candidates
            .Select(address => Html.SafeAddress(address?.Trim()))
            .FirstOrDefault(address => address is not null);
    }

    private static int? NumberIn(IElement element, string attribute) =>
        int.TryParse(element.GetAttribute(attribute), out var number) && number is > 0 and <= 1_000 ? number : null;
}
