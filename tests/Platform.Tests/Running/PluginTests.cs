namespace Platform.Tests.Running;

[Trait(Databases.Once, "yes")]
public sealed class PluginTests : IDisposable
{
    private readonly HostProcess _host = new();

    public void Dispose() => _host.Dispose();

    [Fact]
    public async Task A_feature_that_is_dropped_in_taken_out_and_put_back_loses_nothing()
    {
        const string Events = "{ eventsEvents { nodes { title slug price } } }";
        var folder = _host.Install("Events");
        _host.Install("Romanised", folder: "any-name-1.0");
        await _host.StartAsync();
        Assert.Matches(
            @"^Create the first administrator: http://127\.0\.0\.1:\d+/admin/setup#token=\S{43}$",
            _host.Printed[0]
        );
        await _host
            .SendAsync(
                """mutation { createEventsEvent(data: { title: "Open day", price: 4.50 }, publish: true) { id } }"""
            )
            .Data();
        await _host
            .SendAsync("""mutation { createBlogPost(data: { romanTitle: "R" }) { romanTitle } }""")
            .Is("{'romanTitle':'R'}");
        await _host
            .SendAsync("{ features { title } }")
            .Is(
                "[{'title':'Site'},{'title':'Blog'},{'title':'Catalog'},{'title':'Events'},{'title':'Facilities'},{'title':'Lending'},{'title':'Marketing'},{'title':'Media'},{'title':'Privet'}]"
            );

        _host.Kill();
        Directory.Delete(folder, recursive: true);
        await _host.StartAsync();
        await _host.SendAsync(Events).Fails("VALIDATION", "eventsEvents");

        _host.Install("Events");
        await _host.StartAsync();
        await _host.SendAsync(Events).Is("{'nodes':[{'title':'Open day','slug':'open-day','price':4.50}]}");
    }

    [Fact]
    public async Task Check_reports_every_broken_folder()
    {
        File.Delete(Path.Combine(_host.Install("Romanised"), "AnyAscii.dll"));
        File.WriteAllText(Path.Combine(_host.Install("Showcase"), "Showcase.dll"), "not an assembly");
        _host.Install("Events");
        _host.Install("Events", folder: "Events-copy");
        Directory.CreateDirectory(Path.Combine(_host.Plugins, "empty"));
        Directory.CreateDirectory(Path.Combine(_host.Plugins, "__MACOSX"));

        var (exitCode, output, errors) = await _host.RunAsync("check");

        Assert.Equal((1, ""), (exitCode, output));
        Assert.StartsWith("Found 4 mistakes:", errors);
        Assert.Matches("feature Romanised: It cannot be loaded: .*AnyAscii", errors);
        Assert.Contains("feature Showcase: It cannot be loaded", errors);
        Assert.Contains("feature Events: It is installed twice", errors);
        Assert.Contains("holds no published feature", errors);
    }

    [Fact]
    public void The_readme_shows_the_events_feature_in_at_most_25_lines()
    {
        var source = File.ReadAllText(
            Assert.Single(Directory.GetFiles(Repository.PathOf("tests/plugins/Events"), "*.cs"))
        );

        Assert.InRange(source.Count(character => character == '\n'), 1, 25);
        Assert.Contains(source, File.ReadAllText(Repository.PathOf("README.md")));
    }
}
