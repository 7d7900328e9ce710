namespace Platform.Tests.Writing;

public class PatchTests(SharedHost shared) : IClassFixture<SharedHost>
{
    private const string Specimen = "ShowcaseSpecimen";

    private readonly TestHost _host = shared.Host;

    [Fact]
    public async Task A_field_left_out_is_kept_and_null_clears_also_inside_an_object()
    {
        var id = await _host.CreateAsync(
            Specimen,
            """{ title: "T", count: 1, notes: "N", address: { street: "S", city: "C" } }"""
        );

        await _host
            .UpdateAsync(
                Specimen,
                id,
                """{ notes: null, address: { city: null } }""",
                "title count notes address { street city }"
            )
            .Is("{'title':'T','count':1,'notes':null,'address':{'street':'S','city':null}}");
    }

    [Fact]
    public async Task A_variable_that_was_not_sent_leaves_its_field_alone()
    {
        const string Update =
            "mutation($id: ID!, $notes: String, $count: Int) { updateShowcaseSpecimen(id: $id, data: { notes: $notes, count: $count }) { notes count } }";
        var id = await _host.CreateAsync(Specimen, """{ title: "T", count: 1, notes: "N" }""");

        await _host.SendAsync(Update, new { id, count = 2 }).Is("{'notes':'N','count':2}");
    }

    [Fact]
    public async Task Blocks_keep_their_keys_and_values_when_reordered()
    {
        const string Selection =
            "sections { ... on ShowcaseQuote { _key text source } ... on ShowcaseFigure { _key label } }";
        var id = await _host.CreateAsync(
            Specimen,
            """{ title: "T", sections: [{ _key: "q", showcaseQuote: { text: "A", source: "S" } }, { showcaseFigure: { label: "L" } }] }"""
        );
        var generated = (await _host.UpdateAsync(Specimen, id, "{}", Selection).Value())!["sections"]![1].Text("_key");

        await _host
            .UpdateAsync(
                Specimen,
                id,
                $$"""{ sections: [{ _key: "{{generated}}" }, { _key: "q", showcaseQuote: { text: "B" } }] }""",
                Selection
            )
            .Is($"{{'sections':[{{'_key':'{generated}','label':'L'}},{{'_key':'q','text':'B','source':'S'}}]}}");
    }

    [Fact]
    public async Task A_stale_save_is_a_conflict_and_stores_nothing()
    {
        var id = await _host.CreateAsync(Specimen, """{ title: "One" }""");
        await _host
            .UpdateAsync(Specimen, id, """{ title: "Two" }""", "_meta { version }", "expectedVersion: 1")
            .Is("{'_meta':{'version':2}}");

        await _host
            .UpdateAsync(Specimen, id, """{ title: "Lost" }""", more: "expectedVersion: 1")
            .Fails("CONFLICT", "version 2, not 1");
        await _host
            .SendAsync($$"""mutation { publishShowcaseSpecimen(id: "{{id}}", expectedVersion: 1) { id } }""")
            .Fails("CONFLICT");

        await _host
            .UpdateAsync(Specimen, id, "{}", "title _meta { version }")
            .Is("{'title':'Two','_meta':{'version':2}}");
    }

    [Theory]
    [InlineData("updateBlogPost(id: $id, data: {}) { id }")]
    [InlineData("publishBlogPost(id: $id) { id }")]
    [InlineData("unpublishBlogPost(id: $id) { id }")]
    [InlineData("deleteBlogPost(id: $id)")]
    public async Task An_unknown_id_or_one_of_another_type_is_not_found(string mutation)
    {
        var other = await _host.CreateAsync(Specimen, """{ title: "Not a post" }""");
        var before = await _host.StoredStateAsync();

        foreach (var id in new[] { "missing", "0000000000000", other })
        {
            await _host
                .SendAsync($"mutation($id: ID!) {{ {mutation} }}", new { id })
                .Fails("NOT_FOUND", $"no blog.post with the id '{id}'");
            await _host.SendAsync("query($id: ID) { blogPost(id: $id) { id } }", new { id }).Is("null");
        }

        Assert.Equal(before, await _host.StoredStateAsync());
    }

    [Fact]
    public async Task A_singleton_has_one_entry()
    {
        await _host.SendAsync("{ showcaseSettings { siteName } }").Is("null");
        await _host.CreateAsync("ShowcaseSettings", """{ siteName: "Here" }""");

        await _host
            .SendAsync("""mutation { createShowcaseSettings(data: { siteName: "There" }) { id } }""")
            .Fails("CONFLICT", "only one");

        await _host.SendAsync("{ showcaseSettings { siteName } }").Is("{'siteName':'Here'}");
    }

    [Fact]
    public async Task Each_mutation_of_a_request_sees_the_ones_before_it()
    {
        var author = await _host.CreateAsync("BlogAuthor", """{ name: "Before" }""");

        var data = await _host
            .SendAsync(
                """
                mutation($author: ID!) {
                  a: createBlogPost(data: { author: $author }) { author { name posts { totalCount } } }
                  b: updateBlogAuthor(id: $author, data: { name: "After" }) { name }
                  c: createBlogPost(data: { author: $author }) { author { name posts { totalCount } } }
                }
                """,
                new { author }
            )
            .Data();

        data["a"].Is("{'author':{'name':'Before','posts':{'totalCount':1}}}");
        data["c"].Is("{'author':{'name':'After','posts':{'totalCount':2}}}");
    }
}
