namespace Platform.Tests.Access;

public sealed class RowPermissionTests : IAsyncLifetime
{
    private const string Grants =
        """[{ type: "crm.deal", operations: [CREATE, UPDATE, PUBLISH, DELETE, PURGE] }, { type: "crm.note", operations: [CREATE, UPDATE] }]""";

    private TestHost _host = null!;
    private string _mine = "";
    private string _theirs = "";
    private string _myDeal = "";
    private string _theirDeal = "";

    public async ValueTask InitializeAsync()
    {
        _host = await Databases.StartAsync(options => options.AddFeature<Crm>());
        (_mine, _theirs) = (await _host.KeyWithAsync(Grants), await _host.KeyWithAsync(Grants));
        _myDeal = await CreateAsync(_mine, """{ name: "Mine", value: 1 }""");
        _theirDeal = await CreateAsync(_theirs, """{ name: "Theirs", value: 100 }""");
    }

    public ValueTask DisposeAsync() => _host.DisposeAsync();

    [Fact]
    public async Task A_rule_holds_through_references_counts_aggregates_search_and_history()
    {
        var note = await _host.CreateAsync(
            "CrmNote",
            $$"""{ deal: "{{_theirDeal}}", deals: ["{{_theirDeal}}", "{{_myDeal}}"] }"""
        );
        await _host.UpdateAsync("CrmDeal", _theirDeal, $$"""{ note: "{{note}}" }""", more: "publish: true").Data();

        var data = await _host
            .SendAsAsync(
                _mine,
                """
                query($id: ID!, $note: ID!) {
                  list: crmDeals { totalCount nodes { name } }
                  one: crmDeal(id: $id) { name }
                  notes: crmNotes { nodes { deal { name } deals { name } about { totalCount nodes { name } } } }
                  through: crmNotes(where: { or: [{ deal: { value: { gt: 50 } } }, { deals: { some: { value: { gt: 50 } } } }, { about: { some: {} } }] }) {
                    totalCount nodes { id } }
                  sums: crmDealsAggregate { count sum { value } }
                  groups: crmNotesAggregate(groupBy: deals) { key { deals { name } } }
                  found: crmDeals(search: "theirs") { totalCount nodes { id } }
                  history: crmDealVersions(id: $id) { version }
                  referrers(type: "crm.note", id: $note) { totalCount } }
                """,
                new { id = _theirDeal, note }
            )
            .Data();

        data.Is(
            """
            {'list':{'totalCount':1,'nodes':[{'name':'Mine'}]},'one':null,
             'notes':{'nodes':[{'deal':null,'deals':[{'name':'Mine'}],'about':{'totalCount':0,'nodes':[]}}]},
             'through':{'totalCount':0,'nodes':[]},'sums':[{'count':1,'sum':{'value':1}}],'groups':[{'key':{'deals':{'name':'Mine'}}}],
             'found':{'totalCount':0,'nodes':[]},'history':[],'referrers':{'totalCount':0}}
            """
        );
        // Only those who may edit the note get the bare ids that they need to save it whole.
        var reader = await _host.KeyWithAsync("""[{ type: "*", operations: [PREVIEW] }]""");
        var json = await _host.SendAsAsync(reader, "{ crmNotes { nodes { _json(depth: 0) } } }").Data();
        Assert.DoesNotContain(_theirDeal, json.ToJsonString());
    }

    [Fact]
    public async Task A_rule_may_read_what_the_caller_may_not_filter_by_and_never_takes_nobody_for_the_owner()
    {
        var region = await _host.CreateAsync("CrmRegion", "{ open: true }");
        await _host.CreateAsync("CrmDeal", $$"""{ name: "Open", region: "{{region}}" }""");
        await _host
            .Content.Of<Crm.Deal>()
            .CreateAsync(new Patch<Crm.Deal>().Set(d => d.Name, "Unowned"), new SaveOptions { Publish = true });

        await _host.AnonymousAsync("{ crmDeals { nodes { name } } }").Is("{'nodes':[{'name':'Open'}]}");
        await _host
            .SendAsAsync(_mine, "{ crmDeals { nodes { name } } }")
            .Is("{'nodes':[{'name':'Open'},{'name':'Mine'}]}");
        await _host
            .SendAsAsync(_mine, "{ crmDeals(where: { region: { open: { eq: true } } }) { totalCount } }")
            .Fails("FORBIDDEN", "crm.region");
    }

    [Fact]
    public async Task What_is_hidden_is_not_found_and_what_is_not_editable_is_forbidden()
    {
        await _host
            .SendAsAsync(_mine, $$"""mutation { updateCrmDeal(id: "{{_theirDeal}}", data: {}) { id } }""")
            .Fails("NOT_FOUND");
        await _host.SendAsAsync(_mine, $$"""mutation { deleteCrmDeal(id: "{{_theirDeal}}") }""").Fails("NOT_FOUND");
        await _host
            .SendAsAsync(_mine, $$"""mutation { createCrmNote(data: { deal: "{{_theirDeal}}" }) { id } }""")
            .FailsAt("deal:reference");
        var before = await _host.StoredStateAsync();
        await _host
            .SendAsAsync(_mine, $$"""mutation { updateCrmDeal(id: "{{_myDeal}}", data: { value: 5000 }) { id } }""")
            .Fails("FORBIDDEN");
        Assert.Equal(before, await _host.StoredStateAsync());

        await _host.UpdateAsync("CrmDeal", _myDeal, "{ value: 5000 }").Data();
        await _host
            .SendAsAsync(_mine, $$"""mutation { updateCrmDeal(id: "{{_myDeal}}", data: { value: 1 }) { id } }""")
            .Fails("FORBIDDEN", "change this entry");

        await _host.SendAsAsync(_theirs, $$"""mutation { deleteCrmDeal(id: "{{_theirDeal}}") }""").Data();
        await _host.SendAsAsync(_mine, "{ crmDealsTrash { totalCount } }").Is("{'totalCount':0}");
        await _host.SendAsAsync(_mine, "mutation { emptyCrmDealTrash }").Is("0");
        await _host.SendAsAsync(_theirs, "mutation { emptyCrmDealTrash }").Is("1");
    }

    [Fact]
    public async Task A_subscription_tells_only_of_rows_and_fields_that_the_caller_sees()
    {
        await using var events = await EventStream.OpenAsync(
            _host,
            _mine,
            "subscription { crmDealChanged { kind entry { name ownerId } } }"
        );

        await _host.UpdateAsync("CrmDeal", _theirDeal, "{ value: 2 }", more: "publish: true").Data();
        await _host.SendAsync($$"""mutation { deleteCrmDeal(id: "{{_theirDeal}}") }""").Data();
        await _host.UpdateAsync("CrmDeal", _myDeal, "{ value: 2 }", more: "publish: true").Data();
        await events.NextAsync().Is("{'kind':'PUBLISHED','entry':{'name':'Mine','ownerId':null}}");

        await _host.SendAsync($$"""mutation { deleteCrmDeal(id: "{{_myDeal}}") }""").Data();
        await events.NextAsync().Is("{'kind':'DELETED','entry':null}");
    }

    [Fact]
    public async Task A_subscriber_hears_when_a_rule_starts_to_hide_an_entry_and_nothing_of_one_that_was_always_hidden()
    {
        var open = await _host.CreateAsync("CrmRegion", "{ open: true }");
        await using var events = await EventStream.OpenAsync(
            _host,
            key: null,
            "subscription { crmDealChanged { kind id } }"
        );
        await _host.UpdateAsync("CrmDeal", _theirDeal, $$"""{ region: "{{open}}" }""").Data();
        await _host.SendAsync($$"""mutation { unpublishCrmDeal(id: "{{_theirDeal}}") { id } }""").Data();

        await _host.UpdateAsync("CrmDeal", _myDeal, $$"""{ region: "{{open}}" }""", more: "publish: true").Data();
        await events.NextAsync().Is($"{{'kind':'PUBLISHED','id':'{_myDeal}'}}");
        await _host.UpdateAsync("CrmDeal", _myDeal, "{ region: null }", more: "publish: true").Data();
        await events.NextAsync().Is($"{{'kind':'UNPUBLISHED','id':'{_myDeal}'}}");
    }

    [Fact]
    public async Task Writing_a_list_back_keeps_the_references_that_the_caller_could_not_see()
    {
        var note = await _host.CreateAsync("CrmNote", $$"""{ deals: ["{{_theirDeal}}", "{{_myDeal}}"] }""");
        var another = await CreateAsync(_mine, """{ name: "Another" }""");

        await _host
            .SendAsAsync(
                _mine,
                $$"""mutation { updateCrmNote(id: "{{note}}", data: { deals: ["{{another}}"] }) { id } }"""
            )
            .Data();

        await _host
            .UpdateAsync("CrmNote", note, "{}", "deals { name }")
            .Is("{'deals':[{'name':'Theirs'},{'name':'Another'}]}");
    }

    [Fact]
    public async Task A_rule_that_cannot_run_in_the_database_stops_the_start()
    {
        var failure = await Assert.ThrowsAsync<StartupException>(() =>
            Databases.StartAsync(options => options.AddFeature<Crm>().AddFeature<Careless>())
        );

        Assert.Contains(
            "feature careless, type crm.deal: A row rule cannot be used: 'deal.Name.Length'",
            failure.Message
        );
        Assert.Contains("it reads the localised field crm.deal.name", failure.Message);
        Assert.Contains("field value: Its access rule fails", failure.Message);
    }

    private Task<string> CreateAsync(string key, string data) =>
        _host.SendAsAsync(key, $"mutation {{ createCrmDeal(data: {data}, publish: true) {{ id }} }}").Id();

    private sealed class Careless : Feature
    {
        public override void Describe(FeatureBuilder feature) =>
            feature.Extend<Crm.Deal>(deals =>
            {
                deals
                    .VisibleWhen((deal, _) => deal.Name!.Length > 3)
                    .VisibleWhen((deal, _) => deal.Name != "Staff only");
                deals.Field(deal => deal.Name).Localized();
                deals.Field(deal => deal.Value).ReadableWhen(caller => caller.Email!.Contains('@'));
            });
    }

    private sealed class Crm : Feature
    {
        public override void Describe(FeatureBuilder feature) =>
            feature
                .Extend<Note>(note => note.Reverse<Deal>("about", deal => deal.Note))
                .Extend<Deal>(deals =>
                {
                    deals.VisibleWhen(
                        (deal, caller) => deal.OwnerId == caller.Id || deal.Region.Matches(region => region.Open)
                    );
                    deals.EditableWhen((deal, _) => deal.Value < 1000);
                    deals.Field(deal => deal.OwnerId).ReadableWhen(_ => false);
                });

        [Document("crm.deal", Public = true, Drafts = true)]
        public sealed record Deal(string? Name, int Value, string? OwnerId, Ref<Region>? Region, Ref<Note>? Note);

        [Document("crm.region")]
        public sealed record Region(bool Open);

        [Document("crm.note")]
        public sealed record Note(Ref<Deal>? Deal, Ref<Deal>[] Deals);

        public sealed class StampOwner : IBeforeSave<Deal>
        {
            public Task BeforeSaveAsync(ISaveContext<Deal> save, CancellationToken cancellationToken)
            {
                if (save.Before is null && save.Caller.Role != "administrator")
                {
                    save.Change(new Patch<Deal>().Set(deal => deal.OwnerId, save.Caller.Id));
                }

                return Task.CompletedTask;
            }
        }
    }
}
