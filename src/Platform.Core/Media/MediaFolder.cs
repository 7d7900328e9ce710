namespace Platform;

/// <summary>A folder of the media library. It is no part of a file's address.</summary>
[Document("media.folder")]
public sealed class MediaFolder
{
    /// <summary>What editors call it.</summary>
    public required string Name { get; init; }

    /// <summary>Null at the top.</summary>
    public Ref<MediaFolder>? Parent { get; init; }
}
