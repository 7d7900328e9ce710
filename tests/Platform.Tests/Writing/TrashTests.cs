namespace Platform.Tests.Writing;

public class TrashTests
{
    private const string Shown = "slug _meta { status deletedAt }";

    [Fact]
    public async Task A_deleted_entry_waits_in_the_trash_and_comes_back_as_it_was()
    {
        await using var host = await Hosts.StartAsync(options => options.Use(Hosts.NewClock()));
        var author = await host.CreateAsync("BlogAuthor", """{ name: "Live" }""");
        await host.UpdateAsync("BlogAuthor", author, """{ name: "Draft" }""").Data();
        await host.CreateAsync("BlogPost", $$"""{ title: "P", author: "{{author}}" }""");

        await RunAsync(host, "deleteBlogAuthor(id: $id)", author).Data();

        await host.SendAsync(
                """{ blogAuthorsTrash(search: "draft", orderBy: { _meta: { deletedAt: DESC } }) { nodes { name _meta { deletedAt } } } }"""
            )
            .Is("{'nodes':[{'name':'Draft','_meta':{'deletedAt':'2030-01-01T00:00:00Z'}}]}");
        await host.AnonymousAsync("{ blogAuthorsTrash { totalCount } }").Fails("UNAUTHENTICATED");
        await host.UpdateAsync("BlogAuthor", author, "{}").Fails("NOT_FOUND");

        await RunAsync(host, $"restoreBlogAuthor(id: $id) {{ {Shown} }}", author)
            .Is("{'slug':'live','_meta':{'status':'CHANGED','deletedAt':null}}");
        await host.AnonymousAsync("{ blogPosts { nodes { author { name } } } }")
            .Is("{'nodes':[{'author':{'name':'Live'}}]}");
        await host.SendAsync("{ blogAuthorsTrash { totalCount } }").Is("{'totalCount':0}");
        await RunAsync(host, "restoreBlogAuthor(id: $id) { id }", author).Fails("NOT_FOUND", "in the trash");
    }

    [Fact]
    public async Task When_its_unique_value_was_taken_it_comes_back_with_another()
    {
        await using var host = await Hosts.StartAsync();
        var id = await host.CreateAsync("BlogPost", """{ title: "Hello" }""");
        await RunAsync(host, "deleteBlogPost(id: $id)", id).Data();
        var newer = await host.CreateAsync("BlogPost", """{ title: "Hello" }""");
        var before = await host.StoredStateAsync();

        await RunAsync(host, "restoreBlogPost(id: $id) { id }", id).FailsAt("slug:unique");
        Assert.Equal(before, await host.StoredStateAsync());

        await RunAsync(host, $"restoreBlogPost(id: $id, data: {{ slug: null }}) {{ {Shown} }}", id)
            .Is("{'slug':'hello-2','_meta':{'status':'DRAFT','deletedAt':null}}");
        await host.AnonymousAsync("""{ blogPost(slug: "hello") { id } }""").Is($"{{'id':'{newer}'}}");
    }

    [Fact]
    public async Task It_stays_unpublished_when_only_its_live_value_was_taken_or_the_caller_may_not_publish()
    {
        await using var host = await Hosts.StartAsync();
        var moved = await host.CreateAsync("BlogPost", """{ title: "Old" }""");
        await host.UpdateAsync("BlogPost", moved, """{ slug: "new" }""").Data();
        var plain = await host.CreateAsync("BlogPost", """{ title: "Plain" }""");
        await host.SendAsync($$"""mutation { a: deleteBlogPost(id: "{{moved}}") b: deleteBlogPost(id: "{{plain}}") }""")
            .Data();
        await host.CreateAsync("BlogPost", """{ title: "Old" }""");
        var key = await host.KeyWithAsync("""[{ type: "*", operations: [DELETE] }]""");

        await RunAsync(host, "restoreBlogPost(id: $id) { _meta { status } }", moved).Is("{'_meta':{'status':'DRAFT'}}");
        await host.SendAsAsync(key, $$"""mutation { restoreBlogPost(id: "{{plain}}") { _meta { status } } }""")
            .Is("{'_meta':{'status':'DRAFT'}}");
    }

    [Fact]
    public async Task Purging_needs_its_own_permission_and_leaves_nothing()
    {
        await using var host = await Hosts.StartAsync();
        var ids = await Task.WhenAll(
            Enumerable.Range(0, 4).Select(n => host.CreateAsync("BlogPost", $$"""{ title: "Post {{n}}" }"""))
        );
        await Task.WhenAll(ids[..3].Select(id => RunAsync(host, "deleteBlogPost(id: $id)", id).Data()));
        var editor = await host.KeyForAsync("editor");

        await host.SendAsAsync(editor, "mutation { emptyBlogPostTrash }").Fails("FORBIDDEN", "may not purge");
        await host.SendAsAsync(editor, $$"""mutation { purgeBlogPost(id: "{{ids[0]}}") }""").Fails("FORBIDDEN");
        await RunAsync(host, "purgeBlogPost(id: $id)", ids[3]).Fails("NOT_FOUND");
        await RunAsync(host, "purgeBlogPost(id: $id)", ids[0]).Data();
        await host.SendAsync("mutation { emptyBlogPostTrash }").Is("2");

        Assert.StartsWith("1/1/", await host.StoredStateAsync());
        await host.SendAsync("""{ blogPosts(search: "post") { totalCount } }""").Is("{'totalCount':1}");
    }

    [Fact]
    public async Task Referrers_are_listed_and_a_field_may_forbid_the_delete()
    {
        const string Referrers =
            """query($id: ID!) { referrers(type: "showcase.specimen", id: $id) { totalCount blocksDelete nodes { title field blocksDelete } } }""";
        await using var host = await Hosts.StartAsync();
        var id = await host.CreateAsync("ShowcaseSpecimen", """{ title: "Target" }""");
        await host.UpdateAsync("ShowcaseSpecimen", id, $$"""{ parent: "{{id}}" }""").Data();
        await host.CreateAsync("ShowcaseSpecimen", $$"""{ title: "Friend", related: ["{{id}}"] }""", publish: false);
        var child = await host.CreateAsync("ShowcaseSpecimen", $$"""{ title: "Child", parent: "{{id}}" }""");
        await host.UpdateAsync("ShowcaseSpecimen", child, "{ parent: null }").Data();

        await host.SendAsync(Referrers, new { id })
            .Is(
                """
                {'totalCount':2,'blocksDelete':true,
                 'nodes':[{'title':'Child','field':'Parent','blocksDelete':true},{'title':'Friend','field':'Related','blocksDelete':false}]}
                """
            );
        await RunAsync(host, "deleteShowcaseSpecimen(id: $id)", id)
            .Fails("CONFLICT", "specimens refer to it as 'Parent'");

        await RunAsync(host, "publishShowcaseSpecimen(id: $id) { id }", child).Data();
        await RunAsync(host, "deleteShowcaseSpecimen(id: $id)", id).Data();
    }

    private static Task<JsonObject> RunAsync(TestHost host, string mutation, string id) =>
        host.SendAsync($"mutation($id: ID!) {{ {mutation} }}", new { id });
}
