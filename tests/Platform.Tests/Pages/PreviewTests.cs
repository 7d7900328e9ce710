namespace Platform.Tests.Pages;

public class PreviewTests
{
    private const string Open = "query($token: String!) { sharedPreview(token: $token) }";

    [Fact]
    public async Task Unsaved_changes_are_shown_with_drafts_and_nothing_is_stored()
    {
        await using var host = await Hosts.StartAsync();
        var author = await host.CreateAsync("BlogAuthor", """{ name: "Unpublished" }""", publish: false);
        var id = await host.CreateAsync("BlogPost", """{ title: "Saved", excerpt: "Kept" }""");
        var before = await host.StoredStateAsync();
        var preview =
            $$"""{ previewEntry(type: "blog.post", id: "{{id}}", data: { title: "Typed", author: "{{author}}", publishedOn: "20" }) }""";

        var shown = await host.SendAsync(preview).Value();

        Assert.Equal(
            ("Typed", "Kept", "/blog/saved"),
            (shown.Text("title"), shown.Text("excerpt"), shown.Text("_path"))
        );
        Assert.Equal("Unpublished", shown!["author"].Text("name"));
        Assert.Equal(before, await host.StoredStateAsync());
        await host.AnonymousAsync(preview).Fails("UNAUTHENTICATED");
        await host.SendAsAsync(await host.KeyWithAsync("""[{ type: "blog.post", operations: [READ] }]"""), preview)
            .Fails("FORBIDDEN");

        var hiding = await host.KeyWithAsync(
            """[{ type: "blog.post", operations: [UPDATE], hiddenFields: ["excerpt"] }]"""
        );
        var masked = await host.SendAsAsync(hiding, preview).Value();
        Assert.Equal(("Typed", null), (masked.Text("title"), masked.Text("excerpt")));
        Assert.Null(masked!["author"]);
    }

    [Fact]
    public async Task A_link_shows_one_draft_until_it_expires_or_its_maker_loses_the_right()
    {
        var clock = Hosts.NewClock();
        await using var host = await Hosts.StartAsync(options =>
            options.Use(clock).Set("Platform:Site:Url", "https://example.com/")
        );
        var author = await host.CreateAsync("BlogAuthor", """{ name: "Old" }""");
        await host.UpdateAsync("BlogAuthor", author, """{ name: "New" }""").Data();
        var id = await host.CreateAsync("BlogPost", $$"""{ title: "Secret", author: "{{author}}" }""", publish: false);
        var create =
            $$"""mutation($hours: Int) { createPreviewLink(type: "blog.post", id: "{{id}}", hours: $hours) { token url } }""";
        var brief = await host.SendAsync(create, new { hours = 2 }).Value();
        var editors = await host.SendAsAsync(await host.KeyForAsync("editor"), create).Value();
        await host.RestartAsync();

        var shown = await host.AnonymousAsync(Open, brief).Value();

        Assert.Equal(("Secret", "Old"), (shown.Text("title"), shown!["author"].Text("name")));
        Assert.Equal($"https://example.com/?preview={brief.Text("token")}", brief.Text("url"));
        var forged = editors.Text("token")!.Split('.')[0] + "." + brief.Text("token")!.Split('.')[1];
        foreach (var token in new[] { forged, "", "a.b.c", brief.Text("token")![..^1] })
        {
            await host.AnonymousAsync(Open, new { token }).Fails("FORBIDDEN", "not valid");
        }

        clock.Advance(TimeSpan.FromHours(2));
        await host.AnonymousAsync(Open, brief).Fails("FORBIDDEN", "expired");
        await host.AnonymousAsync(Open, editors).Data();
        await host.SendAsync("""mutation { saveRole(name: "editor", title: "Editor", permissions: []) { name } }""")
            .Data();
        await host.AnonymousAsync(Open, editors).Fails("FORBIDDEN", "withdrawn");
        await host.SendAsAsync(await host.KeyForAsync("viewer"), create).Fails("FORBIDDEN");
        await host.SendAsync(create, new { hours = 721 }).FailsAt("hours:range");
    }
}
