using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Platform.Checks;

/// <summary>
/// Host names by RFC 1123, with the main rules of RFC 5892 for punycode labels. The runtime's own IDNA support follows
/// laxer rules than those, and a browser's differ again.
/// </summary>
internal static partial class HostNames
{
    private const string AcePrefix = "xn--";
    private const string Permitted = "-\u00B7\u0375\u05F3\u05F4\u06FD\u06FE\u0F0B\u200C\u200D\u3007\u30FB";
    private const string Virama =
        @"[\u094D\u09CD\u0A4D\u0ACD\u0B4D\u0BCD\u0C4D\u0CCD\u0D4D\u0DCA\u0E3A\u0F84\u1039\u17D2]";
    private const string Arabic = @"[\u0620-\u06FF]";

    public static bool IsValid(string text) => text.Length <= 253 && text.Split('.').All(IsLabel);

    private static bool IsLabel(string label)
    {
        if (!Label().IsMatch(label))
        {
            return false;
        }

        return !label.StartsWith(AcePrefix, StringComparison.OrdinalIgnoreCase)
            || (Decode(label[AcePrefix.Length..].ToLowerInvariant()) is { } decoded && IsUnicodeLabel(decoded));
    }

    private static bool IsUnicodeLabel(List<Rune> label)
    {
        var text = string.Concat(label);
        return !Ascii.IsValid(text)
            && !IsMark(label[0])
            && label.TrueForAll(rune => IsLetterOrDigit(rune) || IsMark(rune) || Permitted.Contains(rune.ToString()))
            && !OutOfPlace().IsMatch(text);
    }

    private static bool IsLetterOrDigit(Rune rune) =>
        Rune.GetUnicodeCategory(rune)
            is UnicodeCategory.LowercaseLetter
                or UnicodeCategory.OtherLetter
                or UnicodeCategory.ModifierLetter
                or UnicodeCategory.DecimalDigitNumber;

    private static bool IsMark(Rune rune) =>
        Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    /// <summary>Punycode, by RFC 3492. Null when it is malformed.</summary>
    private static List<Rune>? Decode(string encoded)
    {
        var hyphen = encoded.LastIndexOf('-');
        var decoded = encoded[..Math.Max(hyphen, 0)].EnumerateRunes().ToList();
        var digits = new Queue<char>(encoded[(hyphen + 1)..]);
        long code = 128;
        long position = 0;
        long bias = 72;
        for (var isFirst = true; digits.Count > 0; isFirst = false)
        {
            if (ReadDelta(digits, bias) is not { } delta)
            {
                return null;
            }

            var length = decoded.Count + 1;
            bias = Adapt(delta / (isFirst ? 700 : 2), length);
            code += (position + delta) / length;
            position = (position + delta) % length;
            if (code > 0x10FFFF || !Rune.IsValid((int)code))
            {
                return null;
            }

            decoded.Insert((int)position++, new Rune((int)code));
        }

        return decoded;
    }

    private static long? ReadDelta(Queue<char> digits, long bias)
    {
        long delta = 0;
        long weight = 1;
        for (var step = 36; weight <= int.MaxValue && digits.TryDequeue(out var letter); step += 36)
        {
            var digit = char.IsAsciiDigit(letter) ? letter - '0' + 26 : letter - 'a';
            var threshold = Math.Clamp(step - bias, 1, 26);
            delta += digit * weight;
            if (digit < threshold)
            {
                return delta;
            }

            weight *= 36 - threshold;
        }

        return null;
    }

    private static long Adapt(long damped, int length)
    {
        var delta = damped + (damped / length);
        var bias = 0;
        while (delta > 455)
        {
            delta /= 35;
            bias += 36;
        }

        return bias + (36 * delta / (delta + 38));
    }

    [GeneratedRegex(@"^[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?\z")]
    private static partial Regex Label();

    // In turn: hyphens; characters that are never allowed; the middle dot, keraia and geresh; the katakana middle dot;
    // two kinds of Arabic digit together; the joiners.
    [GeneratedRegex(
        @"^-|-\z|^..--"
            + @"|[\u0640\u07FA\u302E\u302F\u3031-\u3035\u303B]"
            + @"|(?<!l)\u00B7|\u00B7(?!l)|\u0375(?![\u0370-\u03FF])|(?<![\u0590-\u05FF])[\u05F3\u05F4]"
            + @"|^(?!.*[\u3041-\u30FA\u3400-\u9FFF]).*\u30FB"
            + @"|^(?=.*[\u0660-\u0669]).*[\u06F0-\u06F9]"
            + $@"|(?<!{Virama})(?:\u200D|(?<!{Arabic})\u200C|\u200C(?!{Arabic}))"
    )]
    private static partial Regex OutOfPlace();
}
