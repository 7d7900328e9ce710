namespace Platform;

/// <summary>Which version of each entry is read.</summary>
public enum Stage
{
    /// <summary>The published version. Entries that have none are not seen.</summary>
    Published,

    /// <summary>The newest version of every entry.</summary>
    Draft,
}
