namespace Platform;

/// <summary>
/// A file in the media library. Anyone who has its address can fetch it, and anyone can read it through a reference, but
/// only those who may read the type can list the library.
/// </summary>
[Document(TypeName)]
public sealed class MediaFile
{
    internal const string TypeName = "media.file";

    /// <summary>The name that it is downloaded under.</summary>
    public required string Name { get; init; }

    /// <summary>What the picture shows, for those who cannot see it.</summary>
    public string? Alt { get; init; }

    /// <summary>Where editors keep it.</summary>
    public Ref<MediaFolder>? Folder { get; init; }

    /// <summary>Where a crop is centred, from 0 at the left to 1 at the right. Null is the middle.</summary>
    public double? FocalX { get; init; }

    /// <summary>Likewise, from the top.</summary>
    public double? FocalY { get; init; }

    /// <summary>Its media type, as its bytes tell.</summary>
    public required string ContentType { get; init; }

    /// <summary>In bytes.</summary>
    public long Size { get; init; }

    /// <summary>Of an image, upright.</summary>
    public int? Width { get; init; }

    /// <summary>Of an image, upright.</summary>
    public int? Height { get; init; }

    /// <summary>A <c>data:</c> address of a tiny version, to show while the image loads.</summary>
    public string? Blur { get; init; }

    /// <summary>Its name in the <see cref="IFileStore"/>, which nobody can guess.</summary>
    public required string Key { get; init; }

    /// <summary>Its address, from the server's root.</summary>
    public string Url => UrlOf(MediaTypes.DefaultUrl, Key, Name);

    internal static string UrlOf(string root, string key, string? name)
    {
        // A proxy may decode a slash, and a browser takes a step of dots for a direction.
        var step = name?.Replace('/', '-').Replace('\\', '-').Trim('.', ' ');
        return $"{root}/{key}/{Uri.EscapeDataString(string.IsNullOrEmpty(step) ? "file" : step)}";
    }
}
