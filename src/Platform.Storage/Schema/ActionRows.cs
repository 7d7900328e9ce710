namespace Platform.Storage;

internal sealed class ActionRunRow
{
    public required string Id { get; set; }

    public required string Type { get; set; }

    public required string Name { get; set; }

    public required string Caller { get; set; }

    public bool IsJob { get; set; }

    public int Status { get; set; }

    public bool IsCancelled { get; set; }

    /// <summary>JSON.</summary>
    public required string Plan { get; set; }

    /// <summary>JSON, once it has ended.</summary>
    public string? Result { get; set; }

    public long StartedAt { get; set; }

    public long KeptUntil { get; set; }
}

internal sealed class ActionStepRow
{
    public required string Run { get; set; }

    public int Ordinal { get; set; }

    public string? Entry { get; set; }

    public string? Title { get; set; }

    public int Status { get; set; }

    public string? Message { get; set; }
}
