namespace Platform;

/// <summary>
/// A file that came with a stand-alone form's submission. It is not in the library and has no public address: only those
/// who may read it in the submission can download it.
/// </summary>
/// <param name="Id">Its name in the <see cref="IFileStore"/>.</param>
/// <param name="Name">What its sender called it.</param>
/// <param name="ContentType">Its media type, as its bytes tell.</param>
/// <param name="Size">In bytes.</param>
public sealed record Attachment(string Id, string Name, string ContentType, long Size);
