using System.Text;

namespace Platform.PortableText;

/// <summary>Nests the flat list items of Portable Text. Each open list has an open item.</summary>
internal sealed class OpenLists(StringBuilder html)
{
    private readonly Stack<(string Tag, int Level)> _open = [];

    public void StartItem(string tag, int level)
    {
        while (_open.TryPeek(out var list) && (list.Level > level || (list.Level == level && list.Tag != tag)))
        {
            Close();
        }

        if (_open.TryPeek(out var current) && current.Level == level)
        {
            html.Append("</li><li>");
            return;
        }

        _open.Push((tag, level));
        html.Append('<').Append(tag).Append("><li>");
    }

    public void CloseAll()
    {
        while (_open.Count > 0)
        {
            Close();
        }
    }

    private void Close() => html.Append("</li></").Append(_open.Pop().Tag).Append('>');
}
