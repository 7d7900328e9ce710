namespace Platform.Tests;

internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);

    /// <summary>A project's build output, in the configuration that the tests were built in.</summary>
    public static string OutputOf(string project) =>
        Path.Combine(PathOf(project), Path.GetRelativePath(PathOf("tests/Platform.Tests"), AppContext.BaseDirectory));

    /// <summary>A file of outside test data, which is read in place. The test is skipped, visibly, without it.</summary>
    public static string SharedFile(string relative)
    {
        var path = Path.Combine(PathOf(Environment.GetEnvironmentVariable("PLATFORM_SHARED") ?? "../shared"), relative);
        Assert.SkipUnless(File.Exists(path), $"{path} is absent. Set PLATFORM_SHARED to the folder that holds it.");
        return path;
    }

    /// <summary>Compares text with a checked-in file. UPDATE_SNAPSHOTS=1 rewrites the file instead.</summary>
    public static void AssertSnapshot(string relative, string actual)
    {
        if (Environment.GetEnvironmentVariable("UPDATE_SNAPSHOTS") == "1")
        {
            File.WriteAllText(PathOf(relative), actual);
        }

        Assert.Equal(File.ReadAllText(PathOf(relative)), actual, ignoreLineEndingDifferences: true);
    }

    private static string FindRoot()
    {
        var directory = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(directory.FullName, "Platform.sln")))
        {
            directory = directory.Parent!;
        }

        return directory.FullName;
    }
}
