namespace Platform.Media;

internal sealed class DiskFileStore(MediaSettings settings) : IFileStore
{
    public Task PutAsync(string key, string localPath, CancellationToken cancellationToken = default)
    {
        using (var file = File.OpenHandle(localPath, access: FileAccess.Write))
        {
            RandomAccess.FlushToDisk(file);
        }

        var path = PathOf(key);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.Move(localPath, path, overwrite: true);
        return Task.CompletedTask;
    }

    public Task<Stream?> OpenAsync(string key, CancellationToken cancellationToken = default) =>
        Task.FromResult<Stream?>(TryOpen(PathOf(key)));

    public Task DeleteAsync(string key, CancellationToken cancellationToken = default)
    {
        if (File.Exists(PathOf(key)))
        {
            File.Delete(PathOf(key));
        }

        return Task.CompletedTask;
    }

    /// <summary>The file can be deleted while it is being read.</summary>
    public static FileStream? TryOpen(string path)
    {
        try
        {
            return new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.Read | FileShare.Delete,
                bufferSize: 0
            );
        }
        catch (IOException error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }
    }

    private string PathOf(string key) =>
        key.Length > 2 && key.All(c => char.IsAsciiLetterOrDigit(c) || c == '-')
            ? Path.Combine(settings.Directory, "files", key[..2], key)
            : throw new ArgumentException("A key is letters, digits and hyphens.", nameof(key));
}
