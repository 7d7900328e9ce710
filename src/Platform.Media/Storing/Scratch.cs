namespace Platform.Media;

/// <summary>A file that is removed when it is disposed, unless it has been moved away.</summary>
internal sealed class ScratchFile(string path) : IDisposable
{
    public string Path => path;

    public long Size => new FileInfo(path).Length;

    public void Dispose() => File.Delete(path);
}

/// <summary>Files that are being made. They are on the data directory's disk, so that storing one only renames it.</summary>
internal sealed class Scratch(MediaSettings settings)
{
    private readonly Lazy<string> _folder = new(
        () => Sweep(settings.Folder("incoming")),
        LazyThreadSafetyMode.PublicationOnly
    );

    public ScratchFile New() => new(Path.Combine(_folder.Value, Guid.NewGuid().ToString("N")));

    /// <summary>Holds one buffer in memory, however long the stream is.</summary>
    public async Task<ScratchFile> ReceiveAsync(Stream bytes, long limit, CancellationToken cancellationToken)
    {
        var received = New();
        try
        {
            await using var file = new FileStream(received.Path, FileMode.CreateNew, FileAccess.Write);
            var buffer = new byte[64 * 1024];
            while (await ReadAsync(bytes, buffer, cancellationToken) is var count and > 0)
            {
                if (file.Position + count > limit)
                {
                    throw MediaSettings.TooLarge(limit);
                }

                await file.WriteAsync(buffer.AsMemory(0, count), cancellationToken);
            }

            return file.Position > 0 ? received : throw FileKinds.Refusal("The file is empty.");
        }
        catch (Exception error)
        {
            received.Dispose();
            if (error is IOException)
            {
                throw new ContentException(
                    ErrorCode.Unavailable,
                    "The file could not be stored. The disk may be full.",
                    error
                );
            }

            throw;
        }
    }

    private static async ValueTask<int> ReadAsync(Stream bytes, byte[] buffer, CancellationToken cancellationToken)
    {
        try
        {
            return await bytes.ReadAsync(buffer, cancellationToken);
        }
        catch (IOException)
        {
            throw FileKinds.Refusal("The upload ended before the file did.");
        }
    }

    /// <summary>Removes what a crash left. Anything newer may be another process's.</summary>
    private static string Sweep(string folder)
    {
        foreach (var file in new DirectoryInfo(folder).EnumerateFiles())
        {
            if (file.LastWriteTimeUtc < DateTime.UtcNow.AddHours(-1))
            {
                file.Delete();
            }
        }

        return folder;
    }
}
