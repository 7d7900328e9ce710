using Platform.Drivers;
using static Platform.Tests.Stores.Museum;

namespace Platform.Tests.Stores;

/// <summary>What holds for every store: what it declares works alike everywhere, and what it does not is absent and refused.</summary>
public abstract class StoreContract(StoreContract.Filled filled)
{
    private const string Seeded = "curator: { eq: \"editor\" }";

    private readonly TestHost _host = filled.Host;

    public static IEnumerable<Exhibit> Seeds =>
        [
            new()
            {
                Name = "Amphora",
                Code = "A1",
                Weight = 7,
                Found = new(1901, 5, 1),
                Curator = "editor",
                Insured = "million",
                Tags = ["clay", "greek"],
            },
            new()
            {
                Name = "Crown",
                Era = Era.Medieval,
                Weight = 1.50m,
                Curator = "editor",
            },
            new()
            {
                Name = "Bust",
                Code = "100%",
                Found = new(1950, 1, 2),
                Curator = "editor",
                Tags = ["greek"],
            },
            new()
            {
                Name = "Engine",
                Code = "1000",
                Era = Era.Modern,
                Weight = 84.3m,
                Curator = "editor",
            },
            new()
            {
                Name = "Dagger",
                Era = Era.Medieval,
                Weight = 1.5m,
                Curator = "editor",
            },
        ];

    [Theory]
    [InlineData("weight: { gt: 1.5 }", "Amphora Engine")]
    [InlineData("weight: { eq: 1.5 }", "Crown Dagger")]
    [InlineData("not: { weight: { gte: 7 } }", "Bust Crown Dagger")]
    [InlineData("weight: { isNull: true }", "Bust")]
    [InlineData("code: { neq: \"A1\" }", "Bust Crown Dagger Engine")]
    [InlineData("code: { contains: \"0%\" }", "Bust")]
    [InlineData("name: { startsWith: \"aM\" }", "Amphora")]
    [InlineData("name: { gt: \"Crown\", endsWith: \"ER\" }", "Dagger")]
    [InlineData("era: { nin: [ANCIENT, MODERN] }", "Crown Dagger")]
    [InlineData("or: [{ found: { lt: \"1950-01-02\" } }, { era: { in: [MODERN] } }]", "Amphora Engine")]
    [InlineData("id: { in: [\"007\", \"'; --\"] }, name: { neq: \"\" }", "")]
    public async Task Filters(string condition, string expected)
    {
        var sending = _host.SendAsync(
            $"{{ museumExhibits(where: {{ {Seeded}, {condition} }}) {{ totalCount nodes {{ name }} }} }}"
        );
        if (
            await IsAbsentAsync(DriverAbilities.Filter, sending, exhibits =>
                exhibits.Query().Where(e => e.Weight > 1).CountAsync()
            )
        )
        {
            return;
        }

        var page = await sending.Value();
        Assert.Equal(expected, string.Join(' ', page.Each("name").Order()));
        Assert.Equal(page.Each("name").Length, (int)page!["totalCount"]!);
    }

    [Theory]
    [InlineData("{ weight: ASC }", "Crown Dagger Amphora Engine Bust")]
    [InlineData("{ weight: DESC }", "Engine Amphora Dagger Crown Bust")]
    [InlineData("{ era: DESC }, { name: ASC }", "Engine Crown Dagger Amphora Bust")]
    public async Task Sorts_with_missing_values_last_and_pages_without_gaps(string order, string expected)
    {
        var sending = _host.SendAsync($"{{ museumExhibits(orderBy: [{order}]) {{ totalCount }} }}");
        if (
            await IsAbsentAsync(DriverAbilities.Sort, sending, exhibits =>
                exhibits.Query().OrderBy(e => e.Name).PageAsync()
            )
        )
        {
            return;
        }

        var nodes = await _host.PageThroughAsync(
            "museumExhibits",
            $"where: {{ {Seeded} }}, orderBy: [{order}], first: 2",
            "name"
        );
        Assert.Equal(expected, string.Join(' ', nodes.Select(node => node.Text("name"))));
    }

    [Fact]
    public async Task Searches_only_what_the_caller_may_read()
    {
        const string Query = "{ museumExhibits(search: \"AMPHORA mill\") { nodes { name } } }";
        if (
            await IsAbsentAsync(DriverAbilities.Search, _host.SendAsync(Query), exhibits =>
                exhibits.Query().Search("x").CountAsync()
            )
        )
        {
            return;
        }

        await _host.SendAsync(Query).Is("{'nodes':[{'name':'Amphora'}]}");
        await _host.SendAsAsync(filled.Viewer, Query).Is("{'nodes':[]}");
    }

    [Fact]
    public async Task Lists_newest_first_reads_by_id_and_checks_access()
    {
        var all = await _host.PageThroughAsync("museumExhibits", "first: 2", "id name");
        var one = $"{{ museumExhibit(id: \"{all[^1].Text("id")}\") {{ _title weight found tags insured }} }}";

        Assert.Equal(Seeds.Select(seed => seed.Name).Reverse(), all[^5..].Select(node => node.Text("name")));
        Assert.Equal(all.Count, await _host.Content.Of<Exhibit>().Query().CountAsync());
        var read = await _host.SendAsAsync(filled.Viewer, one).Value();
        Assert.Equal(7m, (decimal)read!["weight"]!);
        read.AsObject().Remove("weight");
        read.Is("{'_title':'Amphora','found':'1901-05-01','tags':['clay','greek'],'insured':null}");
        await _host.AnonymousAsync(one).Is("null");
        await _host.SendAsync("{ museumExhibit(id: \"no such id\") { id } }").Is("null");
        await _host
            .SendAsync($"{{ museumExhibits(where: {{ id: {{ eq: \"{all[^1].Text("id")}\" }} }}) {{ totalCount }} }}")
            .Is("{'totalCount':1}");
        await _host.SendAsync("{ museumExhibits(after: \"junk\") { nodes { id } } }").FailsAt("after:cursor");
    }

    [Fact]
    public async Task Aggregates()
    {
        var where = filled.Can(DriverAbilities.Filter) ? $"where: {{ {Seeded} }}," : "";

        var groups = (
            await _host
                .SendAsync(
                    $"{{ museumExhibitsAggregate({where} groupBy: [era]) {{ key {{ era }} count sum {{ weight }} max {{ found }} }} }}"
                )
                .Value()
        )!.AsArray();

        Assert.Equal(
            [("ANCIENT", 2, 7m, "1950-01-02"), ("MEDIEVAL", 2, 3m, null), ("MODERN", 1, 84.3m, null)],
            groups.Select(group =>
                (
                    group!["key"].Text("era"),
                    (int)group["count"]!,
                    (decimal)group["sum"]!["weight"]!,
                    group["max"].Text("found")
                )
            )
        );
        await _host
            .SendAsync($"{{ museumExhibitsAggregate({where} groupBy: [tags]) {{ key {{ tags }} count }} }}")
            .Is("[{'key':{'tags':'clay'},'count':1},{'key':{'tags':'greek'},'count':2}]");
    }

    [Fact]
    public async Task Writes_pass_hooks_and_rules_and_a_stale_version_is_a_conflict()
    {
        var sending = _host.SendAsync(
            "mutation { createMuseumExhibit(data: { name: \"Helmet\", code: \"h1\", tags: [\"iron\"] }) { id code _meta { version } } }"
        );
        if (
            await IsAbsentAsync(DriverAbilities.Create, sending, exhibits =>
                exhibits.CreateAsync(new Exhibit { Name = "x" })
            )
        )
        {
            await _host.SendAsync("mutation { deleteMuseumExhibit(id: \"1\") }").Fails("VALIDATION", "does not exist");
            return;
        }

        var made = await sending.Value();
        var (id, expected) = (made.Text("id")!, $"expectedVersion: {made!["_meta"]!["version"]}");
        Assert.Equal("H1", made.Text("code"));
        await _host
            .UpdateAsync("MuseumExhibit", id, "{ name: \"fake\", weight: -1, code: \"a1\", hall: \"none\" }")
            .FailsAt("name:refused", "weight:minimum", "code:unique", "hall:reference");
        await _host
            .UpdateAsync("MuseumExhibit", id, "{ era: MODERN, code: null }", "name era code tags", expected)
            .Is("{'name':'Helmet','era':'MODERN','code':null,'tags':['iron']}");
        await _host.UpdateAsync("MuseumExhibit", id, "{ name: \"Late\" }", more: expected).Fails("CONFLICT");
        await _host.SendAsync($"mutation {{ renameMuseumExhibits(ids: [\"{id}\"]) {{ done }} }}").Is("{'done':1}");
        await _host
            .SendAsync($"mutation {{ duplicateMuseumExhibit(id: \"{id}\") {{ name }} }}")
            .Is("{'name':'Helmet!'}");

        await _host.SendAsync($"mutation {{ deleteMuseumExhibit(id: \"{id}\") }}").Data();
        await _host.SendAsync($"{{ museumExhibit(id: \"{id}\") {{ id }} }}").Is("null");
        await _host.UpdateAsync("MuseumExhibit", id, "{ name: \"Gone\" }").Fails("NOT_FOUND");
    }

    [Fact]
    public async Task Of_several_who_take_one_unique_value_at_once_one_succeeds_and_row_rules_hold()
    {
        if (!filled.Can(DriverAbilities.Create))
        {
            await Assert.ThrowsAsync<ContentException>(() =>
                _host.Content.Of<Exhibit>().UpdateAsync("1", new Patch<Exhibit>())
            );
            return;
        }

        var editor = await _host.KeyForAsync("editor");
        var answers = await Task.WhenAll(
            Enumerable
                .Range(0, 5)
                .Select(_ =>
                    _host.SendAsync("mutation { createMuseumExhibit(data: { name: \"Coin\", code: \"C1\" }) { id } }")
                )
        );
        var open = Assert.Single(answers, answer => answer["errors"] is null)["data"]!
            ["createMuseumExhibit"]
            .Text("id");
        var hidden = await _host.CreateAsync("MuseumExhibit", "{ name: \"Hoard\", curator: \"nobody\" }");
        var others = await _host.CreateAsync("MuseumExhibit", "{ name: \"Idol\", curator: \"other\" }");

        await _host.SendAsAsync(editor, $"{{ museumExhibit(id: \"{hidden}\") {{ id }} }}").Is("null");
        await _host.SendAsAsync(editor, "{ museumExhibits(search: \"Hoard\") { totalCount } }").Is("{'totalCount':0}");
        await _host.SendAsAsync(editor, $"mutation {{ deleteMuseumExhibit(id: \"{hidden}\") }}").Fails("NOT_FOUND");
        await _host.SendAsAsync(editor, $"mutation {{ deleteMuseumExhibit(id: \"{others}\") }}").Fails("FORBIDDEN");
        await _host
            .SendAsAsync(
                editor,
                $"mutation {{ updateMuseumExhibit(id: \"{open}\", data: {{ curator: \"other\" }}) {{ id }} }}"
            )
            .Fails("FORBIDDEN");
        await _host.SendAsync($"{{ museumExhibit(id: \"{open}\") {{ curator }} }}").Is("{'curator':null}");
    }

    [Fact]
    public async Task References_cross_stores_in_both_directions()
    {
        var amphora = (await _host.PageThroughAsync("museumExhibits", "first: 50", "id"))[^1].Text("id");
        await _host
            .SendAsync("mutation { createMuseumLoan(data: { to: \"x\", exhibit: \"999\" }) { id } }")
            .FailsAt("exhibit:reference");
        var loan = await _host.CreateAsync(
            "MuseumLoan",
            $"{{ to: \"Oslo\", exhibit: \"{amphora}\", spares: [\"{amphora}\"] }}"
        );
        await _host.CreateAsync("MuseumLoan", "{ to: \"Nowhere\" }");

        await _host
            .SendAsync($"{{ museumLoan(id: \"{loan}\") {{ exhibit {{ name }} spares {{ name }} }} }}")
            .Is("{'exhibit':{'name':'Amphora'},'spares':[{'name':'Amphora'}]}");
        await LoansAsync($"spares: {{ some: {{ id: {{ eq: \"{amphora}\" }} }} }}").Is("{'nodes':[{'to':'Oslo'}]}");
        await _host
            .SendAsync("{ museumLoansAggregate(groupBy: [spares]) { key { spares { name } } count } }")
            .Is("[{'key':{'spares':{'name':'Amphora'}},'count':1}]");
        if (!filled.Can(DriverAbilities.Filter))
        {
            return;
        }

        var hall = await _host.CreateAsync("MuseumHall", "{ name: \"East\" }");
        await _host.CreateAsync("MuseumExhibit", $"{{ name: \"Mask\", hall: \"{hall}\" }}");
        await LoansAsync("exhibit: { weight: { gt: 5 } }").Is("{'nodes':[{'to':'Oslo'}]}");
        await LoansAsync("exhibit: { isNull: true }").Is("{'nodes':[{'to':'Nowhere'}]}");
        await _host
            .SendAsync(
                "{ museumExhibits(where: { hall: { name: { eq: \"East\" } } }) { nodes { hall { exhibits { totalCount nodes { name } } } } } }"
            )
            .Is("{'nodes':[{'hall':{'exhibits':{'totalCount':1,'nodes':[{'name':'Mask'}]}}}]}");
        await _host
            .SendAsync($"{{ museumExhibit(id: \"{amphora}\") {{ loans {{ nodes {{ to }} }} }} }}")
            .Is("{'loans':{'nodes':[{'to':'Oslo'}]}}");
        await _host
            .SendAsync($"{{ referrers(type: \"museum.hall\", id: \"{hall}\") {{ nodes {{ title }} }} }}")
            .Is("{'nodes':[{'title':'Mask'}]}");
        await _host.SendAsync($"mutation {{ deleteMuseumExhibit(id: \"{amphora}\") }}").Fails("CONFLICT", "loans");

        Task<JsonObject> LoansAsync(string condition) =>
            _host.SendAsync($"{{ museumLoans(where: {{ {condition} }}) {{ nodes {{ to }} }} }}");
    }

    [Theory]
    [InlineData("{ museumExhibitsTrash { totalCount } }")]
    [InlineData("{ museumExhibitVersions(id: \"x\") { version } }")]
    [InlineData("{ museumExhibits(where: { tags: { some: { eq: \"greek\" } } }) { totalCount } }")]
    [InlineData("{ museumExhibits { nodes { _meta { updatedAt } } } }")]
    [InlineData("{ museumLoans(orderBy: [{ exhibit: { name: ASC } }]) { totalCount } }")]
    public async Task What_only_the_built_in_store_can_do_is_absent_elsewhere(string document)
    {
        var sending = _host.SendAsync(document);

        await (filled.IsBuiltIn ? (Task)sending.Data() : sending.Fails("VALIDATION"));
    }

    /// <summary>For an ability that the store lacks, asserts that neither the schema nor C# has it.</summary>
    private async Task<bool> IsAbsentAsync(
        DriverAbilities ability,
        Task<JsonObject> sending,
        Func<IEntries<Exhibit>, Task> inProcess
    )
    {
        if (filled.Can(ability))
        {
            return false;
        }

        Assert.Null((await sending)["data"]);
        await sending.Fails("VALIDATION");
        await Assert.ThrowsAsync<ContentException>(() => inProcess(_host.Content.Of<Exhibit>()));
        return true;
    }

    public abstract class Filled : SharedHost
    {
        public virtual bool IsBuiltIn => false;

        public string Viewer { get; private set; } = "";

        public virtual bool Can(DriverAbilities ability) => true;

        protected override async Task FillAsync()
        {
            Viewer = await Host.KeyForAsync("viewer");
            foreach (var exhibit in Can(DriverAbilities.Create) ? Seeds : [])
            {
                await Host.Content.Of<Exhibit>().CreateAsync(exhibit);
            }
        }
    }
}
