using Blog;
using Microsoft.Extensions.Time.Testing;

namespace Platform.Tests.Writing;

public class HistoryTests
{
    private readonly FakeTimeProvider _clock = Hosts.NewClock();

    [Fact]
    public async Task Each_save_is_a_version_with_its_author_and_time_and_can_become_the_draft_again()
    {
        await using var host = await Hosts.StartAsync(options => options.Use(_clock).Set("Platform:Locales", "en,de"));
        var id = await host.CreateAsync("BlogPost", """{ title: "One" }""");
        _clock.Advance(TimeSpan.FromHours(1));
        const string Translate =
            """mutation($id: ID!) { updateBlogPost(id: $id, data: { title: "Zwei" }, locale: "de") { id } }""";
        await host.SendAsAsync(await host.KeyForAsync("editor"), Translate, new { id }).Data();

        await host.SendAsync($$"""mutation { revertBlogPost(id: "{{id}}", version: 1, expectedVersion: 1) { id } }""")
            .Fails("CONFLICT");
        await host.SendAsync($$"""mutation { revertBlogPost(id: "{{id}}", version: 9) { id } }""")
            .Fails("NOT_FOUND", "no version 9");
        await host.SendAsync($$"""mutation { revertBlogPost(id: "{{id}}", version: 1) { id } }""").Data();

        await host.SendAsync(
                $$"""{ blogPostVersions(id: "{{id}}", locale: "de") { version savedAt savedBy isDraft isPublished entry { title } } }"""
            )
            .Is(
                """
                [{'version':3,'savedAt':'2030-01-01T01:00:00Z','savedBy':'Bootstrap API key','isDraft':true,'isPublished':false,'entry':{'title':'One'}},
                 {'version':2,'savedAt':'2030-01-01T01:00:00Z','savedBy':'test (API key)','isDraft':false,'isPublished':false,'entry':{'title':'Zwei'}},
                 {'version':1,'savedAt':'2030-01-01T00:00:00Z','savedBy':'Bootstrap API key','isDraft':false,'isPublished':true,'entry':{'title':'One'}}]
                """
            );
        await host.SendAsync($$"""{ blogPostVersions(id: "{{id}}", before: 3, first: 1) { version } }""")
            .Is("[{'version':2}]");
        await host.AnonymousAsync($$"""{ blogPostVersions(id: "{{id}}") { version } }""").Fails("UNAUTHENTICATED");
    }

    [Fact]
    public async Task Going_back_obeys_the_rules_of_today()
    {
        await using var host = await Hosts.StartAsync();
        var id = await host.CreateAsync("BlogPost", """{ slug: "first" }""", publish: false);
        await host.UpdateAsync("BlogPost", id, """{ slug: "second" }""").Data();
        await host.CreateAsync("BlogPost", """{ slug: "first" }""", publish: false);

        await host.SendAsync($$"""mutation { revertBlogPost(id: "{{id}}", version: 1) { id } }""")
            .FailsAt("slug:unique");
    }

    [Theory]
    [InlineData(null, null, "6 5 4 3 2 1")]
    [InlineData("2", null, "6 5 2")]
    [InlineData(null, "3", "6 5 4 2")]
    [InlineData("4", "1", "6 5 4 3 2")]
    public async Task Retention_removes_old_versions_but_never_one_in_use(string? versions, string? days, string kept)
    {
        await using var host = await Hosts.StartAsync(options =>
            options.Use(_clock).Set("Platform:History:KeepVersions", versions).Set("Platform:History:KeepDays", days)
        );
        var posts = host.Content.Of<Post>();
        var post = await posts.CreateAsync(new Post { Title = "1" });

        for (var version = 2; version <= 6; version++)
        {
            _clock.Advance(TimeSpan.FromDays(1));
            await posts.UpdateAsync(
                post.Id,
                new Patch<Post>().Set(p => p.Title, $"{version}"),
                new SaveOptions { Publish = version == 2 }
            );
        }

        await host.RestartAsync();
        Assert.Equal(
            kept,
            string.Join(' ', (await host.Content.Of<Post>().VersionsAsync(post.Id)).Select(entry => entry.Value.Title))
        );
        Assert.Equal("2", (await host.Content.Of<Post>().FindAsync(post.Id))!.Value.Title);
    }
}
