namespace Platform;

/// <summary>How a create or an update is done.</summary>
public sealed record SaveOptions
{
    /// <summary>Whether to publish in the same step, so that every rule must hold.</summary>
    public bool Publish { get; init; }

    /// <summary>The locale of the localised values given. The default locale when null.</summary>
    public string? Locale { get; init; }

    /// <summary>Refuses an update with <see cref="ErrorCode.Conflict"/> unless the entry is still at this version.</summary>
    public int? ExpectedVersion { get; init; }
}
