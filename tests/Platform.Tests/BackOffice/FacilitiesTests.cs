using System.Net;
using Facilities;

namespace Platform.Tests.BackOffice;

/// <summary>The sample as an administrator and as a technician get it: what the screens leave out, the API refuses.</summary>
public class FacilitiesTests(FacilitiesTests.Shared shared) : IClassFixture<FacilitiesTests.Shared>
{
    private readonly TestHost _host = shared.Host;
    private readonly string _technician = shared.Technician;

    [Fact]
    public async Task Layouts_columns_widgets_and_actions_follow_the_role()
    {
        const string Screens = "{ screens(type: \"facilities.equipment\") }";

        var full = (await _host.SendAsync(Screens).Value())!;
        var restricted = (await _host.SendAsAsync(_technician, Screens).Value())!;

        Assert.Equal(["table", "cards", "board"], Names(full["lists"]));
        Assert.Equal(["rounds", "table", "cards", "board"], Names(restricted["lists"]));
        Assert.Equal(["value", "bySupplier", "spending"], Names(full["widgets"]).Except(Names(restricted["widgets"])));
        Assert.Equal(
            ["add", "assignToLocation", "duplicate", "delete"],
            Names(full["actions"]).Except(Names(restricted["actions"]))
        );
        Assert.DoesNotContain("\"price\"", restricted.ToJsonString());
        Assert.Contains("Never inspected", restricted["help"]!.ToJsonString());
    }

    [Theory]
    [InlineData("{ screens(type: \"facilities.staff\") }")]
    [InlineData("{ widget(type: \"facilities.equipment\", name: \"value\") }")]
    [InlineData("{ widget(type: \"facilities.equipment\", name: \"bySupplier\") }")]
    [InlineData("{ loadScreen(type: \"facilities.equipment\", scope: ADD) }")]
    [InlineData("{ actionInput(type: \"facilities.staff\", action: \"edit\", id: \"x\") }")]
    [InlineData("{ facilitiesSuppliers { totalCount } }")]
    [InlineData("mutation { assignToLocationFacilitiesEquipmentList(all: true) { id } }")]
    [InlineData("mutation { deleteFacilitiesEquipmentList(all: true) { id } }")]
    [InlineData("mutation { duplicateFacilitiesEquipment(id: \"x\") { id } }")]
    [InlineData("mutation { addFacilitiesStaff(input: {}) { id } }")]
    [InlineData("mutation { labelsFacilitiesEquipmentList(all: true, where: { price: { gt: 1 } }) { id } }")]
    [InlineData("mutation { reportFacilitiesEquipmentList(where: { price: { gt: 1 } }) { id } }")]
    public async Task What_a_technician_is_not_shown_is_refused(string document) =>
        await _host.SendAsAsync(_technician, document).Fails("FORBIDDEN");

    [Fact]
    public async Task A_layout_brings_its_condition_and_the_fetch_hook_and_is_refused_to_others()
    {
        const string Retired = "where: { name: { eq: \"Tape library\" } }";

        await _host
            .SendAsAsync(_technician, $"{{ facilitiesEquipmentList({Retired}, layout: \"rounds\") {{ totalCount }} }}")
            .Is("{'totalCount':0}");
        await _host
            .SendAsAsync(
                _technician,
                $"{{ facilitiesEquipmentListAggregate({Retired}, layout: \"cards\") {{ count }} }}"
            )
            .Is("[{'count':1}]");
        await _host.SendAsync("{ facilitiesEquipmentList(layout: \"rounds\") { totalCount } }").Fails("FORBIDDEN");
        await _host
            .SendAsync("{ facilitiesEquipmentList(layout: \"other\") { totalCount } }")
            .FailsAt("layout:unknown");
        await _host
            .SendAsync(
                "{ facilitiesEquipmentList(layout: \"table\", search: \"urn:equipment:EQ-0006\") { nodes { name } } }"
            )
            .Is("{'nodes':[{'name':'Lathe'}]}");
    }

    [Fact]
    public async Task Scopes_shape_the_form_and_bind_the_API_but_not_the_features_own_actions()
    {
        var id = await _host.CreateAsync("FacilitiesEquipment", "{ name: \"Kiln\", tag: \"EQ-0901\" }");

        var form = (await _host.SendAsync("{ form(name: \"facilities.equipment\", scope: EDIT) }").Value())!;
        Assert.Equal(["tag", "inspectedOn"], Names(form["fields"], field => field["outOfScope"] is not null));
        Assert.DoesNotContain("\"tag\"", form["layout"]!.ToJsonString() + form["rules"]!.ToJsonString());
        form["reactions"]![0].Is("{'on':'focus','source':'notes','target':'notes','adjust':{'rows':6}}");

        await _host
            .SendAsync(
                "mutation { createFacilitiesEquipment(data: { name: \"x\", tag: \"EQ-0902\", status: RETIRED }) { id } }"
            )
            .FailsAt("status:scope");
        await _host
            .UpdateAsync("FacilitiesEquipment", id, "{ tag: \"EQ-0903\", inspectedOn: \"2020-01-01\" }")
            .FailsAt("tag:scope", "inspectedOn:scope");
        await _host
            .SendAsync(
                $"{{ validateForm(name: \"facilities.equipment\", id: \"{id}\", data: {{ tag: \"EQ-0903\" }}) {{ code }} }}"
            )
            .Is("[{'code':'scope'}]");

        await _host
            .SendAsAsync(_technician, $"mutation {{ inspectFacilitiesEquipment(id: \"{id}\") {{ id }} }}")
            .Data();
        await _host.RunDueJobsAsync();
        var reverted = await _host
            .SendAsync($"mutation {{ revertFacilitiesEquipment(id: \"{id}\", version: 1) {{ inspectedOn }} }}")
            .Value();
        Assert.NotNull(reverted!["inspectedOn"]);
        await _host
            .SendAsync($"mutation {{ duplicateFacilitiesEquipment(id: \"{id}\") {{ id }} }}")
            .FailsAt("tag:required");
        await _host
            .SendAsync(
                $"mutation {{ duplicateFacilitiesEquipment(id: \"{id}\", data: {{ tag: \"EQ-0904\" }}) {{ name inspectedOn }} }}"
            )
            .Is("{'name':'Kiln','inspectedOn':null}");
    }

    [Fact]
    public async Task Of_two_people_who_schedule_maintenance_at_once_only_one_does()
    {
        var id = await _host.CreateAsync("FacilitiesEquipment", "{ name: \"Press\", tag: \"EQ-0905\" }");
        var schedule =
            $"mutation {{ scheduleMaintenanceFacilitiesEquipment(id: \"{id}\", input: {{ task: \"Oil the press\" }}) {{ status }} }}";

        var answers = await Task.WhenAll(_host.SendAsync(schedule), _host.SendAsAsync(_technician, schedule));

        Assert.Single(answers, answer => answer["errors"] is null);
        Assert.Equal(
            1,
            await _host.Content.Of<MaintenanceJob>().Query().Where(job => job.Task == "Oil the press").CountAsync()
        );
        var offered = (await _host.SendAsync($"{{ facilitiesEquipment(id: \"{id}\") {{ _actions }} }}").Value()).Text(
            "_actions"
        );
        Assert.Contains("finishMaintenance", offered);
        Assert.DoesNotContain("scheduleMaintenance", offered);
    }

    [Fact]
    public async Task The_staff_form_maps_both_ways_and_offers_only_the_departments_rooms()
    {
        var research = (await _host.Content.Of<Department>().Query().Where(d => d.Name == "Research").FirstAsync())!.Id;
        var (lab, workshop) = (await PlaceAsync("Chemistry lab"), await PlaceAsync("Workshop"));

        await AddAsync(workshop).FailsAt("location:option");
        var id = (await AddAsync(lab).Value())!["navigation"].Text("id");
        await AddAsync(lab).FailsAt("email:unique");

        var prefilled = await _host
            .SendAsync($"{{ actionInput(type: \"facilities.staff\", action: \"edit\", id: \"{id}\") }}")
            .Value();
        Assert.Equal(
            ("Mary Ann", "Evans", "false"),
            (prefilled.Text("firstName"), prefilled.Text("lastName"), prefilled.Text("hasLeft"))
        );
        await _host
            .SendAsync(
                $"mutation {{ editFacilitiesStaff(id: \"{id}\", input: {{ lastName: \"Cross\", hasLeft: true }}) {{ message }} }}"
            )
            .Is("{'message':'Saved.'}");
        await _host
            .SendAsync($"{{ facilitiesStaff(id: \"{id}\") {{ name active permits location {{ name }} }} }}")
            .Is("{'name':'Mary Ann Cross','active':false,'permits':[],'location':{'name':'Chemistry lab'}}");

        Task<JsonObject> AddAsync(string location) =>
            _host.SendAsync(
                "mutation($input: FacilitiesStaffFormInput) { addFacilitiesStaff(input: $input) { navigation { id } } }",
                new
                {
                    input = new
                    {
                        firstName = "Mary Ann",
                        lastName = "Evans",
                        email = "m@example.com",
                        department = research,
                        location,
                        permits = "LABORATORY",
                    },
                }
            );
    }

    [Fact]
    public async Task Locations_form_a_tree_with_previews_colours_and_a_layout_for_floors()
    {
        var (building, floor, room) = (
            await PlaceAsync("Main building"),
            await PlaceAsync("Ground floor"),
            await PlaceAsync("Store")
        );

        await _host.UpdateAsync("FacilitiesLocation", building, $"{{ parent: \"{room}\" }}").FailsAt("parent:cycle");
        await _host
            .UpdateAsync("FacilitiesLocation", room, $"{{ parent: \"{room}\", colour: \"red\" }}")
            .FailsAt("parent:cycle", "colour:format");
        await _host
            .UpdateAsync("FacilitiesLocation", room, "{ colour: \"#ABCDEF\" }", "colour _subtitle _layouts")
            .Is("{'colour':'#abcdef','_subtitle':'Ground floor','_layouts':['overview']}");
        await _host
            .SendAsync(
                "{ facilitiesLocations(where: { colour: { eq: \"#AbCdEf\" } }) { nodes { name parent { _layouts } } } }"
            )
            .Is("{'nodes':[{'name':'Store','parent':{'_layouts':['plan','overview']}}]}");
        await _host
            .SendAsAsync(_technician, $"{{ facilitiesEquipmentAt(location: \"{floor}\", first: 2) {{ name price }} }}")
            .Is("[{'name':'Laser cutter','price':null},{'name':'Lathe','price':null}]");
    }

    [Fact]
    public async Task Labels_and_field_errors_come_in_the_callers_language()
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, "/graphql");
        request.Headers.Add("X-Platform-Language", "de");
        request.Headers.Authorization = new("Bearer", _host.AdministratorKey);
        request.Content = System.Net.Http.Json.JsonContent.Create(
            new { query = "mutation { createFacilitiesSupplier(data: { name: \"x\", leadTime: -1 }) { id } }" }
        );

        var answer = JsonNode.Parse(await (await _host.Http.SendAsync(request)).Content.ReadAsStringAsync())!;

        Assert.Contains("mindestens 0", answer["errors"]![0].Text("message"));
    }

    [Fact]
    public async Task Its_modules_and_its_endpoint_are_served()
    {
        var addresses = (await _host.SendAsAsync(_technician, "{ adminModules }").Value())!
            .AsArray()
            .Select(address => $"{address}")
            .ToList();

        using var module = await _host.Http.GetAsync(
            $"/admin/{addresses.Single(address => address.EndsWith("colour.admin.js", StringComparison.Ordinal))}"
        );
        using var missing = await _host.Http.GetAsync("/admin/modules/0/colour.admin.js");
        using var picture = await _host.Http.GetAsync("/features/facilities/pictures/Machine.svg");

        Assert.Equal("text/javascript", module.Content.Headers.ContentType!.MediaType);
        Assert.Contains("export default", await module.Content.ReadAsStringAsync());
        Assert.Equal(HttpStatusCode.NotFound, missing.StatusCode);
        Assert.Equal("image/svg+xml", picture.Content.Headers.ContentType!.MediaType);
        await _host.AnonymousAsync("{ adminModules }").Fails("UNAUTHENTICATED");
    }

    private static IEnumerable<string?> Names(JsonNode? list, Func<JsonNode, bool>? isWanted = null) =>
        list!.AsArray().Where(item => isWanted?.Invoke(item!) != false).Select(item => item.Text("name"));

    private async Task<string> PlaceAsync(string name) =>
        (await _host.Content.Of<Location>().Query().Where(l => l.Name == name).FirstAsync())!.Id;

    public sealed class Shared : SharedHost
    {
        public string Technician { get; private set; } = "";

        protected override void Configure(TestHostOptions options) =>
            options.AddFeature<FacilitiesFeature>().Set("Platform:Samples", "true");

        protected override async Task FillAsync()
        {
            await Host.SendAsync(
                    """
                    mutation { saveRole(name: "technician", title: "Technician", permissions: [
                      { type: "facilities.location", operations: [READ] }
                      { type: "facilities.equipment", operations: [UPDATE], hiddenFields: ["price"] }
                      { type: "facilities.maintenance", operations: [CREATE, UPDATE] }]) { name } }
                    """
                )
                .Data();
            Technician = await Host.KeyForAsync("technician");
        }
    }
}
