using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;

namespace Platform.Checks;

/// <summary>
/// An ECMAScript pattern with the <c>u</c> flag, matched in linear time. .NET matches UTF-16 units and has other ideas of
/// <c>\d</c> or <c>$</c>, so code points that the pattern cannot tell apart are given one letter, and .NET matches those.
/// </summary>
internal sealed class PortablePattern
{
    // Patterns come from code, so there are few, and compiling one takes milliseconds.
    private static readonly ConcurrentDictionary<string, PortablePattern> Compiled = [];

    private readonly int[] _starts;
    private readonly char[] _letters;
    private readonly List<(Regex Regex, bool MustMatch)> _clauses;

    private PortablePattern(string pattern)
    {
        var clauses = PatternParser.Parse(pattern);
        var sets = clauses.SelectMany(clause => clause.Parts).OfType<CodePoints>().ToList();
        var bounds = sets.SelectMany(set => set.Ranges).SelectMany(range => new[] { range.From, range.To + 1 });
        _starts = [.. bounds.Append(0).Distinct().Order()];

        var kinds = new Dictionary<string, char>();
        _letters = Array.ConvertAll(_starts, start =>
        {
            var membership = string.Concat(sets.Select(set => set.Contains(start) ? '1' : '0'));
            kinds.TryAdd(membership, (char)('\u0100' + kinds.Count));
            return kinds[membership];
        });
        _clauses = clauses.ConvertAll(clause => (Compile(clause), clause.MustMatch));
    }

    /// <exception cref="NotSupportedException">The pattern is malformed, too large or not portable.</exception>
    public static PortablePattern Of(string pattern) => Compiled.GetOrAdd(pattern, text => new PortablePattern(text));

    public bool IsMatch(string text)
    {
        var letters = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            var found = Array.BinarySearch(_starts, rune.Value);
            letters.Append(_letters[found >= 0 ? found : ~found - 1]);
        }

        var spelt = letters.ToString();
        return _clauses.TrueForAll(clause => clause.Regex.IsMatch(spelt) == clause.MustMatch);
    }

    private Regex Compile(PatternClause clause)
    {
        try
        {
            var parts = clause.Parts.Select(part => part is CodePoints set ? ClassOf(set) : part);
            return new Regex(string.Concat(parts), RegexOptions.NonBacktracking | RegexOptions.CultureInvariant);
        }
        catch (Exception error) when (error is RegexParseException or NotSupportedException)
        {
            throw new NotSupportedException("A count in braces is reversed, or too large (over about 2,000 in all)");
        }
    }

    /// <summary>No code point is spelt "!", which keeps an empty class well-formed.</summary>
    private string ClassOf(CodePoints set) =>
        $"[!{string.Concat(_letters.Where((_, index) => set.Contains(_starts[index])).Distinct())}]";
}
