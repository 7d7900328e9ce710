namespace Platform.Media;

/// <param name="Directory">Holds the folders of files, of uploads that are under way, and of cached transforms.</param>
/// <param name="UploadBytes">Of a file in the library.</param>
/// <param name="AttachmentBytes">Of a form's attachment.</param>
/// <param name="ImagePixels">Of an image in the library, all frames together.</param>
/// <param name="CacheBytes">Of all cached transforms.</param>
internal sealed record MediaSettings(
    string Directory,
    long UploadBytes,
    long AttachmentBytes,
    long ImagePixels,
    long CacheBytes
)
{
    public const long Megabyte = 1024 * 1024;

    public static ContentException TooLarge(long limit) =>
        new(ErrorCode.Limit, $"A file can be at most {limit / Megabyte} MB.");

    public string Folder(string name) => System.IO.Directory.CreateDirectory(Path.Combine(Directory, name)).FullName;
}
