namespace Platform;

/// <summary>A list layout of <typeparamref name="T"/> that is about to be read, for a page, a count or a selection.</summary>
public sealed class ListFetch<T>
    where T : class
{
    internal ListFetch(string layout, IEntryQuery<T> query, string? search)
    {
        Layout = layout;
        Query = query;
        Search = search;
    }

    /// <summary>The layout's name.</summary>
    public string Layout { get; }

    /// <summary>The person's filters and order. Replace it to add to them.</summary>
    public IEntryQuery<T> Query { get; set; }

    /// <summary>What they typed to search for. Change or clear it, for instance once it has been turned into a filter.</summary>
    public string? Search { get; set; }
}
