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

    /// <summary>Publishes, at a later time, whatever is then the newest version. Every rule must hold now, and again then.</summary>
    Task SchedulePublishAsync(string id, DateTimeOffset at, CancellationToken cancellationToken = default);

    /// <summary>Unpublishes at a later time.</summary>
    Task ScheduleUnpublishAsync(string id, DateTimeOffset at, CancellationToken cancellationToken = default);

    /// <summary>Reads an entry's versions, newest first: up to <paramref name="first"/> of those before a version.</summary>
    Task<IReadOnlyList<Entry<T>>> VersionsAsync(
        string id,
        int first = 20,
        int? before = null,
        CancellationToken cancellationToken = default
    );

    /// <summary>Saves the content of an earlier version, in all locales, as a new one.</summary>
    Task<Entry<T>> RevertAsync(string id, int version, CancellationToken cancellationToken = default);

    /// <summary>Brings an entry back from the trash as it was or, given changes such as a free unique value, as a draft.</summary>
    Task<Entry<T>> RestoreAsync(string id, Patch<T>? changes = null, CancellationToken cancellationToken = default);

    /// <summary>Moves the entry to the trash.</summary>
    Task DeleteAsync(string id, CancellationToken cancellationToken = default);
}
