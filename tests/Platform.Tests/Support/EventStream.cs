using System.Net.Http.Json;
using System.Net.ServerSentEvents;

namespace Platform.Tests;

/// <summary>A subscription over server-sent events.</summary>
internal sealed class EventStream(HttpClient client, IAsyncEnumerator<SseItem<string>> events) : IAsyncDisposable
{
    /// <summary>Answers once the server has started to follow.</summary>
    public static async Task<EventStream> OpenAsync(TestHost host, string? key, string document)
    {
        var client = new HttpClient { BaseAddress = host.Http.BaseAddress };
        using var request = new HttpRequestMessage(HttpMethod.Post, "/graphql")
        {
            Content = JsonContent.Create(new { query = document }),
        };
        request.Headers.Accept.ParseAdd("text/event-stream");
        request.Headers.Authorization = key is null ? null : new("Bearer", key);
        var response = await client
            .SendAsync(request, HttpCompletionOption.ResponseHeadersRead)
            .WaitAsync(Hosts.Patience);
        return new EventStream(
            client,
            SseParser.Create(await response.Content.ReadAsStreamAsync()).EnumerateAsync().GetAsyncEnumerator()
        );
    }

    public async Task<JsonObject> NextAsync()
    {
        Assert.True(await events.MoveNextAsync().AsTask().WaitAsync(Hosts.Patience));
        Assert.Equal("next", events.Current.EventType);
        return JsonNode.Parse(events.Current.Data)!.AsObject();
    }

    public async Task<bool> HasEndedAsync() =>
        !await events.MoveNextAsync().AsTask().WaitAsync(Hosts.Patience) || events.Current.EventType == "complete";

    public ValueTask DisposeAsync()
    {
        client.Dispose();
        return ValueTask.CompletedTask;
    }
}
