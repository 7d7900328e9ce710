namespace Platform.Content;

/// <summary>Ties the content of a scope of services to one call of a feature's code. Unbound, it serves the current request.</summary>
internal sealed class ScopeBinding
{
    public Caller? Caller { get; set; }

    /// <summary>The query that the call is part of. Reads then share its snapshot, and its connection.</summary>
    public ReadSession? Session { get; set; }

    /// <summary>Why nothing may be written, or null.</summary>
    public string? ReadOnlyReason { get; set; }

    public bool HasWritten { get; set; }

    public void RequireWritable()
    {
        if (ReadOnlyReason is not null)
        {
            throw new InvalidOperationException(ReadOnlyReason);
        }
    }
}
