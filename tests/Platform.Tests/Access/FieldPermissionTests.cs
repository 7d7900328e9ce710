namespace Platform.Tests.Access;

public class FieldPermissionTests(FieldPermissionTests.Staffed staffed) : IClassFixture<FieldPermissionTests.Staffed>
{
    private readonly TestHost _host = staffed.Host;

    [Theory]
    [InlineData("hrPeople(where: { salary: { eq: GUESS } }) { totalCount }")]
    [InlineData("hrPeople(where: { not: { or: [{ salary: { gt: GUESS } }] } }) { nodes { id } }")]
    [InlineData("hrPeople(orderBy: { salary: DESC }, first: 1, skip: 0) { nodes { id } }")]
    [InlineData("hrPerson(badge: GUESS) { id }")]
    [InlineData("hrTeams(where: { lead: { salary: { eq: GUESS } } }) { totalCount }")]
    [InlineData("hrTeams(orderBy: { lead: { salary: ASC } }) { nodes { id } }")]
    [InlineData("hrPeople(where: { reviews: { some: { score: { eq: GUESS } } } }) { totalCount }")]
    [InlineData("hrPeopleAggregate { max { salary } }")]
    [InlineData("hrPeopleAggregate(groupBy: salary) { count }")]
    [InlineData("hrPeopleTrash(where: { salary: { eq: GUESS } }) { totalCount }")]
    public async Task Filtering_or_sorting_on_a_hidden_field_is_refused_alike_for_right_and_wrong_guesses(string field)
    {
        var right = await _host
            .SendAsAsync(staffed.Clerk, $"{{ {field.Replace("GUESS", "77777")} }}")
            .Fails("FORBIDDEN");
        var wrong = await _host
            .SendAsAsync(staffed.Clerk, $"{{ {field.Replace("GUESS", "11111")} }}")
            .Fails("FORBIDDEN");

        Assert.Equal(right.ToJsonString(), wrong.ToJsonString());
        await _host.SendAsync($"{{ {field.Replace("GUESS", "77777")} }}").Data();
    }

    [Fact]
    public async Task No_way_of_reading_shows_a_hidden_field()
    {
        const string Fields = "name salary badge notes reviews { text score } _json(depth: 1)";
        var document = $$"""
            query($id: ID!) {
              hrPerson(id: $id) { {{Fields}} }
              hrTeams { nodes { _json(depth: 2) lead { {{Fields}} } } }
              hrPersonVersions(id: $id) { entry { {{Fields}} } }
              hrTeamsAggregate(groupBy: lead) { key { lead { {{Fields}} } } }
              byNotes: hrPeople(search: "confidential") { totalCount }
              byReview: hrPeople(search: "unspoken") { totalCount }
              byName: hrPeople(search: "lead punctual") { totalCount } }
            """;

        var all = await _host.SendAsync(document, new { id = staffed.Id }).Data();
        var seen = await _host.SendAsAsync(staffed.Clerk, document, new { id = staffed.Id }).Data();
        var saved = await _host
            .SendAsAsync(
                staffed.Clerk,
                $"mutation($id: ID!) {{ updateHrPerson(id: $id, data: {{}}) {{ {Fields} }} }}",
                new { id = staffed.Id }
            )
            .Data();

        Assert.Contains("77777", all.ToJsonString());
        Assert.Equal("1", all["byNotes"].Text("totalCount"));
        Assert.DoesNotMatch("77777|onfidential|nspoken", seen.ToJsonString() + saved.ToJsonString());
        Assert.Equal(["0", "0", "1"], seen.TakeLast(3).Select(field => field.Value.Text("totalCount")));
        Assert.Null(seen["hrPerson"]!["salary"]);
        var form = await _host.SendAsAsync(staffed.Clerk, """{ form(name: "hr.person") }""").Value();
        Assert.Equal(
            ["name false", "grade true", "reviews false"],
            form!["fields"]!.AsArray().Select(field => $"{field.Text("name")} {field.Text("readOnly")}")
        );
    }

    [Fact]
    public async Task A_field_that_may_not_be_written_is_refused_and_survives_saves_and_reverts()
    {
        var id = await _host.CreateAsync("HrPerson", """{ name: "One", salary: 1, grade: 1 }""");
        await _host.UpdateAsync("HrPerson", id, """{ name: "Two", salary: 2, grade: 2 }""").Data();

        foreach (var data in new[] { "{ salary: 9 }", "{ grade: null }", "{ reviews: [{ score: 9 }] }" })
        {
            await _host
                .SendAsAsync(staffed.Clerk, $$"""mutation { updateHrPerson(id: "{{id}}", data: {{data}}) { id } }""")
                .Fails("FORBIDDEN", "may not write");
        }

        await _host
            .SendAsAsync(staffed.Clerk, $$"""mutation { revertHrPerson(id: "{{id}}", version: 1) { id } }""")
            .Data();
        await _host.UpdateAsync("HrPerson", id, "{}", "name salary grade").Is("{'name':'One','salary':2,'grade':2}");
    }

    [Fact]
    public async Task A_role_cannot_name_a_field_that_does_not_exist() =>
        await _host
            .SendAsync(
                """mutation { saveRole(name: "x", title: "X", permissions: { type: "hr.person", operations: READ, hiddenFields: "salry" }) { name } }"""
            )
            .Fails("VALIDATION", "no field 'salry'");

    public sealed class Staffed : SharedHost
    {
        public string Id { get; private set; } = "";

        public string Clerk { get; private set; } = "";

        protected override void Configure(TestHostOptions options) => options.AddFeature<Hr>();

        protected override async Task FillAsync()
        {
            Id = await Host.CreateAsync(
                "HrPerson",
                """{ name: "Lead", salary: 77777, badge: 77777, notes: "Confidential", reviews: [{ text: "Punctual", score: 77777, aside: "Unspoken" }] }"""
            );
            await Host.CreateAsync("HrTeam", $$"""{ lead: "{{Id}}" }""");
            Clerk = await Host.KeyWithAsync(
                """
                [{ type: "hr.person", operations: [UPDATE], hiddenFields: ["salary", "badge", "notes"], readOnlyFields: ["grade"] },
                 { type: "hr.team", operations: [READ] }]
                """
            );
        }
    }

    private sealed class Hr : Feature
    {
        public override void Describe(FeatureBuilder feature) =>
            feature
                .Extend<Person>(person => person.Field(p => p.Badge).Unique())
                .Extend<Review>(review =>
                {
                    review.Field(r => r.Score).ReadableWhen(caller => caller.Role == "manager");
                    review.Field(r => r.Aside).ReadableWhen(caller => caller.Role == "manager");
                });

        [Document("hr.person")]
        public sealed record Person(string? Name, int Salary, int? Badge, int? Grade, string? Notes, Review[] Reviews);

        [ContentObject("hr.review")]
        public sealed record Review(string? Text, int? Score, string? Aside);

        [Document("hr.team")]
        public sealed record Team(Ref<Person>? Lead);
    }
}
