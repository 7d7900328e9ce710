using Pages;
using Platform.Tests.Pages.Guide;

namespace Platform.Tests.Pages;

public class LayoutTests(SiteHost shared) : IClassFixture<SiteHost>
{
    private readonly TestHost _host = shared.Host;

    [Fact]
    public async Task An_item_has_its_chosen_layout_or_the_default_with_its_settings()
    {
        await _host.PageAsync(
            "/layouts",
            """
            { offersBanner: { text: "Sale" } }
            { systemGroup: { layout: { systemLayoutGrid: { columns: 4 } } } }
            { systemDivider: {} }
            """
        );

        var delivered = await _host.ItemsAsync("/layouts");
        var edited = await _host.ItemsAsync("/layouts", depth: 0);

        delivered[0]!["layout"].Is("{'_type':'offers.layout.ribbon','sticky':true}");
        delivered[1]!["layout"].Is("{'_type':'system.layout.grid','columns':4}");
        Assert.False(delivered[2]!.AsObject().ContainsKey("layout"));
        Assert.Null(edited[0]!["layout"]);
        await _host
            .AnonymousAsync(
                """
                { route(path: "/layouts") { regions { items { ...Item } } } }
                fragment Item on SystemItem {
                  ... on OffersBanner { layout { ... on OffersLayoutRibbon { sticky } } }
                  ... on SystemGroup { layout { __typename } }
                }
                """
            )
            .Is("{'regions':[{'items':[{'layout':{'sticky':true}},{'layout':{'__typename':'SystemLayoutGrid'}},{}]}]}");
    }

    [Fact]
    public async Task A_layout_is_patched_replaced_cleared_and_filtered_by()
    {
        var id = await _host.PageAsync(
            "/patched",
            """{ _key: "g", systemGroup: { layout: { systemLayoutCarousel: { visible: 6 } } } }"""
        );

        (await SetAsync("{ systemLayoutCarousel: {} }")).Is("{'_type':'system.layout.carousel','visible':6}");
        (await SetAsync("{}")).Is("{'_type':'system.layout.carousel','visible':6}");
        await _host
            .SendAsync(
                "{ systemRoutes(where: { regions: { some: { items: { some: { systemGroup: { layout: { systemLayoutCarousel: { visible: { eq: 6 } } } } } } } } }) { nodes { path } } }"
            )
            .Is("{'nodes':[{'path':'/patched'}]}");
        (await SetAsync("{ systemLayoutGrid: {} }")).Is("{'_type':'system.layout.grid','columns':3}");
        (await SetAsync("null")).Is("null");

        async Task<JsonNode?> SetAsync(string layout)
        {
            var data =
                $$"""{ regions: [{ _key: "body", items: [{ _key: "g", systemGroup: { layout: {{layout}} } }] }] }""";
            return (await _host.UpdateAsync("SystemRoute", id, data, "_json(depth: 0)").Value())!["_json"]!["regions"]![
                0
            ]!["items"]![0]!["layout"];
        }
    }

    [Theory]
    [InlineData("{ systemGroup: { layout: { systemLayoutGrid: { columns: 9 } } } }", "layout.columns:maximum")]
    [InlineData(
        "{ systemGroup: { layout: { systemLayoutConditional: { otherwise: { systemLayoutStacked: {} } } } } }",
        "layout.otherwise:block"
    )]
    [InlineData("{ systemConditional: { cases: [{}] } }", "cases.0.when:required")]
    [InlineData(
        """{ systemCard: { actions: [{ systemActionOpenUrl: { url: "javascript:alert(1)" } }] } }""",
        "actions.0.url:pattern"
    )]
    [InlineData(
        """{ systemCard: { actions: [{ systemActionNavigate: { path: "//example.com" } }] } }""",
        "actions.0.path:pattern"
    )]
    [InlineData("""{ systemForm: { form: "blog.post" } }""", "form:invalid")]
    [InlineData(
        """{ systemDocumentList: { query: { type: "blog.post", where: { colour: { eq: 1 } } } } }""",
        "query:invalid"
    )]
    [InlineData("""{ systemDocumentList: { query: { type: "blog.post", first: 501 } } }""", "query:invalid")]
    [InlineData("""{ systemDocumentView: { entry: { type: "blog.post", id: "0000000000000" } } }""", "entry:reference")]
    public Task A_wrong_item_is_refused_at_its_path(string item, string error) =>
        _host.TryPageAsync(item).FailsAt($"regions.0.items.0.{error}");

    [Fact]
    public async Task A_saved_query_is_answered_for_any_type_with_the_callers_rights()
    {
        await _host.CreateAsync("CatalogProduct", """{ title: "Dear", skuId: "D/1", price: 90 }""");
        await _host.CreateAsync("CatalogProduct", """{ title: "Cheap", skuId: "C", price: 1 }""");
        await _host.CreateAsync("CatalogProduct", """{ title: "Draft", skuId: "X", price: 99 }""", publish: false);
        await _host.PageAsync(
            "/dear",
            """{ systemDocumentList: { query: { type: "catalog.product", where: { price: { gt: 0 } }, orderBy: [{ price: "DESC" }], first: 1 } } }"""
        );
        const string Run =
            "query($type: String!, $where: JSON, $orderBy: JSON, $first: Int) { entriesJson(type: $type, where: $where, orderBy: $orderBy, first: $first) }";

        var page = await _host.AnonymousAsync(Run, (await _host.ItemsAsync("/dear"))[0]!["query"]).Value();

        Assert.Equal("/shop/D%2F1", Assert.Single(page.Each("_path")));
        Assert.Equal("true", page.Text("hasNextPage"));
        await _host.AnonymousAsync(Run, new { type = "system.redirect" }).Fails("UNAUTHENTICATED");
        await _host.AnonymousAsync(Run, new { type = "system.card" }).FailsAt("type:unknown");
        await _host
            .AnonymousAsync(Run, new { type = "blog.post", where = new { body = new { eq = "x" } } })
            .FailsAt("where.body:type");
        await _host
            .AnonymousAsync(Run, new { type = "blog.post", orderBy = new { title = 1 } })
            .FailsAt("orderBy.title:type");
    }

    [Fact]
    public async Task A_translation_from_csharp_keeps_the_items_in_their_places()
    {
        var routes = _host.Content.Of<Route>();
        var created = await routes.CreateAsync(
            new Route
            {
                Title = "T",
                Path = "/both",
                Regions = RegionsWith("Cups"),
            }
        );

        await routes.UpdateAsync(
            created.Id,
            new Patch<Route>().Set(r => r.Regions, RegionsWith("Tassen")),
            new SaveOptions { Locale = "de", Publish = true }
        );

        Assert.Equal("Cups", (await _host.ItemsAsync("/both"))[0].Text("title"));
        Assert.Equal("Tassen", (await _host.ItemsAsync("/both", more: "locale: \"de\""))[0].Text("title"));

        static Region[] RegionsWith(string title) => [new Region { Items = [new Card { Title = title }] }];
    }

    [Fact]
    public async Task Items_and_layouts_outlast_their_feature_through_saves_from_graphql_and_csharp()
    {
        await using var host = await Hosts.StartAsync(options => options.AddFeature<OffersFeature>());
        var post = await host.CreateAsync(
            "BlogPost",
            """{ title: "P", body: { json: [{ _type: "offers.coupon", code: "A1" }] } }"""
        );
        var id = await host.PageAsync(
            "/",
            $$"""
            { _key: "a", offersBanner: { text: "Sale", actions: [{ systemActionRefresh: {} }] } }
            { _key: "b", blogPostSummary: { post: "{{post}}", layout: { offersLayoutRibbon: { sticky: false } } } }
            """
        );
        var before = await host.ItemsAsync("/");

        await host.ChangeAsync(options =>
            options.AddSamples().AddFeature<OffersFeature>().Set("Platform:DisabledFeatures", "offers")
        );
        var without = await host.ItemsAsync("/");
        var data =
            """{ regions: [{ _key: "body", items: [{ _key: "a" }, { _key: "b", blogPostSummary: { layout: {} } }, { systemDivider: {} }] }] }""";
        await host.UpdateAsync("SystemRoute", id, data).Data();
        var typed = (await host.Content.Of<Route>().FindAsync(id, Stage.Draft))!.Value;
        await host
            .Content.Of<Route>()
            .UpdateAsync(id, new Patch<Route>().Set(r => r.Regions, typed.Regions), new SaveOptions { Publish = true });
        await host.ChangeAsync(options => options.AddSamples().AddFeature<OffersFeature>());
        var after = await host.ItemsAsync("/");

        without[0].Is("{'_type':'offers.banner','_key':'a'}");
        Assert.Equal("blog.layout.card", without[1]!["layout"].Text("_type"));
        Assert.Equal("", without[1]!["post"]!["body"].Text("html"));
        Assert.Equal("offers.banner", Assert.IsAssignableFrom<UnknownBlock>(typed.Regions[0].Items[0]).Type);
        Assert.Equal(3, after.Count);
        Assert.Equal(before.Select(item => item!.ToJsonString()), after.Take(2).Select(item => item!.ToJsonString()));
    }

    [Fact]
    public async Task The_model_tells_what_a_feature_adds_and_every_example_can_be_previewed()
    {
        var features = await _host
            .SendAsync("{ features { name extends layouts { name types } blocks { name families } } }")
            .Value();
        var playground = await _host.SendAsync("{ playground { name layouts { name isDefault } example } }").Value();

        var offers = features!.AsArray().Single(feature => feature.Text("name") == "offers")!;
        offers["extends"].Is("['blog.postSummary']");
        offers["layouts"].Is("[{'name':'offers.layout.ribbon','types':['blog.postSummary','offers.banner']}]");
        offers["blocks"]
            .Is(
                "[{'name':'offers.banner','families':['system.item']},{'name':'offers.coupon','families':['richText.block']}]"
            );
        Assert.Contains(playground!.AsArray(), type =>
            type.Text("name") == "offers.banner" && type!["example"].Text("text") == "Text"
        );
        foreach (var type in playground.AsArray())
        {
            var shown = await _host
                .SendAsync("query($name: String!, $example: JSON) { previewEntry(type: $name, data: $example) }", type)
                .Value();
            Assert.Equal(type.Text("name"), shown.Text("_type"));
        }

        await _host.AnonymousAsync("{ playground { name } }").Fails("UNAUTHENTICATED");
    }

    [Fact]
    public async Task The_number_of_statements_does_not_grow_with_the_items()
    {
        var sql = new LogRecorder(LogRecorder.Sql);
        await using var host = await Hosts.StartAsync(options => sql.AddTo(options.Use(Hosts.NewClock())));
        var items = new List<string>();
        for (var index = 0; index < 10; index++)
        {
            var image = (await host.UploadAsync(Pictures.Svg, "a.svg").Created()).Text("id");
            var author = await host.CreateAsync("BlogAuthor", """{ name: "A" }""");
            var post = await host.CreateAsync(
                "BlogPost",
                $$"""{ title: "P", author: "{{author}}", image: "{{image}}" }"""
            );
            items.Add(
                $$"""{ systemGroup: { items: [{ blogPostSummary: { post: "{{post}}" } }] } } { systemText: { body: { html: "<img data-file={{image}}>" } } }"""
            );
        }

        await host.PageAsync("/few", items[0]);
        await host.PageAsync("/many", string.Concat(items));

        Assert.InRange(await CountAsync("/many"), 3, await CountAsync("/few"));

        async Task<int> CountAsync(string path)
        {
            await host.ItemsAsync(path);
            sql.Lines.Clear();
            Assert.Equal("A", (await host.ItemsAsync(path))[^2]!["items"]![0]!["post"]!["author"].Text("name"));
            return sql.Lines.Count(line =>
                line.StartsWith("SELECT", StringComparison.Ordinal) && !line.Contains("FROM jobs")
            );
        }
    }
}
