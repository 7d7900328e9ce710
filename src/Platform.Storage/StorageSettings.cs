namespace Platform.Storage;

internal sealed record StorageSettings(long RevisionCacheBytes, TimeSpan JobLease)
{
    /// <summary>How many of an entry's newest versions are kept. With <see cref="KeepFor"/>, either one keeps a version.</summary>
    public int? KeepVersions { get; init; }

    public TimeSpan? KeepFor { get; init; }
}
