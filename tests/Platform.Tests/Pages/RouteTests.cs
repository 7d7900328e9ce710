namespace Platform.Tests.Pages;

public class RouteTests(SiteHost shared) : IClassFixture<SiteHost>
{
    private readonly TestHost _host = shared.Host;

    [Fact]
    public async Task A_path_is_found_however_it_is_spelled_and_is_unique()
    {
        await _host.PageAsync(" Über/Uns/ ", "");

        foreach (var path in new[] { "/über/uns", "/%C3%9Cber/uns/", "u\u0308ber//uns?x=1#top" })
        {
            await _host
                .AnonymousAsync("query($path: String!) { route(path: $path) { path _path } }", new { path })
                .Is("{'path':'/über/uns','_path':'/%C3%BCber/uns'}");
        }

        await CreateAsync("/ÜBER/uns").FailsAt("path:unique");
        await CreateAsync("/ΟΔΟΣ").Data();
        await CreateAsync("/οδος").FailsAt("path:unique");
        await _host.AnonymousAsync("""{ route(path: "/über") { path } }""").Is("null");
        await _host.AnonymousAsync("""{ route(path: "/%00") { path } }""").Is("null");
    }

    [Theory]
    [InlineData("https://example.com/a")]
    [InlineData("/a?b=1")]
    [InlineData("/a b")]
    [InlineData("/a/../b")]
    [InlineData("/a%2Fb")]
    [InlineData("/:x/:x")]
    [InlineData("/a/:")]
    public Task What_is_no_path_is_refused(string path) => CreateAsync(path).FailsAt("path:refused");

    [Fact]
    public async Task The_most_exact_pattern_wins_and_gives_its_parameters()
    {
        await _host.PageAsync("/docs/:topic/:page", "");
        await _host.PageAsync("/docs/api/:page", "");
        await _host.PageAsync("/docs/api/index", "");

        await MatchAsync("/docs/api/index")
            .Is("{'route':{'path':'/docs/api/index'},'parameters':[],'redirectTo':null}");
        await MatchAsync("/docs/API/A%2FB")
            .Is("{'route':{'path':'/docs/api/:page'},'parameters':[{'name':'page','value':'A/B'}],'redirectTo':null}");
        Assert.Equal(2, (await MatchAsync("/docs/x/y").Value())!["parameters"]!.AsArray().Count);
        await MatchAsync("/docs/x").Is("null");
        await CreateAsync("/docs/api/:other").Fails("VALIDATION", "matches the same paths");
    }

    [Fact]
    public async Task Publishing_another_path_leaves_a_redirect_that_follows_the_page()
    {
        var id = await _host.PageAsync("/first/:a", "");

        await MoveAsync(id, "/second/:b", publish: false);
        await MatchAsync("/second/x").Is("null");
        await _host.SendAsync($$"""mutation { publishSystemRoute(id: "{{id}}") { id } }""").Data();
        await MoveAsync(id, "/third/:b", publish: true);

        const string Moved =
            "{'route':{'path':'/third/:b'},'parameters':[{'name':'b','value':'é'}],'redirectTo':'/third/%C3%A9'}";
        await MatchAsync("/first/é").Is(Moved);
        await MatchAsync("/second/é").Is(Moved);

        await MoveAsync(id, "/first/:a", publish: true);
        Assert.Null((await MatchAsync("/first/x").Value())!["redirectTo"]);
        Assert.Equal("/first/x", (await MatchAsync("/third/x").Value()).Text("redirectTo"));

        await _host.SendAsync($$"""mutation { unpublishSystemRoute(id: "{{id}}") { id } }""").Data();
        await MatchAsync("/third/x").Is("null");
        await _host.AnonymousAsync("{ systemRedirects { totalCount } }").Fails("UNAUTHENTICATED");
    }

    [Fact]
    public async Task A_page_that_takes_every_path_does_not_swallow_a_redirect()
    {
        await _host.PageAsync("/:a/:b/:c/:d", "");

        await MoveAsync(await _host.PageAsync("/old/a/b/:c", ""), "/new/:c", publish: true);

        Assert.Equal("/new/1", (await MatchAsync("/old/a/b/1").Value()).Text("redirectTo"));
        Assert.Equal("/:a/:b/:c/:d", (await MatchAsync("/old/a/x/1").Value())!["route"].Text("path"));
    }

    [Fact]
    public async Task A_publish_that_is_refused_leaves_no_redirect()
    {
        var id = await _host.PageAsync("/stays", "");

        await _host
            .UpdateAsync("SystemRoute", id, """{ path: "/goes", title: null }""", more: "publish: true")
            .FailsAt("title:required");

        await _host.SendAsync("""{ systemRedirect(from: "/stays") { id } }""").Is("null");
    }

    [Fact]
    public async Task The_stage_and_the_locale_reach_everything_below_the_route()
    {
        var post = await _host.CreateAsync("BlogPost", """{ title: "Old" }""");
        await _host.UpdateAsync("BlogPost", post, """{ title: "Neu" }""", more: "locale: \"de\"").Data();
        await _host.PageAsync("/staged", $$"""{ blogPostSummary: { post: "{{post}}" } }""");
        const string Title = "{ regions { items { ... on BlogPostSummary { post { title } } } } }";

        var both = await _host
            .SendAsync(
                $$"""{ live: route(path: "/staged", locale: "de") {{Title}} draft: routeMatch(path: "/staged", stage: DRAFT, locale: "de") { route {{Title}} } }"""
            )
            .Data();

        both["live"]!["regions"]![0]!["items"].Is("[{'post':{'title':'Old'}}]");
        both["draft"]!["route"]!["regions"]![0]!["items"].Is("[{'post':{'title':'Neu'}}]");
        await _host.AnonymousAsync("""{ route(path: "/staged", stage: DRAFT) { id } }""").Fails("UNAUTHENTICATED");
    }

    [Fact]
    public async Task Routes_that_refer_to_each_other_end_at_the_depth_and_links_at_once()
    {
        var first = await _host.PageAsync("/ping", "");
        var second = await _host.PageAsync("/pong", ViewOf(first));
        var link = $$"""{ systemCard: { actions: [{ systemActionNavigate: { route: "{{second}}" } }] } }""";
        await _host
            .UpdateAsync(
                "SystemRoute",
                first,
                $$"""{ regions: [{ items: [{{ViewOf(second)}} {{link}}] }] }""",
                more: "publish: true"
            )
            .Data();

        var items = await _host.ItemsAsync("/ping", depth: 5);

        var levels = 0;
        var entry = items[0]!["entry"]!;
        while (entry["regions"] is { } regions)
        {
            levels++;
            entry = regions[0]!["items"]![0]!["entry"]!;
        }

        Assert.Equal(5, levels);
        entry.Is($"{{'_type':'system.route','id':'{first}'}}");
        items[1]!["actions"]![0]!
            ["route"]
            .Is($"{{'_type':'system.route','id':'{second}','_title':'Page','_path':'/pong'}}");
        await _host
            .AnonymousAsync("""{ route(path: "/ping") { _json(depth: 6) } }""")
            .Fails("LIMIT", "between 0 and 5");
    }

    [Fact]
    public async Task A_page_that_multiplies_itself_is_refused()
    {
        var id = await _host.PageAsync("/mirror", "");
        var views = string.Concat(Enumerable.Repeat(ViewOf(id), 40));
        await _host
            .UpdateAsync("SystemRoute", id, $$"""{ regions: [{ items: [{{views}}] }] }""", more: "publish: true")
            .Data();

        await _host.AnonymousAsync("""{ route(path: "/mirror") { _json(depth: 5) } }""").Fails("LIMIT", "values");
    }

    private static string ViewOf(string id) =>
        $$"""{ systemDocumentView: { entry: { type: "system.route", id: "{{id}}" } } }""";

    private Task<JsonObject> CreateAsync(string path) =>
        _host.SendAsync(
            """mutation($path: String) { createSystemRoute(data: { title: "T", path: $path }) { id } }""",
            new { path }
        );

    private Task<JsonObject> MoveAsync(string id, string path, bool publish) =>
        _host.UpdateAsync("SystemRoute", id, $$"""{ path: "{{path}}" }""", more: publish ? "publish: true" : "").Data();

    private Task<JsonObject> MatchAsync(string path) =>
        _host.AnonymousAsync(
            "query($path: String!) { routeMatch(path: $path) { route { path } parameters { name value } redirectTo } }",
            new { path }
        );
}
