using System.Text.Json;

namespace Platform.Tests;

/// <summary>Reads GraphQL answers.</summary>
internal static class Answers
{
    /// <summary>The value of the answer's first field. Fails if there are errors.</summary>
    public static async Task<JsonNode?> Value(this Task<JsonObject> sending) => (await sending.Data()).First().Value;

    public static async Task<JsonObject> Data(this Task<JsonObject> sending)
    {
        var answer = await sending;
        Assert.True(answer["errors"] is null, answer["errors"]?.ToJsonString());
        return answer["data"]!.AsObject();
    }

    public static async Task<string> Id(this Task<JsonObject> sending) => (await sending.Value()).Text("id")!;

    /// <summary>Asserts the value of the answer's first field. Single quotes stand for double ones.</summary>
    public static async Task Is(this Task<JsonObject> sending, string expected) => (await sending.Value()).Is(expected);

    public static void Is(this JsonNode? actual, string expected) =>
        Assert.Equal(Compact(Json(expected)), Compact(actual));

    public static async Task<JsonNode> Fails(this Task<JsonObject> sending, string code, string messagePart = "")
    {
        var answer = await sending;
        Assert.True(answer["errors"] is not null, $"Expected {code}, got {answer.ToJsonString()}");
        var error = answer["errors"]![0]!;
        Assert.True(error["extensions"].Text("code") == code, $"Expected {code}, got {error.ToJsonString()}");
        Assert.Contains(messagePart, error.Text("message"));
        return error;
    }

    /// <summary>Asserts a VALIDATION error with exactly these fields, each written "path:code".</summary>
    public static async Task FailsAt(this Task<JsonObject> sending, params string[] expected)
    {
        var fields = (await sending.Fails("VALIDATION"))["extensions"]!["fields"]!.AsArray();
        Assert.Equal(expected.Order(), fields.Select(field => $"{field.Text("path")}:{field.Text("code")}").Order());
    }

    public static string? Text(this JsonNode? node, string name) => node![name]?.ToString();

    /// <summary>One field of each node of a connection.</summary>
    public static string?[] Each(this JsonNode? connection, string name) =>
        [.. connection!["nodes"]!.AsArray().Select(node => node.Text(name))];

    public static JsonNode? Json(string text) => JsonNode.Parse(text.Replace('\'', '"'));

    /// <summary>Follows a list's cursors to its end. The arguments must leave out <c>after</c>.</summary>
    public static async Task<List<JsonNode>> PageThroughAsync(
        this TestHost host,
        string list,
        string arguments,
        string selection
    )
    {
        var document =
            $"query($after: String) {{ {list}({arguments}, after: $after) {{ nodes {{ {selection} }} pageInfo {{ hasNextPage endCursor }} }} }}";
        var nodes = new List<JsonNode>();
        JsonNode? info = null;
        do
        {
            var page = await host.SendAsync(document, new { after = info?.Text("endCursor") }).Value();
            nodes.AddRange(page!["nodes"]!.AsArray()!);
            Assert.InRange(nodes.Count, 0, 5_000);
            info = page["pageInfo"];
        } while (info.Text("hasNextPage") == "true");

        return nodes;
    }

    private static string Compact(JsonNode? node) => JsonSerializer.Serialize(node);
}
