using Platform.Tests.Pages;

namespace Platform.Tests.RichTexts;

public class RichTextFieldTests(SiteHost shared) : IClassFixture<SiteHost>
{
    private const string Create = """
        mutation($body: RichTextInput, $publish: Boolean) { createBlogPost(data: { title: "T", body: $body }, publish: $publish) { id body { json html text } } }
        """;

    private readonly TestHost _host = shared.Host;

    [Theory]
    [InlineData(ConversionTests.FromWord)]
    [InlineData(ConversionTests.FromGoogleDocs)]
    public async Task Pasted_html_keeps_its_structure_and_saving_it_again_changes_nothing(string html)
    {
        var id = await _host.SendAsync(Create, new { body = new { html } }).Id();

        var again = await _host
            .SendAsync(
                "mutation($id: ID!, $html: String) { updateBlogPost(id: $id, data: { body: { html: $html } }) { body { html } _meta { version } } }",
                new { id, html }
            )
            .Value();
        var converted = await _host
            .SendAsync("query($html: String) { convertRichText(from: { html: $html }) { html } }", new { html })
            .Value();

        Assert.Equal((ConversionTests.Pasted, "1"), (again!["body"].Text("html"), again["_meta"].Text("version")));
        Assert.Equal(ConversionTests.Pasted, converted.Text("html"));
    }

    [Theory]
    [InlineData("{}", "exactly one")]
    [InlineData("{'html':'a','markdown':'b'}", "exactly one")]
    [InlineData("{'json':'text'}", "array of blocks")]
    [InlineData("{'json':[{'text':'a'}]}", "json.0 must be an object with a _type")]
    [InlineData("{'json':[{'_type':'block','children':[{'_type':'span','text':1}]}]}", "json.0.children.0 is a span")]
    [InlineData(
        "{'json':[{'_type':'offers.coupon','_key':'c','code':{}}]}",
        "offers.coupon.code has a value of the wrong type"
    )]
    [InlineData("{'json':[{'_type':'offers.coupon'}]}", "Coupon, code")]
    public async Task What_cannot_be_published_is_refused_with_its_cause(string body, string message)
    {
        var error = await _host
            .SendAsync(Create, new { body = Answers.Json(body), publish = true })
            .Fails("VALIDATION", message);

        Assert.Equal("body", error["extensions"]!["fields"]![0].Text("path"));
    }

    [Fact]
    public async Task References_follow_the_stage_and_are_found_by_their_targets()
    {
        var image = await _host.UploadAsync(Pictures.Svg, "cup.svg").Created();
        var file = image.Text("id")!;
        await _host.UpdateAsync("MediaFile", file, """{ alt: "A \"cup\"" }""").Data();
        var draft = await _host.CreateAsync("BlogPost", """{ title: "Hidden terms" }""", publish: false);
        var linked = await _host.CreateAsync("BlogPost", """{ title: "Linked" }""");
        var json = Answers.Json(
            $$"""
            [{ '_type': 'block', 'markDefs': [{ '_key': 'a', '_type': 'entryLink', 'type': 'blog.post', 'id': '{{linked}}' }, { '_key': 'b', '_type': 'entryLink', 'type': 'blog.post', 'id': '{{draft}}' }],
               'children': [{ '_type': 'span', 'text': 'live', 'marks': ['a'] }, { '_type': 'span', 'text': ' soon', 'marks': ['b'] }] },
             { '_type': 'image', 'asset': { '_ref': '{{file}}' } },
             { '_type': 'offers.coupon', 'code': '<zebra>', 'terms': '{{draft}}' }]
            """
        );

        var written = await _host.SendAsync(Create, new { body = new { json }, publish = true }).Value();
        var id = written.Text("id")!;
        await _host.UpdateAsync("BlogPost", linked, """{ slug: "moved" }""", more: "publish: true").Data();
        var read = await _host
            .AnonymousAsync($$"""{ blogPost(id: "{{id}}") { body { json html text } _json } }""")
            .Value();

        var html = read!["body"].Text("html")!;
        Assert.Equal(
            $"<p><a href=\"/blog/moved\" data-entry=\"blog.post:{linked}\">live</a> soon</p>"
                + $"<figure><img src=\"{image.Text("url")}\" alt=\"A &quot;cup&quot;\" width=\"40\" height=\"30\" data-file=\"{file}\"></figure>"
                + "<p class=\"coupon\">&lt;zebra&gt;</p>",
            html
        );
        Assert.Equal(("live soon\n\n<zebra>", html), (read["body"].Text("text"), read["_json"]!["body"].Text("html")));
        Assert.DoesNotContain("Hidden", read.ToJsonString());
        Assert.Equal("Hidden terms", written!["body"]!["json"]![2]!["_resolved"]!["terms"].Text("title"));
        foreach (var (type, target) in new[] { ("media.file", file), ("blog.post", linked), ("blog.post", draft) })
        {
            await _host
                .SendAsync($$"""{ referrers(type: "{{type}}", id: "{{target}}") { nodes { id field } } }""")
                .Is($"{{'nodes':[{{'id':'{id}','field':'Body'}}]}}");
        }

        await _host
            .AnonymousAsync("""{ blogPosts(search: "zebra soon") { nodes { id } } }""")
            .Is($"{{'nodes':[{{'id':'{id}'}}]}}");
        await _host.AnonymousAsync("""{ blogPosts(search: "entryLink") { totalCount } }""").Is("{'totalCount':0}");

        // What was read can be written back, in either form.
        await _host
            .SendAsync(
                "mutation($id: ID!, $json: JSON) { updateBlogPost(id: $id, data: { body: { json: $json } }) { _meta { version } } }",
                new { id, json = written["body"]!["json"] }
            )
            .Is("{'_meta':{'version':1}}");
        var copy = await _host.SendAsync(Create, new { body = new { html } }).Value();
        Assert.Equal(file, copy!["body"]!["json"]![1]!["_resolved"].Text("id"));
    }

    [Fact]
    public async Task A_required_text_cannot_be_blank_and_a_text_field_can_become_rich_text()
    {
        await _host
            .TryPageAsync("""{ systemText: { body: { html: "<p> </p>" } } }""")
            .FailsAt("regions.0.items.0.body:required");

        await using var host = await Databases.StartAsync(options => options.AddFeature<Before>());
        await host.CreateAsync("NotesNote", """{ body: "a <b>\nc\n\nd" }""");
        await host.ChangeAsync(options => options.AddFeature<After>());

        await host.SendAsync("{ notesNotes { nodes { body { html } } } }")
            .Is("{'nodes':[{'body':{'html':'<p>a &lt;b&gt;<br>c</p><p>d</p>'}}]}");
    }

    [Fact]
    public async Task A_block_that_throws_is_left_out_and_logged()
    {
        var log = new LogRecorder("Platform.Content");
        await using var host = await Databases.StartAsync(options => log.AddTo(options.AddFeature<After>()));

        await host.CreateAsync(
            "NotesNote",
            """{ body: { json: [{ _type: "notes.initial", name: "" }, { _type: "notes.initial", name: "Ada" }] } }"""
        );

        await host.SendAsync("{ notesNotes { nodes { body { html } } } }").Is("{'nodes':[{'body':{'html':'A'}}]}");
        Assert.Contains("notes.initial", Assert.Single(log.Lines));
    }

    private sealed class Before : Feature
    {
        [Document("notes.note")]
        public sealed record Note(string? Body);
    }

    private sealed class After : Feature
    {
        [Document("notes.note")]
        public sealed record Note(RichText? Body);

        [ContentObject("notes.initial")]
        public sealed record Initial(string? Name) : IRichTextBlock
        {
            public Html ToHtml() => Html.Of($"{Name![0]}");
        }
    }
}
