using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Platform.Tests.Http;

public class TransportTests(SharedHost shared) : IClassFixture<SharedHost>
{
    private readonly HttpClient _http = shared.Host.Http;

    [Theory]
    [InlineData("{\"query\":", "application/json", 400, "Invalid JSON")]
    [InlineData("", "application/json", 400, "")]
    [InlineData("{\"query\":5}", "application/json", 400, "query")]
    [InlineData("[{\"query\":\"{__typename}\"},{\"query\":\"{__typename}\"}]", "application/json", 400, "")]
    [InlineData("{\"query\":\"{ blogPosts \"}", "application/json", 200, "RightBrace")]
    [InlineData("{\"query\":\"{ blogPost { id } }\"}", "application/json", 200, "give id or slug")]
    [InlineData(
        "{\"query\":\"query($a: Int!) { blogPosts(first: $a) { totalCount } }\"}",
        "application/json",
        200,
        "a"
    )]
    [InlineData("{\"query\":\"{__typename}\"}", "text/plain", 415, "Content-Type")]
    public async Task A_malformed_request_gets_a_coded_error(string body, string contentType, int status, string cause)
    {
        var response = await _http.PostAsync("/graphql", new StringContent(body, Encoding.UTF8, contentType));

        Assert.Equal(status, (int)response.StatusCode);
        await response.Content.ReadFromJsonAsync<JsonObject>()!.Fails("VALIDATION", cause);
    }

    [Fact]
    public async Task Get_reads_and_never_writes()
    {
        await _http
            .GetFromJsonAsync<JsonObject>(
                "/graphql?query=query($n:Int){blogPosts(first:$n){totalCount}}&variables={\"n\":1}"
            )!
            .Is("{'totalCount':0}");

        using var request = new HttpRequestMessage(
            HttpMethod.Get,
            "/graphql?query=mutation{createBlogPost(data:{}){id}}"
        );
        request.Headers.Authorization = new("Bearer", shared.Host.AdministratorKey);
        var response = await _http.SendAsync(request);

        Assert.NotNull((await response.Content.ReadFromJsonAsync<JsonObject>())!["errors"]);
        Assert.Equal("0/0/0", await shared.Host.StoredStateAsync());
    }

    [Fact]
    public async Task A_request_past_the_size_limit_is_refused()
    {
        var response = await _http.PostAsync(
            "/graphql",
            new StringContent(new string(' ', 9_000_000), Encoding.UTF8, "application/json")
        );

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, response.StatusCode);
        await response.Content.ReadFromJsonAsync<JsonObject>()!.Fails("LIMIT", "8 MB");
    }

    [Fact]
    public async Task A_caller_past_the_rate_limit_is_refused_and_another_is_not()
    {
        await using var host = await Hosts.StartAsync(options => options.Set("Platform:Limits:RequestsPerSecond", "1"));

        var responses = await Task.WhenAll(
            Enumerable.Range(0, 60).Select(_ => host.Http.GetAsync("/graphql?query={__typename}"))
        );

        var refused = responses.First(response => response.StatusCode == HttpStatusCode.TooManyRequests);
        Assert.Equal(TimeSpan.FromSeconds(1), refused.Headers.RetryAfter!.Delta);
        await refused.Content.ReadFromJsonAsync<JsonObject>()!.Fails("LIMIT");
        await host.SendAsync("{ __typename }").Is("'Query'");
    }

    [Theory]
    [InlineData("https://site.example/", "https://site.example", "https://site.example")]
    [InlineData("https://site.example", "https://other.example", null)]
    [InlineData("*", "https://other.example", "*")]
    [InlineData("", "https://site.example", null)]
    public async Task Only_the_configured_origins_may_call_and_never_with_cookies(
        string setting,
        string origin,
        string? allowed
    )
    {
        await using var host = await Hosts.StartAsync(options => options.Set("Platform:Cors:Origins", setting));
        host.Http.DefaultRequestHeaders.Add("Origin", origin);
        using var preflight = new HttpRequestMessage(HttpMethod.Options, "/graphql");
        preflight.Headers.Add("Access-Control-Request-Method", "POST");

        foreach (
            var response in new[]
            {
                await host.Http.SendAsync(preflight),
                await host.Http.GetAsync("/graphql?query={__typename}"),
            }
        )
        {
            Assert.Equal(
                allowed,
                response.Headers.TryGetValues("Access-Control-Allow-Origin", out var values) ? values.Single() : null
            );
            Assert.False(response.Headers.Contains("Access-Control-Allow-Credentials"));
        }
    }

    [Fact]
    public async Task A_fault_of_the_server_is_logged_and_not_shown()
    {
        var log = new LogRecorder("Platform.GraphQL");
        await using var host = await Databases.StartAsync(options => log.AddTo(options.AddFeature<Faulty>()));

        var error = await host.SendAsync("mutation { createFaultyThing(data: { value: \"x\" }) { id } }")
            .Fails("INTERNAL");

        Assert.DoesNotContain("secret detail", error.ToJsonString());
        Assert.Contains("secret detail", Assert.Single(log.Lines));
    }

    [Fact]
    public async Task Health_and_the_admin_are_served()
    {
        (await _http.GetFromJsonAsync<JsonNode>("/health")).Is("{'status':'healthy'}");

        var page = await _http.GetAsync("/admin/some/deep/page");
        var html = await page.Content.ReadAsStringAsync();
        var script = await _http.GetAsync("/admin/" + Regex.Match(html, @"assets/[^""]+\.js").Value);

        Assert.Contains("<base href=\"/admin/\"", html);
        Assert.Contains("frame-ancestors 'none'", page.Headers.GetValues("Content-Security-Policy").Single());
        Assert.Equal("text/javascript", script.Content.Headers.ContentType!.MediaType);
        Assert.Equal(HttpStatusCode.NotFound, (await _http.GetAsync("/admin/assets/missing.js")).StatusCode);
    }

    private sealed class Faulty : Feature
    {
        [Document("faulty.thing")]
        public sealed class Thing
        {
            public Guid? Value { get; init; }
        }

        public sealed class Broken() : FieldType<Guid>("broken", ScalarShape.String, KeyKind.None)
        {
            public override string Expected => "anything";

            public override bool TryRead(JsonElement json, out Guid value) =>
                throw new InvalidOperationException("secret detail");

            public override JsonNode Write(Guid value) => value.ToString();

            public override QueryKey ToKey(Guid value) => default;
        }
    }
}
