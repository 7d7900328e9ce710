namespace Platform.Tests.Access;

public class PermissionTests(SharedHost shared) : IClassFixture<SharedHost>
{
    private static readonly Dictionary<string, string> Requests = new()
    {
        ["preview"] = "query($id: ID!) { blogPosts(stage: DRAFT, where: { id: { eq: $id } }) { totalCount } }",
        ["create"] = """mutation { createBlogPost(data: { title: "T" }) { id } }""",
        ["createLive"] = """mutation { createBlogPost(data: { title: "T" }, publish: true) { id } }""",
        ["update"] = """mutation($id: ID!) { updateBlogPost(id: $id, data: { title: "U" }) { id } }""",
        ["publish"] = "mutation($id: ID!) { publishBlogPost(id: $id) { id } }",
        ["unpublish"] = "mutation($id: ID!) { unpublishBlogPost(id: $id) { id } }",
        ["delete"] = "mutation($id: ID!) { deleteBlogPost(id: $id) }",
        ["users"] = "{ users { id } }",
        ["key"] = """mutation { createApiKey(name: "more", role: "administrator") { secret } }""",
        ["role"] = """mutation { saveRole(name: "mine", title: "Mine", permissions: []) { name } }""",
    };

    private readonly TestHost _host = shared.Host;

    [Theory]
    [InlineData(null, "")]
    [InlineData("viewer", "preview")]
    [InlineData("editor", "preview create createLive update publish unpublish delete")]
    [InlineData("administrator", "preview create createLive update publish unpublish delete users key role")]
    [InlineData("""[{ type: "blog.post", operations: [CREATE, UPDATE] }]""", "preview create update")]
    [InlineData("""[{ type: "*", operations: [DELETE] }, { type: "blog.post", operations: [READ] }]""", "")]
    public async Task A_role_may_do_what_it_is_granted_and_no_more(string? role, string allowed)
    {
        var key = role switch
        {
            null => null,
            ['[', ..] => await _host.KeyWithAsync(role),
            _ => await _host.KeyForAsync(role),
        };
        var id = await _host.CreateAsync("BlogPost", """{ title: "T" }""");

        foreach (var (name, document) in Requests)
        {
            var before = await _host.StoredStateAsync();
            var sending = _host.SendAsAsync(key, document, new { id });
            if (allowed.Split(' ').Contains(name))
            {
                Assert.NotNull(await sending.Value());
                continue;
            }

            await (role is null ? sending.Fails("UNAUTHENTICATED", "Sign in") : sending.Fails("FORBIDDEN", "may not"));
            Assert.Equal(before, await _host.StoredStateAsync());
        }
    }

    [Fact]
    public async Task A_draft_shows_nothing_to_the_public()
    {
        var id = await _host.CreateAsync(
            "BlogPost",
            """{ title: "Unannounced", slug: "unannounced" }""",
            publish: false
        );

        var data = await _host
            .AnonymousAsync(
                """
                query($id: ID) {
                  byId: blogPost(id: $id) { id }
                  bySlug: blogPost(slug: "unannounced") { id }
                  asDraft: blogPost(id: $id, stage: DRAFT) { id }
                  search: blogPosts(search: "unannounced") { totalCount nodes { id } }
                }
                """,
                new { id }
            )
            .Data();

        data.Is("{'byId':null,'bySlug':null,'asDraft':null,'search':{'totalCount':0,'nodes':[]}}");
    }

    [Fact]
    public async Task Rights_travel_through_references_and_a_forbidden_filter_is_an_error()
    {
        await using var host = await Databases.StartAsync(options => options.AddFeature<Sales>());
        var owner = await host.CreateAsync("SalesOwner", """{ name: "Published" }""");
        await host.UpdateAsync("SalesOwner", owner, """{ name: "Draft" }""").Data();
        var deal = await host.CreateAsync("SalesDeal", $$"""{ name: "Deal", owner: "{{owner}}" }""");
        await host.UpdateAsync("SalesOwner", owner, $$"""{ favourite: "{{deal}}" }""").Data();
        var reader = await host.KeyWithAsync(
            """[{ type: "sales.deal", operations: [PREVIEW] }, { type: "sales.owner", operations: [READ] }]"""
        );

        var hidden = (
            await host.AnonymousAsync("{ salesDeals { nodes { owner { name } fans { totalCount } _json(depth: 2) } } }")
                .Value()
        )!["nodes"]![0]!;
        Assert.Null(hidden["owner"]);
        Assert.Null(hidden["_json"]!["owner"]);
        hidden["fans"].Is("{'totalCount':0}");
        await host.AnonymousAsync("""{ salesDeals(where: { owner: { name: { eq: "Published" } } }) { totalCount } }""")
            .Fails("UNAUTHENTICATED", "owner");
        await host.AnonymousAsync("{ salesDeals(where: { not: { fans: { some: {} } } }) { totalCount } }")
            .Fails("UNAUTHENTICATED", "fans");

        await host.SendAsAsync(reader, "{ salesDeals(stage: DRAFT) { nodes { owner { name } fans { totalCount } } } }")
            .Is("{'nodes':[{'owner':{'name':'Published'},'fans':{'totalCount':0}}]}");
        await host.SendAsAsync(reader, "{ salesDeals { nodes { fans(stage: DRAFT) { totalCount } } } }")
            .Fails("FORBIDDEN", "drafts of sales.owner");
    }

    [Fact]
    public async Task The_model_is_shown_only_to_those_signed_in_unless_made_public()
    {
        string[] documents =
        [
            "{ __schema { types { name } } }",
            "{ features { name } }",
            """{ form(name: "blog.post") }""",
        ];
        await using var open = await Hosts.StartAsync(options =>
            options.Set("Platform:GraphQL:PublicIntrospection", "true")
        );

        foreach (var document in documents)
        {
            Assert.NotNull(await _host.SendAsync(document).Value());
            await _host.AnonymousAsync(document).Fails("UNAUTHENTICATED");
            Assert.NotNull(await open.AnonymousAsync(document).Value());
        }
    }

    private sealed class Sales : Feature
    {
        public override void Describe(FeatureBuilder feature) =>
            feature.Extend<Deal>(deal => deal.Reverse<Owner>("fans", owner => owner.Favourite));

        [Document("sales.deal", Public = true, Drafts = true)]
        public sealed class Deal
        {
            public string? Name { get; init; }
            public Ref<Owner>? Owner { get; init; }
        }

        [Document("sales.owner", Drafts = true)]
        public sealed class Owner
        {
            public string? Name { get; init; }
            public Ref<Deal>? Favourite { get; init; }
        }
    }
}
