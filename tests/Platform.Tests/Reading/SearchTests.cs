namespace Platform.Tests.Reading;

public class SearchTests(SearchTests.Texts texts) : IClassFixture<SearchTests.Texts>
{
    private const string Search =
        "query($words: String) { showcaseSpecimens(search: $words, orderBy: { count: ASC }) { totalCount nodes { count } } }";

    private readonly TestHost _host = texts.Host;

    [Theory]
    [InlineData("CAFE", "12")]
    [InlineData("crème café", "1")]
    [InlineData("creme caf", "1")]
    [InlineData("crem cafe", "")]
    [InlineData("afe", "")]
    [InlineData("strasse lodz", "2")]
    [InlineData("иван", "2")]
    [InlineData("东京", "3")]
    [InlineData("京", "34")]
    [InlineData("京东", "")]
    [InlineData("タワー", "4")]
    [InlineData("ﾀﾜｰ 2024", "4")]
    [InlineData("สวัสดี", "4")]
    [InlineData("deep", "3")]
    [InlineData("\"cafe", "12")]
    [InlineData("cafe OR missing", "")]
    [InlineData("NOT near", "5")]
    [InlineData("cafe -creme", "1")]
    [InlineData("title:cafe*", "")]
    [InlineData("it's & (a | b):* \\", "5")]
    [InlineData("!!!", "")]
    [InlineData("  ", "12345")]
    public async Task Search_finds_the_same_entries_on_every_database(string words, string found)
    {
        var page = await _host.AnonymousAsync(Search, new { words }).Value();

        Assert.Equal(found, string.Concat(page.Each("count")));
        Assert.Equal(found.Length, (int)page!["totalCount"]!);
    }

    [Fact]
    public async Task Without_an_order_a_match_in_the_title_comes_first_and_cursors_follow_the_rank()
    {
        var nodes = await _host.PageThroughAsync("showcaseSpecimens", """first: 1, search: "cafe" """, "count");

        Assert.Equal("12", string.Concat(nodes.Select(node => node.Text("count"))));
    }

    [Fact]
    public async Task Each_stage_is_searched_by_its_own_text_also_when_it_is_very_long()
    {
        await using var host = await Hosts.StartAsync();
        var id = await host.CreateAsync("ShowcaseSpecimen", """{ title: "Oldword" }""");
        var notes = $"{new string('x', 5000)} {string.Join(' ', Enumerable.Range(0, 120_000).Select(n => $"w{n}"))}";
        const string Update =
            """mutation($id: ID!, $notes: String) { updateShowcaseSpecimen(id: $id, data: { title: "Newword", notes: $notes }) { id } }""";
        await host.SendAsync(Update, new { id, notes }).Data();

        var counts = await host.SendAsync(
                """
                { a: showcaseSpecimens(search: "oldword") { totalCount } b: showcaseSpecimens(search: "newword") { totalCount }
                  c: showcaseSpecimens(search: "oldword", stage: DRAFT) { totalCount }
                  d: showcaseSpecimens(search: "w20000 newword", stage: DRAFT) { totalCount } }
                """
            )
            .Data();

        Assert.Equal("1001", string.Concat(counts.Select(field => field.Value.Text("totalCount"))));
    }

    public sealed class Texts : SharedHost
    {
        protected override async Task FillAsync()
        {
            string[] entries =
            [
                """title: "Café crème" """,
                """title: "Straße", notes: "Иван went to a cafe in Łódź" """,
                """title: "我住在东京", sections: [{ showcaseColumns: { items: [{ showcaseQuote: { text: "Deep down" } }] } }]""",
                """title: "東京タワー2024", tags: ["ยินดีสวัสดีครับ"]""",
                """title: "Not near", notes: "It's a | b" """,
            ];
            foreach (var (index, fields) in entries.Index())
            {
                await Host.CreateAsync("ShowcaseSpecimen", $"{{ count: {index + 1}, {fields} }}");
            }
        }
    }
}
