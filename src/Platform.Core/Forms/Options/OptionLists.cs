using System.Globalization;

namespace Platform;

/// <summary>Search and paging for options that are all in memory. The cursor is an offset.</summary>
internal static class OptionLists
{
    private const CompareOptions Loosely = CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace;

    public static int OffsetOf(OptionQuery query) =>
        int.TryParse(query.After ?? "0", NumberStyles.None, CultureInfo.InvariantCulture, out var offset)
            ? offset
            : throw new ContentException(new FieldError("after", "cursor", "Pass the 'next' of the page before."));

    public static (List<T> Page, string? Next) Page<T>(
        IEnumerable<T> options,
        Func<T, string> labelOf,
        OptionQuery query
    )
    {
        var offset = OffsetOf(query);
        var rest = options.Where(option => Matches(labelOf(option), query)).Skip(offset).Take(query.First + 1).ToList();
        return rest.Count > query.First ? (rest[..query.First], $"{offset + query.First}") : (rest, null);
    }

    public static bool Matches(string label, OptionQuery query) =>
        CultureInfo.InvariantCulture.CompareInfo.IndexOf(label, query.Search ?? "", Loosely) >= 0;
}
