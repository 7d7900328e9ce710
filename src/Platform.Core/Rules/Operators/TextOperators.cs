using Platform.Checks;
using static Platform.Rules.RuleValues;

namespace Platform.Rules;

internal static class TextOperators
{
    public static void AddTo(Operators operators)
    {
        operators.Add("cat", values => string.Concat(values.Select(ToText)));
        operators.Add("substr", Substring);
        operators.Add("blank", values => values is [null] || (values is [string text] && text.IsWhiteSpace()));
        operators.Add<string>("trim", text => text.Trim());
        operators.Add<string>("upper", text => text.ToUpperInvariant());
        operators.Add<string>("lower", text => text.ToLowerInvariant());
        operators.Add<string>("digits", Rule.Digits);
        operators.Add("mask", values => values is [string text, string mask] ? Rule.Mask(text, mask) : null);
        operators.Add("startsWith", values =>
            values is [string text, string start] && text.StartsWith(start, StringComparison.Ordinal)
        );
        operators.Add("endsWith", values =>
            values is [string text, string end] && text.EndsWith(end, StringComparison.Ordinal)
        );
        operators.Add("matches", values =>
            values is [string text, string pattern] && PortablePattern.Of(pattern).IsMatch(text)
        );
        operators.Add("replace", values =>
            values is [string text, string { Length: > 0 } old, string with]
                ? text.Replace(old, with, StringComparison.Ordinal)
                : null
        );
    }

    /// <summary>A negative start counts from the end, and a negative length stops that far before it.</summary>
    private static string? Substring(object?[] values)
    {
        if (values is not [string text, Exact first, ..] || first.ToInt(-int.MaxValue, int.MaxValue) is not { } start)
        {
            return null;
        }

        var rest = text[Position(start, text)..];
        if (values.Length == 2)
        {
            return rest;
        }

        return (values[2] as Exact?)?.ToInt(-int.MaxValue, int.MaxValue) is { } length
            ? rest[..Position(length, rest)]
            : null;
    }

    private static int Position(int offset, string text) =>
        Math.Clamp(offset < 0 ? text.Length + offset : offset, 0, text.Length);
}
