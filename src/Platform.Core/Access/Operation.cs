namespace Platform;

/// <summary>What a role can be allowed to do with the entries of a type.</summary>
public enum Operation
{
    /// <summary>Read published entries.</summary>
    Read,

    /// <summary>Read drafts as well.</summary>
    Preview,

    /// <summary>Create entries, or submit a form.</summary>
    Create,

    /// <summary>Change entries.</summary>
    Update,

    /// <summary>Publish and unpublish.</summary>
    Publish,

    /// <summary>Move to the trash, and restore.</summary>
    Delete,

    /// <summary>Remove from the trash for good.</summary>
    Purge,
}
