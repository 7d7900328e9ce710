using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Platform.Checks;

/// <summary>Steps through an ECMAScript pattern, and reads the parts of it that each match one code point.</summary>
internal sealed partial class PatternReader(string pattern)
{
    private int _position;

    public bool IsAtEnd => _position == pattern.Length;

    public bool IsAt(string text) => pattern.AsSpan(_position).StartsWith(text, StringComparison.Ordinal);

    public bool Take(string text)
    {
        var isThere = IsAt(text);
        _position += isThere ? text.Length : 0;
        return isThere;
    }

    /// <summary>The regex must start with <c>\G</c>.</summary>
    public Match? Take(Regex token)
    {
        var match = token.Match(pattern, _position);
        _position += match.Length;
        return match.Success ? match : null;
    }

    public NotSupportedException Mistake(string what) => new($"{what}, at position {_position} of {pattern}");

    public CodePoints ReadCharacter()
    {
        if (Take("."))
        {
            return CodePoints.LineEnd.Complement();
        }

        if (Take("["))
        {
            return ReadClass();
        }

        return "*+?{}]".Contains(pattern[_position])
            ? throw Mistake($"{pattern[_position]} needs a backslash before it, or something to repeat")
            : ReadMember(isInClass: false);
    }

    private CodePoints ReadClass()
    {
        var isNegated = Take("^");
        var ranges = new List<(int, int)>();
        while (!Take("]"))
        {
            var first = ReadMember(isInClass: true);
            if (IsAt("-]") || !Take("-"))
            {
                ranges.AddRange(first.Ranges);
            }
            else if ((first.Only, ReadMember(isInClass: true).Only) is ({ } from, { } to) && from <= to)
            {
                ranges.Add((from, to));
            }
            else
            {
                throw Mistake(@"A range must go up from one character to another; a plain hyphen is \-");
            }
        }

        var set = new CodePoints(ranges);
        return isNegated ? set.Complement() : set;
    }

    private CodePoints ReadMember(bool isInClass)
    {
        if (!Take(@"\"))
        {
            return CodePoints.Of(ReadCodePoint());
        }

        if (Take(Category()) is { } category)
        {
            var set = CodePoints.OfCategory(category.Groups["name"].Value)
                ?? throw Mistake(@"Only general categories, such as \p{L} and \p{Nd}, are the same everywhere");
            return category.Value[0] == 'P' ? set.Complement() : set;
        }

        if (Take(SurrogatePair()) is { } pair)
        {
            return CodePoints.Of(char.ConvertToUtf32((char)Hex(pair.Groups[1]), (char)Hex(pair.Groups[2])));
        }

        if (Take(Numbered()) is { } numbered)
        {
            return CodePoints.Of(Hex(numbered.Groups["hex"]));
        }

        return Take(Control()) is { } control ? CodePoints.Of(control.Value[^1] % 32) : ReadEscape(isInClass);
    }

    private CodePoints ReadEscape(bool isInClass) =>
        ReadCodePoint() switch
        {
            'd' => CodePoints.Digit,
            'D' => CodePoints.Digit.Complement(),
            'w' => CodePoints.Word,
            'W' => CodePoints.Word.Complement(),
            's' => CodePoints.Space,
            'S' => CodePoints.Space.Complement(),
            't' => CodePoints.Of('\t'),
            'n' => CodePoints.Of('\n'),
            'v' => CodePoints.Of('\v'),
            'f' => CodePoints.Of('\f'),
            'r' => CodePoints.Of('\r'),
            'b' when isInClass => CodePoints.Of('\b'),
            '-' when isInClass => CodePoints.Of('-'),
            'b' or 'B' => throw Mistake("A word boundary is not the same in .NET and JavaScript"),
            'k' or (>= '0' and <= '9') => throw Mistake("A back-reference cannot be matched in linear time"),
            var sign when sign < 128 && @"^$\.*+?()[]{}|/".Contains((char)sign) => CodePoints.Of(sign),
            var other => throw Mistake($@"JavaScript does not know \{char.ConvertFromUtf32(other)}"),
        };

    private int ReadCodePoint()
    {
        if (IsAtEnd || !Rune.TryGetRuneAt(pattern, _position, out var rune))
        {
            throw Mistake("The pattern ends too early");
        }

        _position += rune.Utf16SequenceLength;
        return rune.Value;
    }

    private static int Hex(Group digits) =>
        int.Parse(digits.Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"\G[pP]\{(?:gc=|General_Category=)?(?<name>[^}]*)\}")]
    private static partial Regex Category();

    [GeneratedRegex(@"\Gu([Dd][89ABab][0-9A-Fa-f]{2})\\u([Dd][C-Fc-f][0-9A-Fa-f]{2})")]
    private static partial Regex SurrogatePair();

    [GeneratedRegex(
        @"\G(?:x(?<hex>[0-9A-Fa-f]{2})|u(?<hex>[0-9A-Fa-f]{4})|u\{(?<hex>(?:10[0-9A-Fa-f]{4}|[0-9A-Fa-f]{1,5}))\}|(?<hex>0)(?![0-9]))"
    )]
    private static partial Regex Numbered();

    [GeneratedRegex(@"\Gc[A-Za-z]")]
    private static partial Regex Control();
}
