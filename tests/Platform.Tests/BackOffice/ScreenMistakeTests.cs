using Platform.Drivers;

namespace Platform.Tests.BackOffice;

[Trait(Databases.Once, "yes")]
public class ScreenMistakeTests
{
    private static readonly Lazy<Task<string>> Report = new(FailureOf<Muddle>);

    [Theory]
    [InlineData("The layout 'board' cannot have a lane", "one enum")]
    [InlineData("The layout 'tree' cannot find the parent", "Ref<Thing>")]
    [InlineData("The layout 'table' cannot be sorted", "Choose a number")]
    [InlineData("field typo: There is no such field", "derived value")]
    [InlineData("Two different list layouts are called 'board'", "another name")]
    [InlineData("Related() names Thing.name", "Ref<Thing>")]
    [InlineData("The widget 'sum' cannot add it up", "a number")]
    [InlineData("leads to 'nowhere'", "this type's")]
    [InlineData("A condition of 'odd' cannot be used", "query's filter")]
    [InlineData("field name: A derived value cannot have this name", "free")]
    [InlineData("It derives a Version", "JsonElement")]
    [InlineData("The action 'idle' does nothing", "Run()")]
    [InlineData("The action 'odd' returns a Int32", "ActionAnswer")]
    [InlineData("The action 'all' runs in bulk", "Entry<Thing>")]
    [InlineData("The action 'all' has a rule about entries", "EnabledWhen")]
    [InlineData("The action 'login' would have to store a password", "one entry")]
    [InlineData("The action 'each' is prefilled from one entry", "InBulk()")]
    [InlineData("The action 'create' is in a scope that has nothing", "Index, View, Edit")]
    [InlineData("The action 'create' has a page, but no input", "AsPage()")]
    [InlineData("field name: It is required, but not in the scope Add", "default")]
    [InlineData("It has no action 'vanish'", "depend on")]
    [InlineData("GraphQL name Mutation.createMuddleThing", "action")]
    [InlineData("GraphQL name Query.form, which is taken by the platform", "Rename the field")]
    [InlineData("'/Bad route' cannot be its address", "Route()")]
    [InlineData("RefersTo() and NotQueryable() are for a type that has a driver", "Ref<T>")]
    [InlineData("A driver cannot keep drafts", "StoredIn()")]
    [InlineData("A driver cannot keep translations", "Localized()")]
    [InlineData("its driver cannot filter", "ability")]
    [InlineData("It needs a filter by muddle.outsider.name", "Unique()")]
    [InlineData("The action 'touch' needs Update, which nobody can do", "Needs()")]
    public async Task One_start_reports_each_mistake_with_its_fix(string cause, string fix)
    {
        var lines = (await Report.Value).Split('\n');

        var index = Array.FindIndex(lines, line => line.Contains("feature muddle") && line.Contains(cause));

        Assert.True(index > 0, await Report.Value);
        Assert.Contains(fix, lines[index + 1]);
    }

    [Fact]
    public async Task A_parameter_that_nothing_supplies_stops_the_start() =>
        Assert.Contains("The action 'ring' takes a Uri, which it cannot be given", await FailureOf<Needy>());

    private static async Task<string> FailureOf<TFeature>()
        where TFeature : Feature =>
        (
            await Assert.ThrowsAsync<StartupException>(() =>
                Databases.StartAsync(options => options.AddFeature<TFeature>())
            )
        ).Message;

    public sealed class Needy : Feature
    {
        public override void Describe(FeatureBuilder feature) =>
            feature.Extend<Bell>(bell => bell.Action("ring").Run((Uri address) => $"{address}"));

        [Document("needy.bell")]
        public sealed record Bell(string Name);
    }

    public sealed class Muddle : Feature
    {
        public override void Describe(FeatureBuilder feature) =>
            feature.Extend<Thing>(Things).Extend<Outsider>(Outsiders).Query("form", () => 1);

        private static void Things(EntityBuilder<Thing> thing)
        {
            thing.Route("/Bad route").RemoveActions("vanish").Field(t => t.Name).NotQueryable();
            thing
                .Board(t => t.Name)
                .Tree(t => t.Name)
                .Cards(name: "board")
                .Table(table => table.Column("typo").SortBy(t => t.Tags));
            thing.Detail(page => page.Related<Thing>(t => t.Name));
            thing.Stat("sum", stat => stat.Sum(t => t.Name).LeadsTo("nowhere"));
            thing.Derive("name", () => 1).Derive("version", () => new Version());
            thing.Action("idle");
            thing.Action("odd").Run((Thing _) => 1).EnabledWhen(t => t.Name.GetHashCode() > 0);
            thing.Action("all").Run(() => "").InBulk().EnabledWhen(t => t.Name == "");
            thing.Action("login").Run((Thing _, Login _) => "").InBackground();
            thing.Action("each").Run((Thing _, Login _) => "").Prefill((Thing _) => new Login(null)).InBulk();
            thing.Action("create").Run((Thing _) => "").In(Scope.Add).AsPage();
            thing.Field(t => t.Name).NotIn(Scope.Add);
        }

        private static void Outsiders(EntityBuilder<Outsider> outsider)
        {
            outsider
                .StoredIn(new MemoryDriver<Outsider>(abilities: DriverAbilities.None))
                .WithDrafts()
                .VisibleWhen((o, caller) => o.Name == caller.Id);
            outsider.Field(o => o.Name).Localized().Unique();
            outsider.Action("touch").Run((Outsider _) => "");
        }

        [Document("muddle.thing")]
        public sealed record Thing(string Name, string[] Tags);

        [Document("muddle.outsider")]
        public sealed record Outsider(string Name);

        [ContentObject("muddle.login")]
        public sealed record Login(Password? Secret);
    }
}
