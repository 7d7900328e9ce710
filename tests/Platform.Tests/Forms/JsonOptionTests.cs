using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace Platform.Tests.Forms;

/// <summary>Options from an endpoint that the test serves on loopback.</summary>
public sealed class JsonOptionTests : IAsyncLifetime
{
    private readonly ConcurrentQueue<string> _requests = [];
    private WebApplication _endpoint = null!;
    private TestHost _host = null!;
    private Func<HttpRequest, IResult> _answer = _ => Results.NotFound();

    public async ValueTask InitializeAsync()
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        _endpoint = builder.Build();
        _endpoint.Run(async context =>
        {
            var request = context.Request;
            using var body = new StreamReader(request.Body);
            _requests.Enqueue(
                $"{request.Method} {request.Path}{request.QueryString} {request.Headers["X-Key"]}{await body.ReadToEndAsync()}"
            );
            await _answer(request).ExecuteAsync(context);
        });
        await _endpoint.StartAsync();
        _host = await Databases.StartAsync(options =>
            options.AddFeature<Travel>().Set("Travel:Api", _endpoint.Urls.Single()).Set("Travel:Key", "hush")
        );
    }

    public async ValueTask DisposeAsync()
    {
        await _host.DisposeAsync();
        await _endpoint.DisposeAsync();
    }

    [Fact]
    public async Task Parameters_are_sent_as_text_and_the_keys_are_read()
    {
        _answer = _ => Json("{'data':{'rows':[{'id':7,'name':{'en':'Ulm'},'note':'Small','closed':true}]}}");

        await ListAsync("""path: "station", data: { region: "a&b=c #" }, search: "u?", first: 5, after: "10" """)
            .Is("{'options':[{'value':7,'label':'Ulm','description':'Small','disabled':true}],'next':'11'}");

        Assert.Equal(["GET /stations?v=2&kind=rail&region=a%26b%3Dc%20%23&q=u%3F&skip=10&take=5 hush"], _requests);
        Assert.DoesNotContain("hush", (await _host.SendAsync("""{ form(name: "travel.trip") }""")).ToJsonString());
    }

    [Fact]
    public async Task A_chosen_value_is_looked_for_page_by_page()
    {
        _answer = request =>
            Json(
                request.Query["skip"].ToString() is var skip and ("0" or "1")
                    ? $"{{'data':{{'rows':[{{'id':1{skip}}}]}}}}"
                    : "{'data':{'rows':[]}}"
            );

        Assert.Empty(await _host.ErrorsAsync("travel.trip", Answers.Json("{'station':11}")));
        Assert.Equal(["station:option"], await _host.ErrorsAsync("travel.trip", Answers.Json("{'station':12}")));
    }

    [Fact]
    public async Task A_plain_list_is_searched_here_and_each_item_of_a_choice_is_checked()
    {
        _answer = _ => Json("['Tea','Coffee','Cocoa']");

        await ListAsync("""path: "drinks", search: "co", first: 1""")
            .Is("{'options':[{'value':'Coffee','label':'Coffee','description':null,'disabled':false}],'next':'1'}");
        Assert.Equal(
            ["drinks.1:option"],
            await _host.ErrorsAsync("travel.trip", Answers.Json("{'region':'n','drinks':['Tea','Beer']}"))
        );
        Assert.Equal("""POST /drinks {"region":"n"}""", _requests.Last());
    }

    [Fact]
    public async Task A_lookup_asks_for_the_one_value()
    {
        _answer = _ => Json("[{'value':'x1'}]");

        Assert.Empty(await _host.ErrorsAsync("travel.trip", Answers.Json("{'hotel':'x1'}")));
        Assert.Equal(["GET /hotels?id=x1 "], _requests);
    }

    [Theory]
    [InlineData("error")]
    [InlineData("redirect")]
    [InlineData("<html>")]
    [InlineData("{}")]
    [InlineData("[{'other':1}]")]
    public async Task An_endpoint_that_fails_refuses_a_new_choice_but_blocks_no_other_edit(string fault)
    {
        _answer = _ => Json("['Tea','Coffee']");
        var id = await _host.CreateAsync("TravelTrip", """{ drinks: ["Tea"] }""");
        _answer = _ =>
            fault switch
            {
                "error" => Results.StatusCode(500),
                "redirect" => Results.Redirect("/elsewhere"),
                _ => Json(fault),
            };

        await ListAsync("""path: "drinks" """).Fails("UNAVAILABLE", "could not be loaded");
        await _host.UpdateAsync("TravelTrip", id, """{ drinks: ["Tea", "Coffee"] }""").FailsAt("drinks:unreachable");
        await _host.UpdateAsync("TravelTrip", id, """{ note: "x" }""").Id();
        Assert.DoesNotContain(_requests, request => request.Contains("elsewhere"));
    }

    private static Plain Json(string text) => new(text.Replace('\'', '"'));

    private Task<JsonObject> ListAsync(string arguments) =>
        _host.SendAsync(
            $$"""{ formOptions(name: "travel.trip", {{arguments}}) { options { value label description disabled } next } }"""
        );

    private sealed class Plain(string text) : IResult
    {
        public Task ExecuteAsync(HttpContext httpContext) => httpContext.Response.WriteAsync(text);
    }

    private sealed class Travel : Feature
    {
        public override void Describe(FeatureBuilder feature) =>
            feature.Extend<Trip>(trip =>
            {
                trip.Field(t => t.Station)
                    .OptionsFromJson("{Travel:Api}/stations?v=2", json =>
                        json.Items("data.rows")
                            .Keys("id", "name.en", "note", "closed")
                            .Header("X-Key", "{Travel:Key}")
                            .Parameter("kind", "rail")
                            .Parameter("region", t => t.Region)
                            .Search("q")
                            .Paging("skip", "take")
                    );
                trip.Field(t => t.Drinks)
                    .MultiSelect()
                    .Each(drink =>
                        drink.OptionsFromJson("{Travel:Api}/drinks", json =>
                            json.Post().Parameter("region", t => t.Region)
                        )
                    );
                trip.Field(t => t.Hotel).OptionsFromJson("{Travel:Api}/hotels", json => json.Lookup("id"));
            });

        [Document("travel.trip")]
        public sealed record Trip(string? Region, int? Station, string[] Drinks, string? Hotel, string? Note);
    }
}
