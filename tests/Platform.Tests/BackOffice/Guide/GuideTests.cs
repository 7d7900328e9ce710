using Platform.Tests.Stores;
using static Platform.Tests.BackOffice.Guide.FleetFeature;

namespace Platform.Tests.BackOffice.Guide;

[Trait(Databases.Once, "yes")]
public class GuideTests
{
    [Theory]
    [InlineData("docs/back-office.md")]
    [InlineData("docs/stores.md")]
    [InlineData("docs/extending.md")]
    public void Every_example_is_code_that_the_tests_compile(string page) =>
        Guides.AssertCompiled(page, "csharp", "tests/Platform.Tests/BackOffice/Guide", "*.cs");

    [Fact]
    public async Task The_examples_work_together()
    {
        await using var host = await Databases.StartAsync(options =>
            options.AddFeature<FleetFeature>().AddContext<WorkshopContext>()
        );
        var van = await host.CreateAsync("FleetVan", "{ plate: \"AB1\", seats: 9, rate: 10 }");
        var driver = await host.CreateAsync("FleetDriver", "{ name: \"Ann\", grams: 61234 }");

        await host.SendAsync("{ fleetFreeVans(seats: 5) { plate weekly } }").Is("[{'plate':'AB1','weekly':60}]");
        await host.SendAsync($"mutation {{ bookFleetVan(id: \"{van}\", input: {{ customer: \"Bo\" }}) {{ message }} }}")
            .Is("{'message':'Booked.'}");
        await host.SendAsync("{ fleetVans(layout: \"table\", search: \"AB-1\") { nodes { state bookings } } }")
            .Is("{'nodes':[{'state':'BOOKED','bookings':1}]}");
        await host.SendAsync($"mutation {{ editFleetDriver(id: \"{driver}\", input: {{ name: \"Anna\" }}) {{ id }} }}")
            .Data();
        await host.SendAsync("{ fleetDrivers { nodes { name grams } } }")
            .Is("{'nodes':[{'name':'Anna','grams':61234}]}");
        await host.SendAsync("{ fleetRegions { nodes { name } } }").Is("{'nodes':[{'name':'South'},{'name':'North'}]}");
    }
}
