using System.Net;
using System.Net.Http.Json;

namespace Platform.Tests.BackOffice;

[Trait(Databases.Once, "yes")]
public class FeatureApiTests(FeatureApiTests.Shared shared) : IClassFixture<FeatureApiTests.Shared>
{
    private readonly TestHost _host = shared.Host;

    [Fact]
    public async Task A_handlers_signature_becomes_a_typed_field()
    {
        var schema = await GraphQL.GraphQLServer.PrintSchemaAsync(_host.Services);
        var compact = System.Text.RegularExpressions.Regex.Replace(schema, "\"[^\"\\n]*\"|[\\s,]", "");

        Assert.Contains("kioskAdd(numbers:[Decimal!]!start:Int=1):Decimal", compact);
        Assert.Contains("kioskQuote(order:KioskOrderInput!):KioskOrder", compact);
        Assert.Contains("kioskAll:[KioskNote!]", compact);
        await _host.AnonymousAsync("{ kioskAdd(numbers: [0.1, 0.2]) }").Is("1.3");
        await _host.SendAsync("{ kioskQuote(order: { count: 2 }) { count } }").Is("{'count':4}");
        await _host.SendAsync("{ kioskQuote(order: { count: 0 }) { count } }").FailsAt("count:minimum");
        await _host.SendAsync("{ kioskWho }").Is("{'role':'administrator'}");
    }

    [Fact]
    public async Task Fields_are_closed_by_default_and_hand_out_only_what_the_caller_may_see()
    {
        var (viewer, editor) = (await _host.KeyForAsync("viewer"), await _host.KeyForAsync("editor"));
        const string Jot = "mutation { kioskJot(text: \"hello\") }";

        await _host.AnonymousAsync("{ kioskWho }").Fails("UNAUTHENTICATED");
        await _host.SendAsAsync(viewer, Jot).Fails("FORBIDDEN", "kioskJot");
        await _host.SendAsAsync(editor, Jot).Is("true");
        await _host.SendAsync("{ kioskSneak(text: \"no\") }").Fails("INTERNAL");

        await _host.SendAsAsync(viewer, "{ kioskAll { text } }").Is("[{'text':'hello'}]");
        await _host.AnonymousAsync("{ kioskAll { text } }").Is("[]");
    }

    [Theory]
    [InlineData(null, "hello/Ann", HttpStatusCode.Unauthorized, "UNAUTHENTICATED")]
    [InlineData("viewer", "hello/Ann", HttpStatusCode.OK, "Ann meets viewer")]
    [InlineData("viewer", "staff", HttpStatusCode.Forbidden, "FORBIDDEN")]
    [InlineData("editor", "staff", HttpStatusCode.OK, "in")]
    [InlineData(null, "refusing", HttpStatusCode.Conflict, "Not today.")]
    public async Task An_endpoint_knows_its_caller_and_turns_refusals_into_statuses(
        string? role,
        string path,
        HttpStatusCode status,
        string text
    )
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, $"/features/kiosk/{path}");
        request.Headers.Authorization = role is null ? null : new("Bearer", await _host.KeyForAsync(role));

        using var response = await _host.Http.SendAsync(request);

        Assert.Equal(status, response.StatusCode);
        Assert.Contains(text, await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task An_endpoint_takes_a_body_up_to_the_limit()
    {
        using var small = await _host.Http.PostAsJsonAsync("/features/kiosk/echo", new { text = "hi" });
        using var request = new HttpRequestMessage(HttpMethod.Post, "/features/kiosk/echo");
        request.Headers.ExpectContinue = true;
        request.Content = new StringContent(
            $"{{\"text\":\"{new string('x', 9 * 1024 * 1024)}\"}}",
            null,
            "application/json"
        );
        using var large = await _host.Http.SendAsync(request);

        Assert.Equal("hi", await small.Content.ReadAsStringAsync());
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, large.StatusCode);
    }

    public sealed class Shared : SharedHost
    {
        protected override void Configure(TestHostOptions options) => options.AddFeature<Kiosk>();
    }

    public sealed class Kiosk : Feature
    {
        public override void Describe(FeatureBuilder feature) =>
            feature
                .Query(
                    "kioskAdd",
                    (decimal[] numbers, int start = 1) => start + numbers.Sum(),
                    query => query.Anonymous()
                )
                .Query("kioskQuote", (Order order) => order with { Count = order.Count * 2 })
                .Query("kioskWho", (ICaller caller) => new { caller.Role })
                .Query(
                    "kioskAll",
                    async (IContent content) => (await content.AsSystem().Of<Note>().Query().PageAsync()).Entries,
                    query => query.Anonymous()
                )
                .Query("kioskSneak", JotAsync)
                .Mutation("kioskJot", JotAsync, mutation => mutation.ForRoles("editor"))
                .Endpoint(HttpMethod.Get, "hello/{name}", (string name, ICaller caller) =>
                    $"{name} meets {caller.Role}"
                )
                .Endpoint(HttpMethod.Get, "staff", () => "in", endpoint => endpoint.ForRoles("editor"))
                .Endpoint(
                    HttpMethod.Get,
                    "refusing",
                    string () => throw new ContentException(ErrorCode.Conflict, "Not today."),
                    endpoint => endpoint.Anonymous()
                )
                .Endpoint(HttpMethod.Post, "echo", (Note note) => note.Text, endpoint => endpoint.Anonymous());

        private static async Task JotAsync(string text, IContent content) =>
            await content.Of<Note>().CreateAsync(new Note(text));

        [Document("kiosk.note")]
        public sealed record Note(string Text);

        [ContentObject("kiosk.order")]
        public sealed record Order([property: System.ComponentModel.DataAnnotations.Range(1, 9)] int Count);
    }
}
