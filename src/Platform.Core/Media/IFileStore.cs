namespace Platform;

/// <summary>
/// Where files' bytes are kept: the data directory, unless a feature or the host registers another. A key is letters,
/// digits and hyphens, and what it holds never changes.
/// </summary>
public interface IFileStore
{
    /// <summary>Stores a local file, which it may move. Once this returns, the file survives a crash.</summary>
    Task PutAsync(string key, string localPath, CancellationToken cancellationToken = default);

    /// <summary>Gives a stream that can seek, or null when there is no such file.</summary>
    Task<Stream?> OpenAsync(string key, CancellationToken cancellationToken = default);

    /// <summary>Removes a file, if it is there.</summary>
    Task DeleteAsync(string key, CancellationToken cancellationToken = default);
}
