using System.Globalization;
using System.Text;
using Platform.Model;

namespace Platform;

/// <summary>
/// A name for use in a URL. A document's slug is unique, and is made from its title when left empty.
/// </summary>
/// <param name="Value">The slug's text.</param>
public sealed record Slug(string Value)
{
    private const int MadeLength = 80;

    /// <summary>Takes text as a slug, unchanged.</summary>
    public static implicit operator Slug(string value) => new(value);

    /// <inheritdoc />
    public override string ToString() => Value;

    /// <summary>Keeps the words of any script, in lower case. Empty when the text has no letter or digit.</summary>
    internal static string Make(string text)
    {
        var slug = new StringBuilder();
        var afterLatin = false;
        var inGap = false;
        foreach (var rune in text.NormalizeOrKeep(NormalizationForm.FormD).EnumerateRunes())
        {
            if (IsMark(rune))
            {
                // An accent on a Latin letter can go; in Thai or Hindi a mark is a vowel.
                if (!afterLatin && !inGap && slug.Length > 0)
                {
                    slug.Append(rune.ToString());
                }
            }
            else if (Rune.IsLetterOrDigit(rune))
            {
                if (slug.Length >= MadeLength)
                {
                    break;
                }

                if (inGap && slug.Length > 0)
                {
                    slug.Append('-');
                }

                slug.Append(Rune.ToLowerInvariant(rune).ToString());
                afterLatin = rune.Value < 0x250;
                inGap = false;
            }
            else if (rune.Value is not ('\'' or '’'))
            {
                inGap = true;
            }
        }

        return slug.ToString().Normalize(NormalizationForm.FormC);
    }

    private static bool IsMark(Rune rune) =>
        Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
