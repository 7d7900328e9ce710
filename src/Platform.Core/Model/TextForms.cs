using System.Text;

namespace Platform.Model;

internal static class TextForms
{
    /// <summary>Normalises text. The few code points that have no normal form, such as U+FFFE, leave it as it is.</summary>
    public static string NormalizeOrKeep(this string text, NormalizationForm form)
    {
        try
        {
            return text.Normalize(form);
        }
        catch (ArgumentException)
        {
            return text;
        }
    }

    /// <summary>Case folding for all scripts. Going through upper case makes both Greek sigmas one letter.</summary>
    public static string Folded(this string text)
    {
        if (Ascii.IsValid(text))
        {
            return text.ToLowerInvariant();
        }

        var folded = text.NormalizeOrKeep(NormalizationForm.FormC).ToUpperInvariant().ToLowerInvariant();
        return folded.Replace("ß", "ss", StringComparison.Ordinal).Replace('İ', 'i');
    }
}
