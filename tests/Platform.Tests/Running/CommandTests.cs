using Microsoft.Data.Sqlite;

namespace Platform.Tests.Running;

[Trait(Databases.Once, "yes")]
public sealed class CommandTests : IDisposable
{
    private readonly HostProcess _host = new();

    public void Dispose() => _host.Dispose();

    [Fact]
    public async Task Schema_prints_only_the_schema_and_touches_no_data()
    {
        var (exitCode, output, errors) = await _host.RunAsync("schema");

        Assert.Equal((0, ""), (exitCode, errors));
        Repository.AssertSnapshot("tests/Platform.Tests/Running/samples.graphql", output);
        Assert.False(Directory.Exists(_host.Data));
    }

    /// <summary>The sample site is compiled against this file, which is what shows that the types are right.</summary>
    [Fact]
    public async Task Types_prints_what_the_sample_site_is_written_against()
    {
        var (exitCode, output, errors) = await _host.RunAsync("types");

        Assert.Equal((0, ""), (exitCode, errors));
        Repository.AssertSnapshot("clients/site/src/content.ts", output);
    }

    [Fact]
    public async Task Check_lists_the_features_and_takes_settings()
    {
        var good = await _host.RunAsync("check");
        var bad = await _host.RunAsync("check", "--Platform:Database", "Oracle");
        var unknown = await _host.RunAsync("chekc");

        Assert.Equal(0, good.ExitCode);
        Assert.Contains("media: media.file, media.folder", good.Output);
        Assert.Contains("would be created", good.Output);
        Assert.False(Directory.Exists(_host.Data));
        Assert.Equal(1, bad.ExitCode);
        Assert.Contains("'Oracle'", bad.Errors);
        Assert.NotEqual(0, unknown.ExitCode);
        Assert.Contains("chekc", unknown.Errors);
    }

    [Fact]
    public async Task An_unwritable_data_directory_is_explained_in_one_line()
    {
        // A file in the way stops every user, root included.
        File.WriteAllText(_host.Data, "");

        await AssertOneLineAsync($"The data directory {_host.Data} cannot be written (it is a file).");
    }

    [Fact]
    public async Task A_file_that_is_not_a_database_is_explained_in_one_line_and_left_alone()
    {
        var path = Path.Combine(Directory.CreateDirectory(_host.Data).FullName, "platform.db");
        var text = new string('x', 5000);
        File.WriteAllText(path, text);

        await AssertOneLineAsync("is damaged or is not a database");
        Assert.Equal(text, File.ReadAllText(path));
    }

    [Fact]
    public async Task A_locked_database_is_explained_in_one_line()
    {
        await _host.StartAsync();
        _host.Kill();
        await using var other = new SqliteConnection(
            $"Data Source={Path.Combine(_host.Data, "platform.db")};Pooling=false"
        );
        await other.OpenAsync();
        await using var holding = other.BeginTransaction();

        await AssertOneLineAsync("is locked by another program");
    }

    private async Task AssertOneLineAsync(string explanation)
    {
        var (exitCode, output, errors) = await _host.RunAsync("--Platform:Limits:LockTimeoutSeconds=1");

        Assert.Equal((1, ""), (exitCode, output));
        Assert.Contains(explanation, Assert.Single(errors.TrimEnd().Split('\n')));
    }
}
