using System.Text.Json;
using Platform.Fields;

namespace Platform.PortableText;

/// <summary>Draws a block's children. The mark that runs longest is the outermost, so a link is not cut in pieces.</summary>
internal sealed class MarkedText
{
    private static readonly OrderedDictionary<string, (string Start, string End)> Decorators = new()
    {
        ["strong"] = ("<strong>", "</strong>"),
        ["em"] = ("<em>", "</em>"),
        ["code"] = ("<code>", "</code>"),
        ["underline"] = ("<span style=\"text-decoration:underline;\">", "</span>"),
        ["strike-through"] = ("<del>", "</del>"),
        ["sub"] = ("<sub>", "</sub>"),
        ["sup"] = ("<sup>", "</sup>"),
    };

    private readonly RichTextOptions _options;
    private readonly Func<JsonElement, Html> _drawObject;
    private readonly JsonElement[] _children;
    private readonly HashSet<string>[] _marks;
    private readonly Dictionary<string, JsonElement> _annotations = [];

    public MarkedText(JsonElement block, RichTextOptions options, Func<JsonElement, Html> drawObject)
    {
        _options = options;
        _drawObject = drawObject;
        _children = [.. block.ItemsAt("children")];
        _marks = Array.ConvertAll(_children, child =>
            child.ItemsAt("marks").Take(Limits.RichTextMarks).Select(mark => mark.ToString()).ToHashSet()
        );
        foreach (var annotation in block.ItemsAt("markDefs"))
        {
            _annotations[annotation.TextAt("_key") ?? ""] = annotation;
        }
    }

    public Html ToHtml() => Draw(0, _children.Length);

    private Html Draw(int start, int end)
    {
        var parts = new List<Html>();
        while (start < end)
        {
            var runs =
                from mark in _marks[start]
                let stop = EndOfRun(mark, start, end)
                orderby stop descending, Decorators.IndexOf(mark)
                select (Mark: mark, Stop: stop);
            if (runs.FirstOrDefault() is not ({ } outermost, var runEnd))
            {
                parts.Add(DrawChild(_children[start++]));
                continue;
            }

            Array.ForEach(_marks[start..runEnd], marks => marks.Remove(outermost));
            parts.Add(Wrap(outermost, Draw(start, runEnd)));
            start = runEnd;
        }

        return Html.Join(parts);
    }

    private int EndOfRun(string mark, int start, int end)
    {
        var stop = Array.FindIndex(_marks, start, end - start, marks => !marks.Contains(mark));
        return stop < 0 ? end : stop;
    }

    private Html DrawChild(JsonElement child) =>
        Parts.TypeOf(child) == Parts.Span
            ? Html.Trusted(Html.Escape(child.TextAt("text") ?? "").Replace("\n", "<br>"))
            : _drawObject(child);

    private Html Wrap(string mark, Html content)
    {
        if (_annotations.TryGetValue(mark, out var annotation))
        {
            return _options.Annotation?.Invoke(annotation, content) ?? Annotate(annotation, content);
        }

        var (start, end) = Decorators.GetValueOrDefault(mark, ("<span>", "</span>"));
        return Html.Trusted($"{start}{content}{end}");
    }

    private static Html Annotate(JsonElement annotation, Html content)
    {
        if (Parts.TargetOf(annotation) is { } target)
        {
            return Html.SafeAddress(annotation.At(Parts.Resolved)?.TextAt("_path")) is { } path
                ? Html.Of($"<a href=\"{path}\" {HtmlImport.EntryAttribute}=\"{target.Type}:{target.Id}\">{content}</a>")
                : content;
        }

        return Html.SafeAddress(annotation.TextAt("href")) is { } address
            ? Html.Of($"<a href=\"{address}\">{content}</a>")
            : Html.Of($"<span>{content}</span>");
    }
}
