using System.Text.RegularExpressions;

namespace Platform.Checks;

/// <summary>One expression in .NET's syntax. Each part is a string of that syntax, or <see cref="CodePoints"/>.</summary>
internal sealed record PatternClause(List<object> Parts, bool MustMatch);

/// <summary>
/// Turns an ECMAScript pattern into clauses that need no backtracking. Look-aheads right after <c>^</c>, as in a password
/// rule, become clauses of their own; any other look-around is refused.
/// </summary>
internal sealed partial class PatternParser
{
    private const string Start = @"\A";
    private const string Open = "(?:";

    private readonly PatternReader _reader;
    private readonly List<PatternClause> _clauses = [];

    private PatternParser(string pattern)
    {
        _reader = new PatternReader(pattern);
    }

    /// <exception cref="NotSupportedException">The pattern is malformed, or not portable.</exception>
    public static List<PatternClause> Parse(string pattern)
    {
        var parser = new PatternParser(pattern);
        var parts = new List<object>();
        parser.ReadAlternatives(parts);
        return parser._reader.IsAtEnd
            ? [.. parser._clauses, new PatternClause(parts, MustMatch: true)]
            : throw parser._reader.Mistake("A ) closes nothing");
    }

    private void ReadAlternatives(List<object> parts)
    {
        var clausesBefore = _clauses.Count;
        var hasChoice = false;
        while (!_reader.IsAtEnd && !_reader.IsAt(")"))
        {
            if (_reader.Take("|"))
            {
                parts.Add("|");
                hasChoice = true;
            }
            else
            {
                ReadTerm(parts);
            }
        }

        RefuseLookAround(hasChoice && _clauses.Count > clausesBefore);
    }

    private void ReadTerm(List<object> parts)
    {
        if (_reader.Take(Anchor()) is { } anchor)
        {
            parts.Add(anchor.Value == "^" ? Start : @"\z");
            return;
        }

        if (_reader.Take(LookAround()) is { } look)
        {
            var isAtStart = parts.Contains(Start) && parts.TrueForAll(part => part is Start or Open);
            RefuseLookAround(!isAtStart || look.Value.Contains('<'));
            List<object> ahead = [Start, "(?n:"];
            ReadGroup(ahead);
            _clauses.Add(new PatternClause(ahead, MustMatch: look.Value.EndsWith('=')));
            return;
        }

        var clausesBefore = _clauses.Count;
        if (_reader.Take(GroupStart()) is not null)
        {
            parts.Add(Open);
            ReadGroup(parts);
        }
        else
        {
            parts.Add(_reader.ReadCharacter());
        }

        if (_reader.Take(Quantifier()) is { } quantifier)
        {
            RefuseLookAround(_clauses.Count > clausesBefore);
            parts.Add(quantifier.Value);
        }
    }

    private void ReadGroup(List<object> parts)
    {
        ReadAlternatives(parts);
        parts.Add(_reader.Take(")") ? ")" : throw _reader.Mistake("A ( is never closed"));
    }

    private void RefuseLookAround(bool isMisplaced)
    {
        if (isMisplaced)
        {
            throw _reader.Mistake("Look-around can only be matched in linear time as a look-ahead right after ^");
        }
    }

    [GeneratedRegex(@"\G[\^$]")]
    private static partial Regex Anchor();

    [GeneratedRegex(@"\G\(\?<?[=!]")]
    private static partial Regex LookAround();

    [GeneratedRegex(@"\G\((?:\?:|\?<[A-Za-z_][A-Za-z0-9_]*>)?")]
    private static partial Regex GroupStart();

    [GeneratedRegex(@"\G(?:[*+?]|\{[0-9]+(?:,[0-9]*)?\})\??")]
    private static partial Regex Quantifier();
}
