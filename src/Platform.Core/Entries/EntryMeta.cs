namespace Platform;

/// <summary>Where an entry stands in publishing.</summary>
public enum EntryStatus
{
    /// <summary>Not published.</summary>
    Draft,

    /// <summary>This version is the published one.</summary>
    Published,

    /// <summary>Published, and this version is newer than the published one.</summary>
    Changed,
}

/// <summary>Facts about the version of an entry that was read.</summary>
public sealed class EntryMeta
{
    internal EntryMeta() { }

    /// <summary>Starts at 1 and rises with each save that changes something.</summary>
    public int Version { get; internal init; }

    /// <summary>Where the entry stands. The published stage never reveals that a newer draft exists.</summary>
    public EntryStatus Status { get; internal init; }

    /// <summary>When the entry was created.</summary>
    public DateTimeOffset CreatedAt { get; internal init; }

    /// <summary>When this version was saved.</summary>
    public DateTimeOffset UpdatedAt { get; internal init; }

    /// <summary>When the published version went live, if there is one.</summary>
    public DateTimeOffset? PublishedAt { get; internal init; }
}
