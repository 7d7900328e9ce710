namespace Platform;

/// <summary>Reads and writes entries of <typeparamref name="T"/>. A write answers with the draft stage.</summary>
public interface IEntries<T>
    where T : class
{
    /// <summary>Starts a query.</summary>
    IEntryQuery<T> Query(Stage stage = Stage.Published, string? locale = null);

    /// <summary>Reads an entry by id. Null when it is missing or the caller may not see it.</summary>
    Task<Entry<T>?> FindAsync(
        string id,
        Stage stage = Stage.Published,
        string? locale = null,
        CancellationToken cancellationToken = default
    );

    /// <summary>Creates an entry from an instance.</summary>
    Task<Entry<T>> CreateAsync(T value, SaveOptions? options = null, CancellationToken cancellationToken = default);

    /// <summary>Creates an entry from some fields; the rest get their defaults.</summary>
    Task<Entry<T>> CreateAsync(
        Patch<T> patch,
        SaveOptions? options = null,
        CancellationToken cancellationToken = default
    );

    /// <summary>Changes some fields. The rules judge the merged entry.</summary>
    Task<Entry<T>> UpdateAsync(
        string id,
        Patch<T> patch,
        SaveOptions? options = null,
        CancellationToken cancellationToken = default
    );

    /// <summary>Makes the newest version the published one, if every rule holds.</summary>
    Task<Entry<T>> PublishAsync(string id, int? expectedVersion = null, CancellationToken cancellationToken = default);

    /// <summary>Takes the entry off the published stage and keeps its draft.</summary>
    Task<Entry<T>> UnpublishAsync(string id, CancellationToken cancellationToken = default);

    /// <summary>Takes the entry off both stages.</summary>
    Task DeleteAsync(string id, CancellationToken cancellationToken = default);
}
