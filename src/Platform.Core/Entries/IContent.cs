namespace Platform;

/// <summary>
/// Content, from C#. A scoped service that acts as the caller of the current request, or as an anonymous one outside
/// a request. It runs the same operations as GraphQL, and refuses with <see cref="ContentException"/>.
/// </summary>
public interface IContent
{
    /// <summary>The same content without access checks. Every other rule still holds.</summary>
    IContent AsSystem();

    /// <summary>The entries of a class marked with <see cref="DocumentAttribute"/>.</summary>
    IEntries<T> Of<T>()
        where T : class;

    /// <summary>
    /// Stores all the writes made inside <paramref name="work"/> or, if it throws, none. Reads inside see them.
    /// Other writers wait meanwhile, so do nothing slow here.
    /// </summary>
    Task TransactionAsync(Func<Task> work, CancellationToken cancellationToken = default);
}
