namespace Platform;

/// <summary>A reference to an entry of <typeparamref name="T"/>, whichever version of it is current.</summary>
/// <param name="Id">The entry's id.</param>
public sealed record Ref<T>(string Id) : IRef
    where T : class;

internal interface IRef
{
    string Id { get; }
}

/// <summary>Filters through references.</summary>
public static class RefExtensions
{
    /// <summary>In a query's filter, holds when the referenced entry is visible and meets a condition.</summary>
    /// <exception cref="InvalidOperationException">Called anywhere but in a filter.</exception>
    public static bool Matches<T>(this Ref<T>? reference, Func<T, bool> condition)
        where T : class
    {
        throw new InvalidOperationException("Matches only has a meaning inside the lambda given to a query's Where.");
    }
}
