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

    /// <summary>Adds a file to the media library, with the checks and limits of an upload. Call it outside a transaction: it is slow,
    /// and its bytes would outlast a rollback.</summary>
    Task<Entry<MediaFile>> AddFileAsync(
        Stream bytes,
        string name,
        MediaOptions? options = null,
        CancellationToken cancellationToken = default
    );

    /// <summary>Gives rich text's <c>html</c>: with the images, links to entries and features' blocks that the caller may see.</summary>
    Task<Html> RenderAsync(
        RichText text,
        RichTextOptions? options = null,
        Stage stage = Stage.Published,
        string? locale = null,
        CancellationToken cancellationToken = default
    );
}
