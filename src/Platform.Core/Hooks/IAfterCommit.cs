namespace Platform;

/// <summary>
/// Acts on a change of <typeparamref name="T"/> once it is durable. Found by scanning, and created with services from DI.
/// It runs in the background, outlives a crash and is tried again if it throws, so it may run more than once.
/// </summary>
public interface IAfterCommit<T>
    where T : class
{
    /// <summary>Runs for each change that was committed.</summary>
    Task AfterCommitAsync(Change<T> change, CancellationToken cancellationToken);
}

/// <summary>What happened to an entry.</summary>
public enum ChangeKind
{
    /// <summary>A draft was created or changed.</summary>
    Saved,

    /// <summary>A version went live. On a type without drafts, every save is this.</summary>
    Published,

    /// <summary>It was taken off the published stage.</summary>
    Unpublished,

    /// <summary>It was moved to the trash.</summary>
    Deleted,

    /// <summary>It came back from the trash.</summary>
    Restored,

    /// <summary>It was removed from the trash for good.</summary>
    Purged,
}

/// <summary>A committed change.</summary>
public sealed class Change<T>
    where T : class
{
    internal Change(long sequence, ChangeKind kind, Entry<T> entry, string? callerId)
    {
        Sequence = sequence;
        Kind = kind;
        Entry = entry;
        CallerId = callerId;
    }

    /// <summary>Its place in the change log. The same on every attempt, so it can tell a repeat.</summary>
    public long Sequence { get; }

    /// <summary>What happened.</summary>
    public ChangeKind Kind { get; }

    /// <summary>The newest version at that moment, in the default locale, whatever has happened to it since.</summary>
    public Entry<T> Entry { get; }

    /// <summary>The <see cref="ICaller.Id"/> of whoever made the change.</summary>
    public string? CallerId { get; }
}
