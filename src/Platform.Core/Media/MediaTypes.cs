namespace Platform;

internal static class MediaTypes
{
    public const string DefaultUrl = "/media";
    public const string Svg = "image/svg+xml";

    public static bool IsImage(string? contentType) =>
        contentType?.StartsWith("image/", StringComparison.Ordinal) == true;

    public static bool IsPattern(string pattern) => pattern.Split('/') is [[_, ..] and not "*", [_, ..]];

    /// <summary>Why a field that takes these types cannot take this one, or null.</summary>
    public static string? Refusal(IReadOnlyList<string> accepted, string contentType) =>
        accepted.Count == 0 || accepted.Any(pattern => Matches(pattern, contentType))
            ? null
            : $"This takes {string.Join(" or ", accepted)}, and the file is {contentType}.";

    private static bool Matches(string pattern, string contentType) =>
        pattern.EndsWith("/*", StringComparison.Ordinal)
            ? contentType.StartsWith(pattern[..^1], StringComparison.OrdinalIgnoreCase)
            : contentType.Equals(pattern, StringComparison.OrdinalIgnoreCase);
}
