using System.Net;
using System.Net.Http.Json;
using Microsoft.Extensions.Time.Testing;
using Platform.Hosting;

namespace Platform.Tests.Access;

public class SignInTests
{
    private const string Email = "first@example.com";
    private const string Password = "correct horse battery";
    private const string Write = """mutation { createBlogPost(data: {}) { id } }""";

    [Fact]
    public async Task The_printed_token_creates_one_administrator_once()
    {
        await using var host = await Hosts.StartAsync();
        var stale = TokenOf(host);
        await host.RestartAsync();
        Assert.Equal("true", (await host.Http.GetFromJsonAsync<JsonNode>("/auth/session")).Text("setupNeeded"));

        Assert.Equal(HttpStatusCode.Forbidden, (await SetUpAsync(host, stale)).Status);
        var weak = await PostAsync(
            host,
            "/auth/setup",
            new
            {
                token = TokenOf(host),
                email = "nobody",
                name = "",
                password = "short",
            }
        );
        Assert.Equal(
            ["email", "name", "password"],
            weak.Body!["fields"]!.AsArray().Select(field => field.Text("path"))
        );
        var racing = await Task.WhenAll(
            Enumerable.Range(0, 3).Select(n => SetUpAsync(host, TokenOf(host), $"{n}@example.com"))
        );

        Assert.Equal(
            "administrator",
            Assert.Single(racing, answer => answer.Status == HttpStatusCode.OK).Body!["user"].Text("role")
        );
        await host.RestartAsync();
        Assert.Null(TokenOf(host));
    }

    [Fact]
    public async Task The_cookie_counts_only_with_the_header_that_another_site_cannot_send()
    {
        await using var host = await Hosts.StartAsync();
        await SetUpAsync(host, TokenOf(host));

        await host.AnonymousAsync(Write).Fails("UNAUTHENTICATED");
        Assert.NotNull((await PostAsync(host, "/graphql", new { query = Write })).Body!["data"]!["createBlogPost"]);
        Assert.Equal(HttpStatusCode.Forbidden, (await host.Http.PostAsync("/auth/sign-out", null)).StatusCode);

        await PostAsync(host, "/auth/sign-out", new { });
        Assert.Equal(HttpStatusCode.Unauthorized, (await PostAsync(host, "/graphql", new { query = Write })).Status);
    }

    [Fact]
    public async Task Five_wrong_passwords_lock_the_account_for_a_while()
    {
        var clock = new FakeTimeProvider(DateTimeOffset.UtcNow);
        await using var host = await Hosts.StartAsync(options => options.Use(clock));
        await SetUpAsync(host, TokenOf(host));
        var unknown = await PostAsync(host, "/auth/sign-in", new { email = "other@example.com", password = Password });

        var guesses = await Task.WhenAll(Enumerable.Range(0, 7).Select(_ => SignInAsync(host, "wrong")));

        Assert.Equal(
            4,
            guesses.Count(guess =>
                guess.Status == HttpStatusCode.Unauthorized && JsonNode.DeepEquals(guess.Body, unknown.Body)
            )
        );
        Assert.Equal(HttpStatusCode.TooManyRequests, (await SignInAsync(host, Password)).Status);
        await host.SendAsync("{ users { lockedOut } }").Is("[{'lockedOut':true}]");
        clock.Advance(TimeSpan.FromMinutes(5));
        Assert.Equal(HttpStatusCode.OK, (await SignInAsync(host, Password)).Status);
    }

    [Fact]
    public async Task A_new_password_ends_other_sessions_but_not_the_one_that_set_it()
    {
        await using var host = await Hosts.StartAsync();
        var id = (await SetUpAsync(host, TokenOf(host))).Body!["user"].Text("id");

        var wrong = await PostAsync(
            host,
            "/auth/password",
            new { currentPassword = "wrong", newPassword = "another long password" }
        );
        Assert.Equal("currentPassword", wrong.Body!["fields"]![0].Text("path"));
        await PostAsync(
            host,
            "/auth/password",
            new { currentPassword = Password, newPassword = "another long password" }
        );
        Assert.Equal(HttpStatusCode.OK, (await PostAsync(host, "/graphql", new { query = Write })).Status);

        await host.SendAsync($$"""mutation { updateUser(id: "{{id}}", password: "set by someone else") { id } }""")
            .Data();
        Assert.Equal(HttpStatusCode.Unauthorized, (await PostAsync(host, "/graphql", new { query = Write })).Status);
        Assert.Equal(HttpStatusCode.OK, (await SignInAsync(host, "set by someone else")).Status);
    }

    [Theory]
    [InlineData("{")]
    [InlineData("null")]
    [InlineData("""{"email":null,"password":5}""")]
    public async Task A_malformed_sign_in_is_a_validation_error(string body)
    {
        await using var host = await Hosts.StartAsync();
        host.Http.DefaultRequestHeaders.Add(RequestCaller.AdminHeader, "1");

        var response = await host.Http.PostAsync("/auth/sign-in", new StringContent(body));

        Assert.Equal("VALIDATION", (await response.Content.ReadFromJsonAsync<JsonNode>()).Text("code"));
    }

    private static string? TokenOf(TestHost host) => host.Services.GetRequiredService<SetupToken>().Issued;

    private static Task<(HttpStatusCode Status, JsonNode? Body)> SetUpAsync(
        TestHost host,
        string? token,
        string email = Email
    ) =>
        PostAsync(
            host,
            "/auth/setup",
            new
            {
                token,
                email,
                name = "First",
                password = Password,
            }
        );

    private static Task<(HttpStatusCode Status, JsonNode? Body)> SignInAsync(TestHost host, string password) =>
        PostAsync(host, "/auth/sign-in", new { email = Email.ToUpperInvariant(), password });

    private static async Task<(HttpStatusCode Status, JsonNode? Body)> PostAsync(
        TestHost host,
        string path,
        object body
    )
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, path) { Content = JsonContent.Create(body) };
        request.Headers.Add(RequestCaller.AdminHeader, "1");
        using var response = await host.Http.SendAsync(request);
        var text = await response.Content.ReadAsStringAsync();
        return (response.StatusCode, text.Length > 0 ? JsonNode.Parse(text) : null);
    }
}
