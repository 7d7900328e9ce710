using System.Net.WebSockets;
using System.Text.Json;

namespace Platform.Tests.Http;

public class SubscriptionTests
{
    private const string Published =
        "subscription { blogPostChanged { kind version entry { title author { name } } } }";
    private const string Drafts = "subscription { blogPostChanged(stage: DRAFT) { kind entry { title } } }";

    [Fact]
    public async Task The_public_hears_of_what_goes_live_or_away_on_any_host_and_of_no_draft()
    {
        await using var host = await Hosts.StartAsync();
        await using var other = await Databases.StartOnAsync(host.DatabaseSettings(), options => options.AddSamples());
        await using var events = await EventStream.OpenAsync(host, key: null, Published);
        var author = await other.CreateAsync("BlogAuthor", """{ name: "A" }""");
        var secret = await other.CreateAsync("BlogPost", """{ title: "Secret" }""", publish: false);
        await other
            .SendAsync($$"""mutation { deleteBlogPost(id: "{{secret}}") restoreBlogPost(id: "{{secret}}") { id } }""")
            .Data();

        var id = await other.CreateAsync("BlogPost", $$"""{ title: "Live", author: "{{author}}" }""");
        await events.NextAsync().Is("{'kind':'PUBLISHED','version':1,'entry':{'title':'Live','author':{'name':'A'}}}");

        await host.UpdateAsync("BlogPost", id, """{ title: "Draft" }""").Data();
        await host.SendAsync($$"""mutation { unpublishBlogPost(id: "{{id}}") { id } }""").Data();
        await events.NextAsync().Is("{'kind':'UNPUBLISHED','version':1,'entry':null}");

        await using var refused = await EventStream.OpenAsync(host, key: null, Drafts);
        await refused.NextAsync().Fails("UNAUTHENTICATED", "drafts");
    }

    [Fact]
    public async Task A_client_carries_on_from_a_sequence_for_one_entry_and_a_stop_ends_the_stream()
    {
        await using var host = await Hosts.StartAsync();
        var id = await host.CreateAsync("BlogPost", "{}", publish: false);
        await host.CreateAsync("BlogPost", "{}", publish: false);
        await host.UpdateAsync("BlogPost", id, """{ title: "Missed" }""").Data();

        var document =
            $$"""subscription { blogPostChanged(stage: DRAFT, after: 1, id: "{{id}}") { sequence kind version } }""";
        await using var events = await EventStream.OpenAsync(host, host.AdministratorKey, document);

        await events.NextAsync().Is("{'sequence':3,'kind':'SAVED','version':2}");
        await host.StopAsync();
        Assert.True(await events.HasEndedAsync());
    }

    [Fact]
    public async Task Over_a_WebSocket_the_key_comes_first_and_revoking_it_ends_the_subscription()
    {
        await using var host = await Hosts.StartAsync();
        var created = await host.SendAsync(
                """mutation { createApiKey(name: "Preview", role: "viewer") { secret key { id } } }"""
            )
            .Value();
        using var socket = await ConnectAsync(host, created.Text("secret")!);
        Assert.Equal("connection_ack", (await ReceiveAsync(socket)).Text("type"));
        await host.CreateAsync("BlogPost", """{ title: "One" }""", publish: false);

        await SendAsync(
            socket,
            new
            {
                id = "1",
                type = "subscribe",
                payload = new { query = Drafts.Replace("DRAFT", "DRAFT, after: 0") },
            }
        );
        await PayloadAsync(socket).Is("{'kind':'SAVED','entry':{'title':'One'}}");

        await host.SendAsync($$"""mutation { revokeApiKey(id: "{{created!["key"].Text("id")}}") { id } }""").Data();
        await host.CreateAsync("BlogPost", """{ title: "Two" }""", publish: false);
        await PayloadAsync(socket).Fails("UNAUTHENTICATED", "revoked");
        Assert.Equal("complete", (await ReceiveAsync(socket)).Text("type"));

        await SendAsync(
            socket,
            new
            {
                id = "2",
                type = "subscribe",
                payload = new { query = "{ blogPosts(stage: DRAFT) { totalCount } }" },
            }
        );
        Assert.Equal("UNAUTHENTICATED", (await ReceiveAsync(socket))!["payload"]![0]!["extensions"].Text("code"));
    }

    [Fact]
    public async Task A_WebSocket_with_a_wrong_key_is_closed()
    {
        await using var host = await Hosts.StartAsync();

        using var socket = await ConnectAsync(host, "wrong");

        Assert.Null(await ReceiveAsync(socket));
        Assert.Equal(WebSocketState.CloseReceived, socket.State);
    }

    [Fact]
    public async Task A_WebSocket_is_no_way_around_the_rate_of_anonymous_submissions()
    {
        await using var host = await Hosts.StartAsync(options =>
            options.Set("Platform:Limits:SubmissionsPerMinute", "1")
        );
        const string Submit =
            """mutation { submitForm(name: "showcase.survey", data: { userName: "ada", consent: true }) { id } }""";
        await host.AnonymousAsync(Submit).Id();
        using var socket = await ConnectAsync(host, key: null);
        await ReceiveAsync(socket);

        await SendAsync(
            socket,
            new
            {
                id = "1",
                type = "subscribe",
                payload = new { query = Submit },
            }
        );

        await PayloadAsync(socket).Fails("LIMIT");
    }

    private static async Task<ClientWebSocket> ConnectAsync(TestHost host, string? key)
    {
        var socket = new ClientWebSocket();
        socket.Options.AddSubProtocol("graphql-transport-ws");
        await socket.ConnectAsync(
            new UriBuilder(host.Http.BaseAddress!) { Scheme = "ws", Path = "graphql" }.Uri,
            CancellationToken.None
        );
        object payload = key is null ? new { } : new { authorization = $"Bearer {key}" };
        await SendAsync(socket, new { type = "connection_init", payload });
        return socket;
    }

    private static Task SendAsync(ClientWebSocket socket, object message) =>
        socket.SendAsync(
            JsonSerializer.SerializeToUtf8Bytes(message),
            WebSocketMessageType.Text,
            endOfMessage: true,
            CancellationToken.None
        );

    private static async Task<JsonObject> PayloadAsync(ClientWebSocket socket) =>
        (await ReceiveAsync(socket))!["payload"]!.AsObject();

    private static async Task<JsonNode?> ReceiveAsync(ClientWebSocket socket)
    {
        var buffer = new byte[8192];
        var received = await socket.ReceiveAsync(buffer, CancellationToken.None).WaitAsync(Hosts.Patience);
        var message = received.Count == 0 ? null : JsonNode.Parse(buffer.AsSpan(0, received.Count));
        return message?.Text("type") is "ping" or "pong" ? await ReceiveAsync(socket) : message;
    }
}
