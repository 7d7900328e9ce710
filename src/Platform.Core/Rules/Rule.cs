using System.Diagnostics.CodeAnalysis;
using System.Text;
using Platform.Checks;
using Platform.Rules;

namespace Platform;

/// <summary>Functions for the lambdas of a form, which every client can compute. They work in ordinary code too.</summary>
public static class Rule
{
    /// <summary>Whole years from one day to another, such as an age. Null if either is null.</summary>
    public static int? YearsBetween(DateOnly? from, DateOnly? to)
    {
        if ((from, to) is not ({ } first, { } last))
        {
            return null;
        }

        var isBeforeAnniversary = (last.Month, last.Day).CompareTo((first.Month, first.Day)) < 0;
        return last.Year - first.Year - (isBeforeAnniversary ? 1 : 0);
    }

    /// <summary>Raises a number to a power from 0 to 100,000. Null for any other power, or if either is null.</summary>
    /// <exception cref="OverflowException">The result is too large. In a form it is null.</exception>
    public static decimal? Pow(decimal? number, int? power)
    {
        if (number is null || power is not (>= 0 and <= NumberOperators.LargestPower))
        {
            return null;
        }

        var result = 1m;
        foreach (var bit in Convert.ToString(power.Value, 2))
        {
            result *= result;
            result *= bit == '1' ? number.Value : 1;
        }

        return result;
    }

    /// <summary>Rounds as in commerce, with halves away from zero. Null stays null.</summary>
    public static decimal? Round(decimal? number, int places) =>
        number is { } known ? Math.Round(known, places, MidpointRounding.AwayFromZero) : null;

    /// <summary>Whether a text matches a pattern, which is read as JavaScript reads it. False for null.</summary>
    public static bool Matches(string? text, [StringSyntax(StringSyntaxAttribute.Regex)] string pattern) =>
        text is not null && PortablePattern.Of(pattern).IsMatch(text);

    /// <summary>Keeps only the digits 0 to 9.</summary>
    [return: NotNullIfNotNull(nameof(text))]
    public static string? Digits(string? text) => text is null ? null : string.Concat(text.Where(char.IsAsciiDigit));

    /// <summary>
    /// Puts a text's digits in the places of <c>#</c> in a mask such as <c>(###) ###-####</c> or <c>+44 #### ######</c>.
    /// A text that does not fit is left as it is.
    /// </summary>
    [return: NotNullIfNotNull(nameof(text))]
    public static string? Mask(string? text, string mask)
    {
        if (text is null || !text.All(c => char.IsAsciiDigit(c) || " +()./-".Contains(c)))
        {
            return text;
        }

        var digits = Digits(text);
        if (text.StartsWith('+'))
        {
            var country = Digits(mask.Split('#')[0]);
            if (!mask.StartsWith('+') || !digits.StartsWith(country, StringComparison.Ordinal))
            {
                return text;
            }

            digits = digits[country.Length..];
        }

        return digits.Length > 0 && digits.Length <= mask.Count('#') ? Fill(mask, digits) : text;
    }

    private static string Fill(string mask, string digits)
    {
        var filled = new StringBuilder();
        var used = 0;
        while (used < digits.Length)
        {
            var place = mask[filled.Length];
            filled.Append(place == '#' ? digits[used++] : place);
        }

        return filled.ToString();
    }
}
