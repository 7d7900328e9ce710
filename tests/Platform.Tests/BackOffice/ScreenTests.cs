namespace Platform.Tests.BackOffice;

public class ScreenTests(ScreenTests.Shared shared) : IClassFixture<ScreenTests.Shared>
{
    private readonly TestHost _host = shared.Host;

    public interface IOwned
    {
        string? Owner { get; }
    }

    [Theory]
    [InlineData("total", "{'value':60.5}", "{'value':10}")]
    [InlineData("mean", "{'value':20}", "{'value':10}")]
    [InlineData("today", "{'value':1}", "{'value':0}")]
    [InlineData(
        "paid",
        "{'points':[{'key':'false','label':'No','value':3},{'key':'true','label':'Yes','value':1,'hue':'green'}]}",
        "{'points':[{'key':'true','label':'Yes','value':1,'hue':'green'}]}"
    )]
    [InlineData(
        "weeks",
        "{'points':[{'key':'2029-12-24','label':'Dec 24','value':1},{'key':'2029-12-31','label':'Dec 31','value':2}]}",
        "{'points':[{'key':'2029-12-24','label':'Dec 24','value':1},{'key':'2029-12-31','label':'Dec 31','value':0}]}"
    )]
    [InlineData(
        "made",
        "{'points':[{'key':'2029-12-01','label':'Dec 2029','value':0},{'key':'2030-01-01','label':'Jan 2030','value':4}]}",
        "{'points':[{'key':'2029-12-01','label':'Dec 2029','value':0},{'key':'2030-01-01','label':'Jan 2030','value':1}]}"
    )]
    public async Task A_widget_measures_what_its_reader_may_see(string name, string forAdministrator, string forViewer)
    {
        var query = $"{{ widget(type: \"till.sale\", name: \"{name}\") }}";

        await _host.SendAsync(query).Is(forAdministrator);
        await _host.SendAsAsync(shared.Viewer, query).Is(forViewer);
    }

    [Fact]
    public async Task Conventions_and_shared_configurations_reach_their_types_and_another_feature_adds_layouts()
    {
        var types = await _host.SendAsync("{ contentTypes { name label pluralLabel path hue } }").Value();
        var screens = (await _host.SendAsync("{ screens(type: \"till.sale\") }").Value())!;

        types.Is(
            "[{'name':'till.sale','label':'SALE','pluralLabel':'All SALE','path':'x/till-sale','hue':'lime'},{'name':'till.tape','label':'TAPE','pluralLabel':'All TAPE','path':'tapes','hue':null},{'name':'audit.log','label':'Log','pluralLabel':'Logs','path':'audit/logs','hue':'lime'}]"
        );
        screens["lists"]![0]!
            ["columns"]
            .Is(
                "[{'field':'title','label':'TITLE','sortable':true},{'field':'gross','label':'GROSS','sortable':false,'width':90},{'field':'owner','label':'Whose','sortable':true}]"
            );
        screens["lists"]!
            [1]
            .Is(
                "{'name':'map','title':'MAP','renderer':'audit.map','settings':{'zoom':3},'kind':'custom','filters':[]}"
            );
        Assert.Null(screens["help"]);
    }

    [Fact]
    public async Task A_derived_value_sees_what_the_caller_sees_and_a_failing_one_is_null()
    {
        const string Query =
            "{ tillSales(where: { title: { eq: \"a\" } }) { nodes { gross cheaper hint faulty sneaky _subtitle } } }";

        await _host
            .SendAsync(Query)
            .Is("{'nodes':[{'gross':12.0,'cheaper':[],'hint':'pin','faulty':null,'sneaky':null,'_subtitle':'a!'}]}");
        await _host
            .SendAsAsync(shared.Viewer, Query)
            .Is("{'nodes':[{'gross':null,'cheaper':[],'hint':null,'faulty':null,'sneaky':null,'_subtitle':'a!'}]}");
        await _host
            .SendAsync("{ tillSales(where: { title: { eq: \"c\" } }) { totalCount nodes { cheaper } } }")
            .Is("{'totalCount':1,'nodes':[{'cheaper':['a','b']}]}");
        Assert.Equal(4, await _host.Content.Of<Till.Sale>().Query().CountAsync());
    }

    [Fact]
    public async Task A_load_hook_speaks_only_in_its_scope_and_only_of_fields_that_can_be_entered()
    {
        await _host
            .SendAsync("{ loadScreen(type: \"till.sale\", scope: ADD, parameters: { from: \"Ann\" }) }")
            .Is(
                "{'values':{'title':'For Ann'},'fields':{'amount':{'disabled':true,'tone':'warning'}},'notice':{'text':'Check the till','tone':'primary'}}"
            );
        await _host.SendAsync("{ loadScreen(type: \"till.sale\", scope: INDEX) }").Is("{'values':{},'fields':{}}");
        await _host.SendAsync("{ loadScreen(type: \"till.sale\", scope: EDIT, id: \"none\") }").Fails("NOT_FOUND");
        await _host
            .SendAsync("mutation { createTillSale(data: { title: \"x\", paid: true }) { id } }")
            .FailsAt("paid:scope");
    }

    [Fact]
    public async Task A_built_in_action_that_is_removed_or_replaced_leaves_the_schema()
    {
        var fields = (await _host.SendAsync("{ __type(name: \"Mutation\") { fields { name } } }").Value())![
            "fields"
        ]!.AsArray();
        var names = fields.Select(field => field.Text("name")!).Where(name => name.Contains("TillTape"));
        var id = await _host.CreateAsync("TillTape", "{ text: \"roll\" }", publish: false);

        Assert.Equal(
            [
                "createTillTape",
                "unpublishTillTape",
                "cancelTillTapeSchedule",
                "restoreTillTape",
                "purgeTillTape",
                "emptyTillTapeTrash",
                "unpublishTillTapes",
                "deleteTillTape",
                "deleteTillTapes",
            ],
            names
        );
        await _host
            .SendAsync("mutation { createTillTape(data: { text: \"x\" }, publish: true) { id } }")
            .Fails("FORBIDDEN");
        await _host
            .SendAsync($"mutation {{ deleteTillTape(id: \"{id}\") {{ message }} }}")
            .Is("{'message':'Tapes are kept'}");
        await _host.SendAsync("{ tillTapes(stage: DRAFT) { totalCount } }").Is("{'totalCount':1}");
    }

    [Fact]
    public async Task Preferences_are_each_callers_own_and_bounded()
    {
        const string Set = "mutation($value: JSON) { setPreference(name: \"views\", value: $value) }";
        const string Get = "{ preference(name: \"views\") }";

        await _host.SendAsync(Set, new { value = 1 }).Data();
        await _host.SendAsync(Set, new { value = new { first = "é" } }).Data();
        await _host.SendAsync(Set, new { value = new string('x', 70_000) }).Fails("LIMIT", "64 KB");
        await _host.SendAsync(Get).Is("{'first':'é'}");
        await _host.SendAsAsync(shared.Viewer, Get).Is("null");
        await _host.AnonymousAsync(Get).Fails("UNAUTHENTICATED");
        await _host.SendAsync(Set, new { value = (string?)null }).Data();
        await _host.SendAsync(Get).Is("null");
    }

    public sealed class Shared : SharedHost
    {
        public string Viewer { get; private set; } = "";

        protected override void Configure(TestHostOptions options) =>
            options.AddFeature<Till>().AddFeature<Audit>().Use(Hosts.NewClock());

        protected override async Task FillAsync()
        {
            Viewer = await Host.KeyForAsync("viewer");
            Till.Sale[] sales =
            [
                new()
                {
                    Title = "a",
                    Amount = 10,
                    On = new(2029, 12, 30),
                    Paid = true,
                    Owner = "viewer",
                    Secret = "pin",
                },
                new()
                {
                    Title = "b",
                    Amount = 20.5m,
                    On = new(2029, 12, 31),
                },
                new()
                {
                    Title = "c",
                    Amount = 30,
                    On = new(2030, 1, 1),
                },
                new() { Title = "d" },
            ];
            foreach (var sale in sales)
            {
                await Host.Content.Of<Till.Sale>().CreateAsync(sale);
            }
        }
    }

    public sealed class Till : Feature
    {
        [Document("till.sale")]
        public sealed class Sale : IOwned
        {
            public required string Title { get; init; }
            public decimal? Amount { get; init; }
            public DateOnly? On { get; init; }
            public bool Paid { get; init; }
            public string? Owner { get; init; }
            public string? Secret { get; init; }
        }

        [Document("till.tape", Drafts = true)]
        public sealed record Tape(string Text);

        public sealed class Shouting : NamingConventions
        {
            public override string TypeLabel(string typeName) => base.TypeLabel(typeName).ToUpperInvariant();

            public override string PluralLabel(string label) => $"All {label}";

            public override string MemberLabel(string typeName, string name) => name.ToUpperInvariant();

            public override string Route(string typeName, bool isSingleton) => $"x/{typeName.Replace('.', '-')}";
        }

        public sealed class Tapes : EntityConfiguration<Tape>
        {
            public override void Configure(EntityBuilder<Tape> entity) =>
                entity
                    .Route("tapes")
                    .RemoveActions("edit", "duplicate", "publish")
                    .Action("delete")
                    .Run((Tape _) => "Tapes are kept");
        }

        public sealed class Sales : EntityConfiguration<Sale>
        {
            public override void Configure(EntityBuilder<Sale> entity)
            {
                entity.SubtitledBy(s => s.Title + "!").Help(string () => throw new InvalidOperationException());
                entity.Field(s => s.Secret).ReadableWhen(_ => false);
                entity.Field(s => s.Paid).Badge(true, Hue.Green);
                entity.Form(form => form.Section("Later", section => section.Field(s => s.Paid)).In(Scope.Edit));
                entity.Table(table =>
                    table
                        .Column(s => s.Title)
                        .Derive("gross", s => s.Amount * 1.2m, column => column.Width(90))
                        .ForRoles("editor")
                        .ForRoles("administrator")
                );
                entity
                    .Derive("hint", (Sale sale) => sale.Secret)
                    .Derive("faulty", int (Sale _) => throw new TaskCanceledException());
                entity.Derive("sneaky", async (IContent content) =>
                    (await content.Of<Sale>().CreateAsync(new Sale { Title = "x" })).Id
                );
                entity.Derive("cheaper", async (Sale sale, IContent content) =>
                    (
                        await content
                            .Of<Sale>()
                            .Query()
                            .Where(s => s.Amount < sale.Amount)
                            .OrderBy(s => s.Title)
                            .PageAsync()
                    )
                        .Entries.Select(other => other.Value.Title)
                        .ToList()
                );
                entity.OnLoad(Scope.Add, (ScreenLoad<Sale> load) =>
                    load.Set(s => s.Title, $"For {load.Parameters["from"]}")
                        .Set(s => s.Paid, true)
                        .Adjust(s => s.Amount, new() { Disabled = true, Tone = Tone.Warning })
                        .Notice("Check the till", Tone.Primary)
                );

                entity.Stat("total", stat => stat.Sum(s => s.Amount));
                entity.Stat("mean", stat => stat.Average(s => s.Amount).Where(s => s.Title != "b"));
                entity.Stat("today", stat => stat.Where((s, context) => s.On == context.Today));
                entity.Chart("paid", ChartKind.Donut, s => s.Paid);
                entity.Trend("weeks", s => s.On, 2, Period.Week).Trend("made", null, 2, Period.Month);
            }
        }
    }

    public sealed class Audit : Feature
    {
        public override void Describe(FeatureBuilder feature) =>
            feature
                .DependsOn<Till>()
                .Extend<Till.Sale>(sale =>
                    sale.Table(table => table.Column(s => s.Owner, column => column.Label("Whose")))
                        .CustomList("map", "audit.map", map => map.Setting("zoom", 3))
                );

        [Document("audit.log")]
        public sealed record Log(string? Owner) : IOwned;

        public sealed class Owned<T> : EntityConfiguration<T>
            where T : class, IOwned
        {
            public override void Configure(EntityBuilder<T> entity) =>
                entity.Hue(Hue.Lime).VisibleWhen((x, caller) => x.Owner == caller.Role);
        }
    }
}
