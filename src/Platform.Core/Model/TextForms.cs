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
}
