using System.Text.RegularExpressions;

namespace Platform.Model;

/// <summary>Where a site shows a type's entries, such as <c>/news/{slug}</c>.</summary>
internal sealed partial record SitePath(string Pattern)
{
    public IEnumerable<string> Names => Placeholder().Matches(Pattern).Select(match => match.Groups[1].Value);

    /// <summary>Whether one field holds the whole path.</summary>
    public bool IsOneField => Placeholder().Match(Pattern).Length == Pattern.Length;

    /// <summary>Null when a value is missing, or the path would lead off the site.</summary>
    public string? Fill(Func<string, string?> valueOf)
    {
        var isComplete = true;
        var path = Placeholder()
            .Replace(Pattern, match =>
            {
                var value = valueOf(match.Groups[1].Value) ?? "";
                isComplete &= value.Length > 0;
                return IsOneField ? string.Join('/', value.Split('/').Select(EscapeStep)) : Uri.EscapeDataString(value);
            });
        return isComplete && path is "/" or ['/', not '/', ..] ? path : null;
    }

    private static string EscapeStep(string step) => Uri.EscapeDataString(step).Replace("%3A", ":");

    [GeneratedRegex(@"\{(\w+)\}")]
    private static partial Regex Placeholder();
}
