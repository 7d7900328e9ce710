namespace Platform.Tests.Writing;

public class ValueTests(SharedHost shared) : IClassFixture<SharedHost>
{
    private readonly TestHost _host = shared.Host;

    [Theory]
    [InlineData("title", "'<b>007</b> \\u0022 ; -- 😀'", null)]
    [InlineData("notes", "'one\\r\\ntwo  '", null)]
    [InlineData("notes", "''", null)]
    [InlineData("email", "'zoë@example.com'", null)]
    [InlineData("email", "''", "null")]
    [InlineData("website", "'https://example.com/a?b=c#d'", null)]
    [InlineData("phone", "'+44 (20) 7946-0000'", null)]
    [InlineData("count", "0", null)]
    [InlineData("big", "9007199254740993", null)]
    [InlineData("big", "'-9223372036854775808'", "-9223372036854775808")]
    [InlineData("amount", "12345678901234.5678", null)]
    [InlineData("amount", "'0.1000000000000000000000000001'", "0.1000000000000000000000000001")]
    [InlineData("amount", "1.5e3", "1500")]
    [InlineData("price", "19.90", null)]
    [InlineData("ratio", "0.1", null)]
    [InlineData("active", "false", null)]
    [InlineData("active", "null", "true")]
    [InlineData("day", "'2024-02-29'", null)]
    [InlineData("opensAt", "'09:05'", "'09:05:00'")]
    [InlineData("opensAt", "'23:59:59.25'", null)]
    [InlineData("happenedAt", "'2024-03-10T01:30:00.5-08:00'", "'2024-03-10T09:30:00.5Z'")]
    [InlineData("tone", "'VERY_LOUD'", null)]
    [InlineData("extra", "{'':[1.10,null,{'a b':12345678901234567890123}]}", null)]
    [InlineData("extra", "'text'", null)]
    [InlineData("tags", "['b','a','b']", null)]
    [InlineData("tags", "null", "[]")]
    [InlineData("scores", "[3,1]", null)]
    public async Task A_value_is_read_back_from_storage(string field, string sent, string? expected)
    {
        var id = await CreateAsync($"{{'{field}':{sent}}}").Id();

        await _host
            .SendAsync($$"""{ showcaseSpecimen(id: "{{id}}", stage: DRAFT) { {{field}} } }""")
            .Is($"{{'{field}':{expected ?? sent}}}");
    }

    [Theory]
    [InlineData("{'title':5}", "title:type")]
    [InlineData("{'title':'a\\u0000b'}", "title:type")]
    [InlineData("{'count':'seven'}", "count:type")]
    [InlineData("{'count':1.5}", "count:type")]
    [InlineData("{'count':99999999999}", "count:type")]
    [InlineData("{'count':-1}", "count:minimum")]
    [InlineData("{'count':101}", "count:maximum")]
    [InlineData("{'big':9223372036854775808}", "big:type")]
    [InlineData("{'amount':'1,5'}", "amount:type")]
    [InlineData("{'amount':true}", "amount:type")]
    [InlineData("{'amount':0.12345678901234567890123456789012}", "amount:type")]
    [InlineData("{'amount':1e40}", "amount:type")]
    [InlineData("{'ratio':1e999}", "ratio:type")]
    [InlineData("{'day':'2023-02-29'}", "day:type")]
    [InlineData("{'day':'2024-03-10T00:00:00Z'}", "day:type")]
    [InlineData("{'opensAt':'25:00'}", "opensAt:type")]
    [InlineData("{'happenedAt':'2024-03-10T14:30:00'}", "happenedAt:type")]
    [InlineData("{'tone':'SHRILL'}", "tone:type")]
    [InlineData("{'email':'nobody'}", "email:format")]
    [InlineData("{'website':'javascript:alert(1)'}", "website:format")]
    [InlineData("{'phone':'call me'}", "phone:format")]
    [InlineData("{'slug':'a/b'}", "slug:format")]
    [InlineData("{'code':'abc'}", "code:pattern")]
    [InlineData("{'parent':'nothing'}", "parent:reference")]
    [InlineData("{'related':['0000000000000']}", "related.0:reference")]
    [InlineData("{'contacts':[{'name':'A'},{'email':'x'}]}", "contacts.1.email:format")]
    [InlineData("{'contacts':[{'name':1}]}", "contacts.0.name:type")]
    [InlineData("{'contacts':[{'_key':'k'},{'_key':'k'}]}", "contacts.1:key")]
    [InlineData("{'sections':[{}]}", "sections.0:block")]
    [InlineData("{'sections':[{'showcaseQuote':{},'showcaseFigure':{}}]}", "sections.0:block")]
    [InlineData("{'day':'x','email':'y','count':-1}", "day:type email:format count:minimum")]
    public async Task Even_a_draft_refuses_a_wrong_value_and_stores_nothing(string data, string errors)
    {
        var before = await _host.StoredStateAsync();

        await CreateAsync(data).FailsAt(errors.Split(' '));

        Assert.Equal(before, await _host.StoredStateAsync());
    }

    [Fact]
    public async Task Lengths_count_characters_and_each_size_has_a_limit()
    {
        const string Post = "mutation($title: String) { createBlogPost(data: { title: $title }) { id } }";
        await _host.SendAsync(Post, new { title = string.Concat(Enumerable.Repeat("😀", 200)) }).Id();
        await _host.SendAsync(Post, new { title = new string('a', 201) }).FailsAt("title:maxLength");

        await CreateAsync($"{{'scores':[{string.Join(',', Enumerable.Range(0, 1001))}]}}").FailsAt("scores:maxItems");
        await CreateAsync($"{{'extra':{new string('[', 33)}{new string(']', 33)}}}").FailsAt("extra:type");
        await CreateAsync($"{{'extra':'{new string('a', 5_000_000)}'}}").Fails("LIMIT", "4 MB");
        await CreateAsync(NestedColumns(15)).Id();
        await CreateAsync(NestedColumns(16)).Fails("LIMIT", "16 levels");

        static string NestedColumns(int depth) =>
            "{'sections':"
            + string.Concat(Enumerable.Repeat("[{'showcaseColumns':{'items':", depth))
            + "[]"
            + string.Concat(Enumerable.Repeat("}}]", depth))
            + "}";
    }

    private Task<JsonObject> CreateAsync(string data) =>
        _host.SendAsync(
            "mutation($data: ShowcaseSpecimenInput!) { createShowcaseSpecimen(data: $data) { id } }",
            new { data = Answers.Json(data) }
        );
}
