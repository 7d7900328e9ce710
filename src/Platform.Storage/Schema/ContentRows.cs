namespace Platform.Storage;

// Times are UTC ticks, which every database stores and compares alike.

internal sealed class EntryRow
{
    public long Id { get; set; }

    public required string Type { get; set; }

    public long DraftRevision { get; set; }

    public long? PublishedRevision { get; set; }

    public long CreatedAt { get; set; }

    public long? PublishedAt { get; set; }

    public long? DeletedAt { get; set; }
}

internal sealed class RevisionRow
{
    /// <summary>Never used twice, so a cached revision cannot be stale.</summary>
    public long Id { get; set; }

    public long Entry { get; set; }

    public int Version { get; set; }

    public long SavedAt { get; set; }

    public string? SavedBy { get; set; }

    public required string Content { get; set; }
}

internal sealed class ChangeRow
{
    public long Sequence { get; set; }

    public long Entry { get; set; }

    public required string Type { get; set; }

    public required string Kind { get; set; }

    public int Version { get; set; }

    /// <summary>Whether the published stage changed.</summary>
    public bool IsLive { get; set; }

    public long ChangedAt { get; set; }

    public string? ChangedBy { get; set; }
}

internal sealed class QueryTableRow
{
    public required string Type { get; set; }

    /// <summary>Ends in the fingerprint of the layout that it was built for.</summary>
    public required string Name { get; set; }

    /// <summary>The last entry that has been filled in, or null once all are.</summary>
    public long? FilledThrough { get; set; }

    public required string Fields { get; set; }
}

internal sealed class ContentMigrationRow
{
    public required string Name { get; set; }

    public long RanAt { get; set; }
}

internal sealed class JobRow
{
    public long Id { get; set; }

    public required string Kind { get; set; }

    public string? Subject { get; set; }

    public required string Payload { get; set; }

    public long DueAt { get; set; }

    public long? RunAt { get; set; }

    public int Attempts { get; set; }

    public string? Failure { get; set; }
}

internal sealed class ReceiptRow
{
    public required string Fingerprint { get; set; }

    public required string Answer { get; set; }

    public long CreatedAt { get; set; }
}

internal sealed class SettingRow
{
    public required string Name { get; set; }

    public required string Value { get; set; }
}
