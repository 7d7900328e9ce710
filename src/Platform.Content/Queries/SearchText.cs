using System.Globalization;
using System.Text;

namespace Platform.Content;

/// <summary>
/// Splits text into the terms that search compares. Both the stored text and the query go through here, so every
/// database finds the same entries, and nothing in a query can be an operator.
/// </summary>
internal static class SearchText
{
    private const int TermLength = 48;

    private static readonly (string Letter, string Plain)[] Unaccented =
    [
        ("ß", "ss"),
        ("æ", "ae"),
        ("œ", "oe"),
        ("ø", "o"),
        ("ł", "l"),
        ("đ", "d"),
        ("ð", "d"),
        ("þ", "th"),
        ("ı", "i"),
    ];

    /// <summary>In a script without spaces, each character is a term, and so is each pair of neighbours.</summary>
    public static IEnumerable<string> TermsOfText(string text) =>
        Runs(text).SelectMany(run => run.IsUnspaced ? Characters(run.Text).Concat(Pairs(run.Text)) : [Cut(run.Text)]);

    /// <summary>The terms that must all occur. The last may be only the start of a word, since it may still be being typed.</summary>
    public static List<SearchTerm> TermsOfQuery(string query)
    {
        var runs = Runs(query);
        var terms = new List<SearchTerm>();
        foreach (var (index, run) in runs.Index())
        {
            var texts = run.IsUnspaced ? Pairs(run.Text).DefaultIfEmpty(run.Text) : [Cut(run.Text)];
            terms.AddRange(
                texts.Select(text => new SearchTerm(text, IsPrefix: !run.IsUnspaced && index == runs.Count - 1))
            );
        }

        return [.. terms.Distinct()];
    }

    private static List<(string Text, bool IsUnspaced)> Runs(string text)
    {
        var runs = new List<(string, bool)>();
        var run = new StringBuilder();
        var isUnspaced = false;
        foreach (var rune in Fold(text).EnumerateRunes())
        {
            var isPartOfWord = Rune.IsLetterOrDigit(rune) || (run.Length > 0 && IsMark(rune));
            if (!isPartOfWord || (!IsMark(rune) && IsUnspaced(rune) != isUnspaced))
            {
                EndRun();
                isUnspaced = IsUnspaced(rune);
            }

            if (isPartOfWord)
            {
                run.Append(rune);
            }
        }

        EndRun();
        return runs;

        void EndRun()
        {
            if (run.Length > 0)
            {
                runs.Add((run.ToString(), isUnspaced));
                run.Clear();
            }
        }
    }

    private static string Fold(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text.ToLowerInvariant();
        }

        // Accents go, and so do Hebrew and Arabic vowel points. In most other scripts a mark makes another word.
        var plain = new StringBuilder();
        foreach (var rune in text.NormalizeOrKeep(NormalizationForm.FormKD).EnumerateRunes())
        {
            if (!IsMark(rune) || rune.Value is > 0x06FF and not (>= 0xFE00 and <= 0xFE0F))
            {
                plain.Append(Rune.ToLowerInvariant(Rune.ToUpperInvariant(rune)));
            }
        }

        foreach (var (letter, replacement) in Unaccented)
        {
            plain.Replace(letter, replacement);
        }

        return plain.ToString().NormalizeOrKeep(NormalizationForm.FormC);
    }

    private static bool IsMark(Rune rune) =>
        !rune.IsAscii
        && Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    /// <summary>Thai, Lao, Burmese, Khmer, Japanese, Chinese and Korean.</summary>
    private static bool IsUnspaced(Rune rune) =>
        rune.Value
            is (>= 0x0E00 and <= 0x0EFF)
                or (>= 0x1000 and <= 0x109F)
                or (>= 0x1780 and <= 0x17FF)
                or (>= 0x3005 and <= 0x9FFF)
                or (>= 0xAC00 and <= 0xD7AF)
                or (>= 0xF900 and <= 0xFAFF)
                or (>= 0x20000 and <= 0x3FFFF);

    private static IEnumerable<string> Characters(string text) => text.EnumerateRunes().Select(rune => rune.ToString());

    private static IEnumerable<string> Pairs(string text) =>
        Characters(text).Zip(Characters(text).Skip(1), string.Concat);

    private static string Cut(string word) =>
        word.Length <= TermLength ? word : string.Concat(Characters(word).Take(TermLength));
}

internal sealed record SearchTerm(string Text, bool IsPrefix);
