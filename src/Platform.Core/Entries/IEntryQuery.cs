using System.Linq.Expressions;

namespace Platform;

/// <summary>An immutable query. Without an order, the newest entry comes first.</summary>
public interface IEntryQuery<T>
    where T : class
{
    /// <summary>
    /// Adds a condition. It may use comparisons, <c>&amp;&amp;</c>, <c>||</c>, <c>!</c>, <c>Contains</c>, <c>StartsWith</c>,
    /// <c>EndsWith</c>, <c>Any</c>, <c>All</c>, <c>OfType</c> and <see cref="RefExtensions.Matches"/>.
    /// </summary>
    /// <exception cref="NotSupportedException">The lambda uses anything else.</exception>
    IEntryQuery<T> Where(Expression<Func<T, bool>> condition);

    /// <summary>Adds a condition on a field that a feature added.</summary>
    IEntryQuery<T> Where<TValue>(AddedField<T, TValue> field, Expression<Func<TValue, bool>> condition);

    /// <summary>Keeps entries whose text holds every one of these words.</summary>
    IEntryQuery<T> Search(string words);

    /// <summary>Adds a sort key after those already given. Entries without a value come last either way.</summary>
    IEntryQuery<T> OrderBy(Expression<Func<T, object?>> property, bool descending = false);

    /// <summary>Reads a page.</summary>
    /// <param name="first">How many entries, at most 500.</param>
    /// <param name="after">The <see cref="Page{T}.EndCursor"/> of the page before.</param>
    /// <param name="cancellationToken">Abandons the read.</param>
    Task<Page<T>> PageAsync(int first = 20, string? after = null, CancellationToken cancellationToken = default);

    /// <summary>Reads the first entry, or null.</summary>
    Task<Entry<T>?> FirstAsync(CancellationToken cancellationToken = default);

    /// <summary>Counts the entries.</summary>
    Task<int> CountAsync(CancellationToken cancellationToken = default);
}

/// <summary>One page of a query's entries.</summary>
public sealed class Page<T>
    where T : class
{
    internal Page(IReadOnlyList<Entry<T>> entries, bool hasNextPage, string? endCursor)
    {
        Entries = entries;
        HasNextPage = hasNextPage;
        EndCursor = endCursor;
    }

    /// <summary>The entries, in order.</summary>
    public IReadOnlyList<Entry<T>> Entries { get; }

    /// <summary>Whether more entries follow.</summary>
    public bool HasNextPage { get; }

    /// <summary>Where the next page starts. Null when this one is empty.</summary>
    public string? EndCursor { get; }
}
