namespace Platform.Tests.Reading;

public class AggregateTests(Specimens specimens) : IClassFixture<Specimens>
{
    private readonly TestHost _host = specimens.Host;

    [Theory]
    [InlineData(
        "stage: PUBLISHED",
        "count sum { count amount ratio big } avg { amount ratio }",
        "[{'count':4,'sum':{'count':5,'amount':12.9,'ratio':1.5,'big':null},'avg':{'amount':4.3,'ratio':0.75}}]"
    )]
    [InlineData(
        "stage: PUBLISHED",
        "min { amount day happenedAt } max { amount count opensAt }",
        "[{'min':{'amount':-2,'day':'2024-03-10','happenedAt':'2024-03-11T06:00:00Z'},'max':{'amount':13.4,'count':2,'opensAt':'09:00:00'}}]"
    )]
    [InlineData(
        "where: { count: { gt: 9 } }",
        "count sum { amount } min { day }",
        "[{'count':0,'sum':{'amount':null},'min':{'day':null}}]"
    )]
    [InlineData("search: \"ecole\"", "count", "[{'count':1}]")]
    [InlineData(
        "groupBy: count",
        "key { count } count max { count amount }",
        """
            [{'key':{'count':1},'count':1,'max':{'count':1,'amount':1.50}},{'key':{'count':2},'count':2,'max':{'count':2,'amount':13.4}},
             {'key':{'count':null},'count':1,'max':{'count':null,'amount':null}}]
            """
    )]
    [InlineData(
        "groupBy: [active, tone]",
        "key { active tone } count",
        """
            [{'key':{'active':false,'tone':'VERY_LOUD'},'count':1},{'key':{'active':true,'tone':'CALM'},'count':1},
             {'key':{'active':true,'tone':null},'count':2}]
            """
    )]
    [InlineData(
        "groupBy: tags",
        "key { tags } sum { count }",
        "[{'key':{'tags':'red'},'sum':{'count':3}},{'key':{'tags':'round'},'sum':{'count':1}}]"
    )]
    [InlineData(
        "groupBy: related",
        "key { related { title parent { title } } } count",
        "[{'key':{'related':{'title':'A','parent':null}},'count':2},{'key':{'related':{'title':'B','parent':{'title':'A'}}},'count':1}]"
    )]
    [InlineData(
        "groupBy: parent",
        "key { parent { title } } count",
        "[{'key':{'parent':{'title':'A'}},'count':1},{'key':{'parent':{'title':'B'}},'count':1},{'key':{'parent':null},'count':2}]"
    )]
    public async Task An_aggregate_is_exact(string arguments, string selection, string expected) =>
        await _host.AnonymousAsync($"{{ showcaseSpecimensAggregate({arguments}) {{ {selection} }} }}").Is(expected);

    [Fact]
    public async Task Two_lists_cannot_be_grouped_by() =>
        await _host
            .AnonymousAsync("{ showcaseSpecimensAggregate(groupBy: [tags, scores]) { count } }")
            .Fails("LIMIT", "one list");

    [Fact]
    public async Task A_target_that_is_not_visible_is_no_group_and_no_sort_key()
    {
        await using var host = await Hosts.StartAsync();
        var hidden = await host.CreateAsync("ShowcaseSpecimen", """{ title: "Aaa" }""", publish: false);
        var shown = await host.CreateAsync("ShowcaseSpecimen", """{ title: "Zzz" }""");
        await host.CreateAsync(
            "ShowcaseSpecimen",
            $$"""{ title: "1", parent: "{{hidden}}", related: ["{{hidden}}"], tags: ["x", "x"] }"""
        );
        await host.CreateAsync("ShowcaseSpecimen", $$"""{ title: "2", parent: "{{shown}}" }""");

        var data = await host.AnonymousAsync(
                """
                { one: showcaseSpecimensAggregate(groupBy: parent) { count } many: showcaseSpecimensAggregate(groupBy: related) { count }
                  twice: showcaseSpecimensAggregate(groupBy: tags) { count }
                  sorted: showcaseSpecimens(orderBy: { parent: { title: ASC } }, first: 1) { nodes { title } } }
                """
            )
            .Data();

        data.Is("{'one':[{'count':1},{'count':2}],'many':[],'twice':[{'count':1}],'sorted':{'nodes':[{'title':'2'}]}}");
    }
}
