namespace Platform.Tests.Writing;

public class PublishingTests
{
    [Fact]
    public async Task An_entry_goes_from_draft_to_published_to_changed_and_back()
    {
        const string Meta = "title _meta { version status createdAt updatedAt publishedAt }";
        var clock = Hosts.NewClock();
        await using var host = await Hosts.StartAsync(options => options.Use(clock));
        var id = await host.CreateAsync("BlogPost", """{ title: "One" }""", publish: false);
        var live = $$"""{ blogPost(id: "{{id}}") { {{Meta}} } }""";
        await host.AnonymousAsync(live).Is("null");

        clock.Advance(TimeSpan.FromMinutes(1));
        await host.SendAsync($$"""mutation { publishBlogPost(id: "{{id}}") { id } }""").Data();
        clock.Advance(TimeSpan.FromMinutes(1));
        await host.UpdateAsync("BlogPost", id, """{ title: "Two" }""", Meta)
            .Is(
                """
                {'title':'Two','_meta':{'version':2,'status':'CHANGED',
                 'createdAt':'2030-01-01T00:00:00Z','updatedAt':'2030-01-01T00:02:00Z','publishedAt':'2030-01-01T00:01:00Z'}}
                """
            );
        await host.AnonymousAsync(live)
            .Is(
                """
                {'title':'One','_meta':{'version':1,'status':'PUBLISHED',
                 'createdAt':'2030-01-01T00:00:00Z','updatedAt':'2030-01-01T00:00:00Z','publishedAt':'2030-01-01T00:01:00Z'}}
                """
            );

        await host.SendAsync(
                $$"""mutation { unpublishBlogPost(id: "{{id}}") { title _meta { status publishedAt } } }"""
            )
            .Is("{'title':'Two','_meta':{'status':'DRAFT','publishedAt':null}}");
        await host.AnonymousAsync(live).Is("null");
        await host.SendAsync($$"""mutation { deleteBlogPost(id: "{{id}}") }""").Is($"'{id}'");
        await host.SendAsync("{ blogPosts(stage: DRAFT) { totalCount } }").Is("{'totalCount':0}");
        Assert.Equal(
            ["Saved", "Published", "Saved", "Unpublished", "Deleted"],
            await host.SqlAsync("SELECT kind FROM changes ORDER BY sequence")
        );
    }

    [Fact]
    public async Task A_draft_may_be_incomplete_and_publishing_runs_every_rule()
    {
        await using var host = await Hosts.StartAsync();
        var id = await host.CreateAsync(
            "ShowcaseSpecimen",
            """{ title: "  ", address: {}, sections: [{ showcaseColumns: { items: [{ showcaseQuote: {} }] } }] }""",
            publish: false
        );

        await host.SendAsync($$"""mutation { publishShowcaseSpecimen(id: "{{id}}") { id } }""")
            .FailsAt("title:required", "address.street:required", "sections.0.items.0.text:required");

        await host.AnonymousAsync("{ showcaseSpecimens { totalCount } }").Is("{'totalCount':0}");
    }

    [Fact]
    public async Task A_reference_points_at_the_entry_and_follows_its_stage()
    {
        const string Live = "{ blogPosts { nodes { author { name } categories { title } } } }";
        await using var host = await Hosts.StartAsync();
        var author = await host.CreateAsync("BlogAuthor", """{ name: "Old" }""", publish: false);
        var hidden = await host.CreateAsync("BlogCategory", """{ title: "Hidden" }""", publish: false);
        var second = await host.CreateAsync("BlogCategory", """{ title: "Second" }""");
        var first = await host.CreateAsync("BlogCategory", """{ title: "First" }""");
        await host.CreateAsync(
            "BlogPost",
            $$"""{ title: "P", author: "{{author}}", categories: ["{{first}}", "{{hidden}}", "{{second}}"] }"""
        );
        await host.AnonymousAsync(Live)
            .Is("{'nodes':[{'author':null,'categories':[{'title':'First'},{'title':'Second'}]}]}");

        await host.SendAsync($$"""mutation { publishBlogAuthor(id: "{{author}}") { id } }""").Data();
        await host.UpdateAsync("BlogAuthor", author, """{ name: "New" }""").Data();

        var both = await host.SendAsync(
                """
                { live: blogPosts { nodes { author { name posts { nodes { author { name } } } } } }
                  preview: blogPosts(stage: DRAFT) { nodes { author { name posts { nodes { author { name } } } } } }
                  liveNew: blogPosts(where: { author: { name: { eq: "New" } } }) { totalCount }
                  previewNew: blogPosts(where: { author: { name: { eq: "New" } } }, stage: DRAFT) { totalCount } }
                """
            )
            .Data();
        both.Is(
            """
            {'live':{'nodes':[{'author':{'name':'Old','posts':{'nodes':[{'author':{'name':'Old'}}]}}}]},
             'preview':{'nodes':[{'author':{'name':'New','posts':{'nodes':[{'author':{'name':'New'}}]}}}]},
             'liveNew':{'totalCount':0},'previewNew':{'totalCount':1}}
            """
        );
    }

    [Fact]
    public async Task A_reference_to_a_deleted_entry_reads_as_null_and_does_not_block_a_save()
    {
        await using var host = await Hosts.StartAsync();
        var author = await host.CreateAsync("BlogAuthor", """{ name: "Gone" }""");
        var post = await host.CreateAsync("BlogPost", $$"""{ title: "P", author: "{{author}}" }""");
        await host.SendAsync($$"""mutation { deleteBlogAuthor(id: "{{author}}") }""").Data();

        var saved = await host.UpdateAsync(
                "BlogPost",
                post,
                $$"""{ title: "Q", author: "{{author}}" }""",
                "author { name } _json(depth: 0)"
            )
            .Value();

        Assert.Null(saved!["author"]);
        saved["_json"]!["author"].Is($"{{'_type':'blog.author','id':'{author}'}}");
        await host.SendAsync("{ blogPosts(where: { author: { isNull: true } }) { totalCount } }")
            .Is("{'totalCount':1}");
    }
}
