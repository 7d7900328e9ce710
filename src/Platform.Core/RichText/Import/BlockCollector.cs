using System.Text;
using System.Text.Json.Nodes;

namespace Platform.PortableText;

/// <summary>Gathers runs of text into blocks, and treats white space as a browser would.</summary>
internal sealed class BlockCollector
{
    private readonly JsonArray _blocks = [];
    private readonly List<(StringBuilder Text, Formatting Formatting)> _runs = [];
    private bool _breaksLine;

    private char? Last => _runs is [.., var (text, _)] ? text[^1] : null;

    public void AddText(string text, Formatting formatting)
    {
        foreach (var c in text)
        {
            var isSpace = c is ' ' or '\t' or '\n' or '\r' or '\f';
            if (isSpace && (_breaksLine || (!formatting.KeepsSpace && Last is null or ' ' or '\n')))
            {
                continue;
            }

            if (_breaksLine)
            {
                AddBreak(formatting with { Link = null, Decorators = [] });
            }

            Add(isSpace && !formatting.KeepsSpace ? ' ' : c, formatting);
        }
    }

    public void AddBreak(Formatting formatting)
    {
        _breaksLine = false;
        TrimEnd(c => c == ' ');
        if (_runs.Count > 0)
        {
            Add('\n', formatting);
        }
    }

    /// <summary>Portable Text has no paragraphs within a list item, so there they become lines.</summary>
    public void EndParagraph(Formatting formatting)
    {
        if (formatting.Item is not null && _runs is [var (_, first), ..] && first.Item == formatting.Item)
        {
            _breaksLine = true;
            return;
        }

        EndBlock();
    }

    public void EndBlock()
    {
        _breaksLine = false;
        TrimEnd(char.IsWhiteSpace);
        if (_runs.Count > 0)
        {
            _blocks.Add(MakeBlock());
            _runs.Clear();
        }
    }

    public void AddObject(JsonObject block)
    {
        EndBlock();
        _blocks.Add(block);
    }

    public JsonArray Finish()
    {
        EndBlock();
        return _blocks;
    }

    private void Add(char c, Formatting formatting)
    {
        if (_runs is not [.., var (_, last)] || !IsMarkedAlike(last, formatting))
        {
            _runs.Add((new StringBuilder(), formatting));
        }

        _runs[^1].Text.Append(c);
    }

    private static bool IsMarkedAlike(Formatting first, Formatting second) =>
        ReferenceEquals(first, second)
        || (Equals(first.Link, second.Link) && first.Decorators.SetEquals(second.Decorators));

    private void TrimEnd(Func<char, bool> isTrimmed)
    {
        while (Last is { } last && isTrimmed(last))
        {
            if (--_runs[^1].Text.Length == 0)
            {
                _runs.RemoveAt(_runs.Count - 1);
            }
        }
    }

    private JsonObject MakeBlock()
    {
        var links = new OrderedDictionary<object, string>();
        var children = new JsonArray();
        foreach (var (text, formatting) in _runs)
        {
            var marks = new JsonArray([.. formatting.Decorators.Select(name => (JsonNode)name)]);
            if (formatting.Link is { } link)
            {
                links.TryAdd(link, $"link{links.Count}");
                marks.Add(links[link]);
            }

            children.Add(
                new JsonObject
                {
                    ["_type"] = Parts.Span,
                    ["text"] = text.ToString(),
                    ["marks"] = marks,
                }
            );
        }

        var first = _runs[0].Formatting;
        var block = new JsonObject
        {
            ["_type"] = Parts.Block,
            ["style"] = first.Style,
            ["markDefs"] = new JsonArray([.. links.Select(link => Annotation(link.Value, link.Key))]),
            ["children"] = children,
        };
        if (first.Item is not null)
        {
            block["listItem"] = first.ListKind;
            block["level"] = Math.Clamp(first.Level, 1, Limits.RichTextLevels);
        }

        return block;
    }

    private static JsonObject Annotation(string key, object link)
    {
        var annotation = new JsonObject { ["_type"] = link is EntryRef ? Parts.EntryLink : Parts.Link, ["_key"] = key };
        if (link is EntryRef entry)
        {
            annotation["type"] = entry.Type;
            annotation["id"] = entry.Id;
        }
        else
        {
            annotation["href"] = (string)link;
        }

        return annotation;
    }
}
