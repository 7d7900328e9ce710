using System.Globalization;
using System.Text;

namespace Platform.Media;

/// <summary>A file's name is only ever shown. It is no part of any path on the disk.</summary>
internal static class FileNames
{
    private const int LongestEnding = 10;

    /// <summary>Without folders and unseen characters, and with an ending that suits the bytes.</summary>
    public static string Clean(string given, IReadOnlyList<string> endings)
    {
        // Browsers send a quotation mark in this way.
        var last = given[(given.LastIndexOfAny(['/', '\\']) + 1)..].Replace("%22", "\"");
        var name = string.Concat(last.EnumerateRunes().Where(IsSeen)).NormalizeOrKeep(NormalizationForm.FormC).Trim();
        var dot = name.LastIndexOf('.');
        var ending =
            dot >= 0 && name.Length - dot <= LongestEnding && name[dot..].Any(char.IsAsciiLetter) ? name[dot..] : "";
        var stem = string.Concat(name[..^ending.Length].EnumerateRunes().Take(Limits.FileNameLength - LongestEnding));
        if (endings.Count > 0 && !endings.Contains(ending.TrimStart('.'), StringComparer.OrdinalIgnoreCase))
        {
            ending = "." + endings[0];
        }

        return (stem.Trim('.').Length == 0 ? "file" : stem) + ending;
    }

    // Marks of direction could make "gpj.exe" read as "exe.jpg". Joiners are part of some scripts' words.
    private static bool IsSeen(Rune rune) =>
        rune.Value is 0x200C or 0x200D
        || Rune.GetUnicodeCategory(rune) is not (UnicodeCategory.Control or UnicodeCategory.Format);
}
