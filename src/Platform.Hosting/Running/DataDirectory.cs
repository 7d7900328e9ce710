namespace Platform.Hosting;

internal static class DataDirectory
{
    /// <summary>Creates the directory, for this user's eyes only, and proves that it can be written.</summary>
    public static void Prepare(string path)
    {
        try
        {
            if (OperatingSystem.IsWindows())
            {
                Directory.CreateDirectory(path);
            }
            else
            {
                Directory.CreateDirectory(
                    path,
                    UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute
                );
            }

            File.Create(Path.Combine(path, "." + Path.GetRandomFileName()), bufferSize: 1, FileOptions.DeleteOnClose)
                .Dispose();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var cause =
                File.Exists(path) ? "it is a file"
                : error is UnauthorizedAccessException ? "access is denied"
                : error.Message.TrimEnd('.');
            throw new StartupException(
                $"The data directory {path} cannot be written ({cause}). Mend that, or set Platform:DataDirectory.",
                error
            );
        }
    }
}
