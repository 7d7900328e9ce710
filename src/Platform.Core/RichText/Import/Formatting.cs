using System.Collections.Immutable;
using AngleSharp.Dom;

namespace Platform.PortableText;

/// <summary>What the elements around a text say of it.</summary>
internal sealed record Formatting
{
    private static readonly Dictionary<string, string> DecoratorOfTag = new()
    {
        ["b"] = "strong",
        ["strong"] = "strong",
        ["i"] = "em",
        ["em"] = "em",
        ["cite"] = "em",
        ["u"] = "underline",
        ["ins"] = "underline",
        ["s"] = "strike-through",
        ["strike"] = "strike-through",
        ["del"] = "strike-through",
        ["code"] = "code",
        ["kbd"] = "code",
        ["samp"] = "code",
        ["tt"] = "code",
        ["sub"] = "sub",
        ["sup"] = "sup",
    };

    public ImmutableSortedSet<string> Decorators { get; init; } = [];

    /// <summary>An address, or an <see cref="EntryRef"/>.</summary>
    public object? Link { get; init; }

    public string Style { get; init; } = "normal";

    /// <summary>The kind of the nearest list, whose items may be still to come.</summary>
    public string? ListKind { get; init; }

    public int Level { get; init; }

    /// <summary>The element that is the list item.</summary>
    public IElement? Item { get; init; }

    public bool KeepsSpace { get; init; }

    public bool IsInTable { get; init; }

    private bool IsHeading => Style is ['h', _];

    /// <summary>An inline style has the last word: Google Docs wraps everything in a b that is not bold.</summary>
    public Formatting Inside(IElement element, InlineStyle style)
    {
        var decorators = DecoratorOfTag.TryGetValue(element.LocalName, out var own) ? Decorators.Add(own) : Decorators;
        if (style["font-weight"] is { } weight)
        {
            var isBold = weight is "bold" or "bolder" || (int.TryParse(weight, out var number) && number >= 600);
            decorators = isBold && !IsHeading ? decorators.Add("strong") : decorators.Remove("strong");
        }

        if (style["font-style"] is { } slant)
        {
            decorators = slant is "italic" or "oblique" ? decorators.Add("em") : decorators.Remove("em");
        }

        var lines = $"{style["text-decoration"]} {style["text-decoration-line"]}";
        decorators = lines.Contains("underline") ? decorators.Add("underline") : decorators;
        decorators = lines.Contains("line-through") ? decorators.Add("strike-through") : decorators;
        decorators = style["vertical-align"] switch
        {
            "sub" => decorators.Add("sub"),
            "super" => decorators.Add("sup"),
            _ => decorators,
        };

        var link = element.LocalName == "a" ? LinkOf(element) : Link;
        return this with
        {
            // Word processors underline a link by hand.
            Decorators = link is null ? decorators : decorators.Remove("underline"),
            Link = link,
            KeepsSpace = style["white-space"] is { } space
                ? space.StartsWith("pre", StringComparison.Ordinal)
                : KeepsSpace,
        };
    }

    private static object? LinkOf(IElement anchor) =>
        anchor.GetAttribute(HtmlImport.EntryAttribute)?.Split(':', 2) is [var type, var id]
            ? new EntryRef(type, id)
            : Html.SafeAddress(anchor.GetAttribute("href")?.Trim());
}

/// <summary>An element's style attribute, in lower case.</summary>
internal sealed class InlineStyle
{
    private readonly Dictionary<string, string> _values = [];

    public InlineStyle(IElement element)
    {
        foreach (var declaration in element.GetAttribute("style")?.ToLowerInvariant().Split(';') ?? [])
        {
            if (declaration.Split(':', 2, StringSplitOptions.TrimEntries) is [var name, var value])
            {
                _values[name] = value.Replace("!important", "").Trim();
            }
        }
    }

    public string? this[string name] => _values.GetValueOrDefault(name);
}
