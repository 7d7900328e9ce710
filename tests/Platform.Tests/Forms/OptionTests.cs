using static Platform.Tests.Forms.FormHosts;

namespace Platform.Tests.Forms;

public class OptionTests(FormHost shared) : IClassFixture<FormHost>
{
    private const string Form = "showcase.survey";

    private readonly TestHost _host = shared.Host;

    [Theory]
    [InlineData("'plan':'free'")]
    [InlineData("'plan':'gold'", "plan:option")]
    [InlineData("'plan':'legacy'", "plan:option")]
    [InlineData("'country':'de','city':'cgn'")]
    [InlineData("'country':'de','city':'bon'", "city:option")]
    [InlineData("'country':'de','city':'es1'", "city:option")]
    [InlineData("'country':'es','city':'es45'")]
    [InlineData("'city':'cleared anyway'")]
    public async Task Only_what_is_offered_can_be_chosen(string values, params string[] expected) =>
        Assert.Equal(expected, await _host.ErrorsAsync(Form, Survey($"{{{values}}}")));

    [Theory]
    [InlineData("""path: "city", data: { country: "de" }""", "Berlin", "Köln", "Bonn")]
    [InlineData("""path: "city", data: { country: "de" }, search: " KOL" """, "Köln")]
    [InlineData("""path: "city", data: { country: "es" }, values: ["es44", "ber"]""", "Pueblo 44")]
    [InlineData("""path: "city" """)]
    [InlineData("""path: "plan", search: "tea" """, "Team")]
    [InlineData("""path: "tones", values: "VERY_LOUD" """, "Very loud")]
    public async Task Options_are_listed_searched_and_looked_up(string arguments, params string[] expected) =>
        Assert.Equal(expected, LabelsOf(await ListAsync(arguments).Value()));

    [Fact]
    public async Task They_come_in_pages()
    {
        var first = await ListAsync("""path: "city", data: { country: "es" }, first: 40""").Value();
        var second = await ListAsync($$"""path: "city", data: { country: "es" }, after: "{{first.Text("next")}}" """)
            .Value();

        Assert.Equal(45, LabelsOf(first).Union(LabelsOf(second)).Count());
        Assert.Null(second.Text("next"));
    }

    [Theory]
    [InlineData("""path: "nothing" """, "VALIDATION")]
    [InlineData("""path: "comment" """, "VALIDATION")]
    [InlineData("""path: "city", after: "x" """, "VALIDATION")]
    [InlineData("""path: "city", first: 201""", "LIMIT")]
    public Task A_bad_request_is_refused(string arguments, string code) => ListAsync(arguments).Fails(code);

    [Fact]
    public async Task A_query_offers_just_the_entries_that_it_finds()
    {
        var offered = await _host.CreateAsync("ShowcaseSpecimen", """{ title: "Offered moth" }""");
        var inactive = await _host.CreateAsync("ShowcaseSpecimen", """{ title: "Inactive moth", active: false }""");
        var draft = await _host.CreateAsync("ShowcaseSpecimen", """{ title: "Draft moth" }""", publish: false);

        Assert.Equal(["Offered moth"], LabelsOf(await ListAsync("""path: "favourite", search: "moth" """).Value()));
        await _host.SubmitAsync(Form, Survey($"{{'favourite':'{offered}'}}")).Id();
        foreach (var id in new[] { inactive, draft, "nonsense" })
        {
            await _host.SubmitAsync(Form, Survey($"{{'favourite':'{id}'}}")).FailsAt("favourite:option");
        }
    }

    [Fact]
    public async Task A_plain_reference_offers_what_the_caller_may_see()
    {
        await _host.CreateAsync("ShowcaseSpecimen", """{ title: "Unpublished wasp" }""", publish: false);

        await _host
            .SendAsync(
                """{ formOptions(name: "showcase.specimen", path: "related", search: "wasp") { options { label } } }"""
            )
            .Is("{'options':[{'label':'Unpublished wasp'}]}");
    }

    private Task<JsonObject> ListAsync(string arguments) =>
        _host.AnonymousAsync($$"""{ formOptions(name: "{{Form}}", {{arguments}}) { options { label } next } }""");

    private static IEnumerable<string?> LabelsOf(JsonNode? page) =>
        page!["options"]!.AsArray().Select(option => option.Text("label"));
}
