using System.IO.Compression;
using System.Text;

namespace Platform.Media;

/// <summary>A media type, and the endings of a name that suit it. With no endings, any does.</summary>
internal sealed record FileKind(string ContentType, params string[] Endings);

/// <summary>Tells a file's type from its bytes. What its name or its sender says counts for nothing.</summary>
internal static class FileKinds
{
    public const string Heic = "image/heic";
    public const string Text = "text/plain";

    private const int HeadLength = 4096;

    private static readonly FileKind Zip = new("application/zip");

    /// <summary>The first that fits wins. A dot stands for any byte.</summary>
    private static readonly (string Start, FileKind Kind)[] Signatures =
    [
        ("\u00ff\u00d8\u00ff", new("image/jpeg", "jpg", "jpeg", "jfif")),
        ("\u0089PNG\r\n\u001a\n", new("image/png", "png")),
        ("GIF87a", new("image/gif", "gif")),
        ("GIF89a", new("image/gif", "gif")),
        ("RIFF....WEBP", new("image/webp", "webp")),
        ("II*\0", new("image/tiff", "tif", "tiff")),
        ("MM\0*", new("image/tiff", "tif", "tiff")),
        ("....ftypavi", new("image/avif", "avif")),
        ("....ftyphe", new(Heic, "heic", "heif")),
        ("....ftypmif1....avif", new("image/avif", "avif")),
        ("....ftypmif1....mif1avif", new("image/avif", "avif")),
        ("....ftypmif1", new(Heic, "heic", "heif")),
        ("....ftypcrx", new("application/octet-stream")),
        ("....ftypM4A", new("audio/mp4", "m4a")),
        ("....ftypqt", new("video/quicktime", "mov")),
        ("\0...ftyp", new("video/mp4", "mp4", "m4v")),
        ("\u001aE\u00df\u00a3", new("video/webm", "webm", "mkv")),
        ("RIFF....WAVE", new("audio/wav", "wav")),
        ("OggS\0", new("audio/ogg", "ogg", "oga", "ogv", "opus")),
        ("fLaC", new("audio/flac", "flac")),
        ("ID3.\0", new("audio/mpeg", "mp3")),
        ("\u00ff\u00fb", new("audio/mpeg", "mp3")),
        ("\u00ff\u00f3", new("audio/mpeg", "mp3")),
        ("%PDF-", new("application/pdf", "pdf", "ai")),
        ("PK\u0003\u0004", Zip),
    ];

    private static readonly (string Part, FileKind Kind)[] OfficeParts =
    [
        ("word/document.xml", new("application/vnd.openxmlformats-officedocument.wordprocessingml.document")),
        ("xl/workbook.xml", new("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet")),
        ("ppt/presentation.xml", new("application/vnd.openxmlformats-officedocument.presentationml.presentation")),
    ];

    public static ContentException Refusal(string message) => new(ErrorCode.Validation, message);

    public static FileKind Of(string path)
    {
        using var file = File.OpenRead(path);
        var bytes = new byte[HeadLength];
        var head = Encoding.Latin1.GetString(bytes, 0, file.ReadAtLeast(bytes, HeadLength, throwOnEndOfStream: false));
        if (Array.Find(Signatures, signature => StartsWith(head, signature.Start)).Kind is { } known)
        {
            return known == Zip ? OfficeKindOf(file) ?? Zip : known;
        }

        var isUtf16 = head is ['\u00ff', '\u00fe', ..] or ['\u00fe', '\u00ff', ..];
        if (!isUtf16 && head.Any(c => c < '\t'))
        {
            return new FileKind("application/octet-stream");
        }

        return Svg.Read(path) is null ? new FileKind(Text) : new FileKind(MediaTypes.Svg, "svg");
    }

    /// <summary>The endings that suit a media type.</summary>
    public static string[] EndingsOf(string contentType) =>
        Array.Find(Signatures, signature => signature.Kind.ContentType == contentType).Kind?.Endings ?? [];

    private static bool StartsWith(string head, string start) =>
        head.Length >= start.Length && start.Index().All(one => one.Item == '.' || one.Item == head[one.Index]);

    private static FileKind? OfficeKindOf(FileStream file)
    {
        // Listing an archive holds all its names in memory, so a large one stays an archive.
        const long Largest = 64 * MediaSettings.Megabyte;
        try
        {
            using var archive = file.Length <= Largest ? new ZipArchive(file, ZipArchiveMode.Read) : null;
            return Array.Find(OfficeParts, office => archive?.GetEntry(office.Part) is not null).Kind;
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }
}
