namespace Platform.Tests.Reading;

public class FilterTests(Specimens specimens) : IClassFixture<Specimens>
{
    private readonly TestHost _host = specimens.Host;

    [Theory]
    [InlineData("", "ABCD")]
    [InlineData("count: { eq: 2 }", "BC")]
    [InlineData("count: { neq: 2 }", "AD")]
    [InlineData("count: { eq: null }", "D")]
    [InlineData("count: { gt: null }", "ABCD")]
    [InlineData("count: { in: [1, 3, 5] }", "A")]
    [InlineData("count: { in: [] }", "")]
    [InlineData("count: { nin: [1, 3] }", "BCD")]
    [InlineData("count: { isNull: false, lt: 2 }", "A")]
    [InlineData("not: { count: { gte: 2 } }", "AD")]
    [InlineData("amount: { eq: 1.5 }", "A")]
    [InlineData("amount: { gt: \"-2\", lte: 13.40 }", "AB")]
    [InlineData("ratio: { lt: 0 }", "A")]
    [InlineData("active: { eq: false }", "B")]
    [InlineData("day: { gt: \"2024-03-10\" }", "B")]
    [InlineData("opensAt: { lt: \"10:00\" }", "A")]
    [InlineData("happenedAt: { gt: \"2024-03-11T06:30:00Z\" }", "A")]
    [InlineData("tone: { in: [CALM, LOUD] }", "A")]
    [InlineData("title: { eq: \"a\" }", "")]
    [InlineData("title: { gt: \"b\", lt: \"d\" }", "BC")]
    [InlineData("email: { endsWith: \"EXAMPLE.com\" }", "A")]
    [InlineData("not: { email: { contains: \"@\" } }", "BCD")]
    [InlineData("notes: { contains: \"ив\" }", "A")]
    [InlineData("notes: { startsWith: \"école\" }", "B")]
    [InlineData("notes: { contains: \"0%\" }", "B")]
    [InlineData("notes: { contains: \"_\" }", "C")]
    [InlineData("notes: { contains: \"STRASSE\" }", "C")]
    [InlineData("notes: { contains: \"' OR 1=1 --\" }", "")]
    [InlineData("notes: { isNull: true }", "D")]
    [InlineData("tags: { some: { eq: \"red\" } }", "AB")]
    [InlineData("tags: { every: { eq: \"red\" } }", "BCD")]
    [InlineData("tags: { none: {} }", "CD")]
    [InlineData("scores: { some: { gt: 1, lt: 5 } }", "A")]
    [InlineData("address: { city: { isNull: true } }", "B")]
    [InlineData("address: { isNull: true }", "CD")]
    [InlineData("contacts: { some: { name: { eq: \"x\" }, email: { eq: \"2@a.bc\" } } }", "B")]
    [InlineData("sections: { some: { showcaseFigure: { label: { eq: \"x\" }, value: { eq: 2 } } } }", "B")]
    [InlineData(
        "sections: { some: { showcaseColumns: { items: { some: { showcaseQuote: { text: { eq: \"deep\" } } } } } } }",
        "C"
    )]
    [InlineData("parent: { title: { eq: \"A\" } }", "B")]
    [InlineData("parent: { parent: { title: { eq: \"A\" } } }", "C")]
    [InlineData("parent: { isNull: false }", "BC")]
    [InlineData("parent: { title: {} }", "ABCD")]
    [InlineData("related: { some: { title: { eq: \"A\" } } }", "BC")]
    [InlineData("related: { every: { title: { eq: \"A\" } } }", "ABD")]
    [InlineData("children: { some: { count: { eq: 2 } } }", "AB")]
    [InlineData("or: [{ count: { eq: 1 } }, { and: [{ count: { eq: 2 } }, { active: { eq: true } }] }]", "AC")]
    [InlineData("or: []", "")]
    [InlineData("id: { in: [\"nonsense\", 5] }", "")]
    [InlineData("_meta: { status: { eq: PUBLISHED }, createdAt: { gt: \"2020-01-01T00:00:00Z\" } }", "ABCD")]
    public async Task A_filter_finds_and_counts(string where, string titles)
    {
        var page = await _host
            .AnonymousAsync(
                $"{{ showcaseSpecimens(where: {{ {where} }}, orderBy: {{ title: ASC }}) {{ totalCount nodes {{ title }} }} }}"
            )
            .Value();

        Assert.Equal(titles, string.Concat(page.Each("title")));
        Assert.Equal(titles.Length, (int)page!["totalCount"]!);
    }

    [Theory]
    [InlineData("first: 1", "DCBA")]
    [InlineData("first: 1, orderBy: { count: ASC }", "ABCD")]
    [InlineData("first: 1, orderBy: { count: DESC }", "CBAD")]
    [InlineData("first: 3, orderBy: [{ count: DESC }, { amount: DESC }]", "BCAD")]
    [InlineData("first: 1, orderBy: [{ tone: DESC }, { amount: ASC }]", "BACD")]
    [InlineData("first: 1, orderBy: { ratio: ASC }", "ABCD")]
    [InlineData("first: 2, orderBy: { amount: ASC }", "CABD")]
    [InlineData("first: 1, orderBy: { parent: { title: DESC } }", "CBDA")]
    [InlineData("first: 2, orderBy: { _meta: { publishedAt: DESC } }", "DCBA")]
    [InlineData("first: 2, orderBy: { _meta: { createdAt: ASC } }", "ABCD")]
    [InlineData("first: 1, search: \"APPLES иван\"", "A")]
    public async Task Cursors_walk_an_order_with_ties_and_nulls(string arguments, string titles)
    {
        var nodes = await _host.PageThroughAsync("showcaseSpecimens", arguments, "title");

        Assert.Equal(titles, string.Concat(nodes.Select(node => node.Text("title"))));
    }

    [Fact]
    public async Task Skip_crosses_from_values_to_nulls_and_an_edge_has_its_own_cursor()
    {
        var page = await _host
            .SendAsync(
                """
                { showcaseSpecimens(orderBy: { ratio: DESC }, skip: 1, first: 2) {
                  edges { cursor node { title } } pageInfo { hasPreviousPage hasNextPage } } }
                """
            )
            .Value();
        Assert.Equal(["A", "D"], page!["edges"]!.AsArray().Select(edge => edge!["node"].Text("title")));
        page["pageInfo"].Is("{'hasPreviousPage':true,'hasNextPage':true}");

        var rest = await _host
            .SendAsync(
                "query($after: String) { showcaseSpecimens(orderBy: { ratio: DESC }, after: $after) { nodes { title } } }",
                new { after = page["edges"]![0].Text("cursor") }
            )
            .Value();

        Assert.Equal("DC", string.Concat(rest.Each("title")));
    }

    [Theory]
    [InlineData("after: \"!!\"", "VALIDATION", "not a cursor")]
    [InlineData("after: \"e30\"", "VALIDATION", "not a cursor")]
    [InlineData("after: \"WyJhIiwiYiJd\"", "VALIDATION", "another list or another order")]
    [InlineData("first: -1", "VALIDATION", "negative")]
    [InlineData("first: 501", "LIMIT", "at most 500")]
    [InlineData("skip: 1000001", "LIMIT", "after")]
    [InlineData("locale: \"xx\"", "VALIDATION", "Unknown locale 'xx'")]
    [InlineData("orderBy: { count: ASC, title: ASC }", "VALIDATION", "exactly one field")]
    [InlineData("orderBy: [{ count: ASC }, { count: DESC }]", "VALIDATION", "twice")]
    [InlineData("orderBy: { notes: ASC }", "VALIDATION", "notes")]
    [InlineData("where: { day: { eq: \"today\" } }", "VALIDATION", "where.day.eq: Expected a date")]
    [InlineData("search: \"a b c d e f g h i j k l m n o p q r s t u v w x y z 1 2 3 4 5 6 7\"", "LIMIT", "32 words")]
    public async Task A_bad_argument_names_its_cause(string arguments, string code, string cause) =>
        await _host.AnonymousAsync($"{{ showcaseSpecimens({arguments}) {{ nodes {{ id }} }} }}").Fails(code, cause);

    [Fact]
    public async Task A_filter_works_up_to_its_limits_and_is_refused_past_them()
    {
        await CountAsync(Nested(10)).Is("{'totalCount':0}");
        await CountAsync(Nested(11)).Fails("LIMIT", "12 levels");
        await CountAsync(Alternatives(100)).Is("{'totalCount':3}");
        await CountAsync(Alternatives(401)).Fails("LIMIT", "too large");
        await CountAsync(Listed(1000)).Is("{'totalCount':3}");
        await CountAsync(Listed(1001)).Fails("LIMIT", "1000 values");

        Task<JsonObject> CountAsync(string where) =>
            _host.AnonymousAsync($"{{ showcaseSpecimens(where: {where}) {{ totalCount }} }}");

        static string Nested(int depth) =>
            string.Concat(Enumerable.Repeat("{ parent: ", depth)) + "{ count: { eq: 1 } }" + new string('}', depth);

        static string Alternatives(int count) =>
            $"{{ or: [{string.Concat(Enumerable.Range(0, count).Select(n => $"{{ count: {{ eq: {n} }} }}"))}] }}";

        static string Listed(int count) => $"{{ count: {{ in: [{string.Join(',', Enumerable.Range(0, count))}] }} }}";
    }

    [Fact]
    public async Task The_whole_json_resolves_references_to_the_depth_asked_for()
    {
        var json = (await _host.AnonymousAsync("""{ showcaseSpecimen(slug: "c") { _json(depth: 1) } }""").Value())![
            "_json"
        ]!;

        Assert.Equal("showcase.quote", json["sections"]![0]!["items"]![1].Text("_type"));
        Assert.Equal("B", json["parent"].Text("_title"));
        Assert.Equal(["_type", "id"], json["parent"]!["parent"]!.AsObject().Select(member => member.Key));
        await _host.AnonymousAsync("""{ showcaseSpecimen(slug: "c") { _json(depth: 6) } }""").Fails("LIMIT", "depth");
    }
}
