using System.Net;
using System.Net.Http.Json;

namespace Platform.Tests;

internal static class Uploads
{
    public static Task<HttpResponseMessage> UploadAsync(
        this TestHost host,
        byte[] bytes,
        string name,
        string query = ""
    ) => host.UploadAsAsync(host.AdministratorKey, $"/media{query}", bytes, name);

    /// <summary>Sent in chunks, with no length that the server could refuse it by, and with a type that is a lie.</summary>
    public static async Task<HttpResponseMessage> UploadAsAsync(
        this TestHost host,
        string? key,
        string address,
        byte[] bytes,
        string name
    )
    {
        var file = new ByteArrayContent(bytes);
        file.Headers.ContentType = new("image/png");
        file.Headers.ContentDisposition = new("form-data") { Name = "file", FileNameStar = name };
        using var request = new HttpRequestMessage(HttpMethod.Post, address)
        {
            Content = new MultipartFormDataContent { file },
        };
        request.Headers.TransferEncodingChunked = true;
        request.Headers.Authorization = key is null ? null : new("Bearer", key);
        return await host.Http.SendAsync(request);
    }

    public static async Task<HttpResponseMessage> GetAsync(
        this TestHost host,
        string address,
        params (string Name, string Value)[] headers
    )
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, address);
        Array.ForEach(headers, header => request.Headers.Add(header.Name, header.Value));
        return await host.Http.SendAsync(request);
    }

    public static (string, string) Bearer(string key) => ("Authorization", $"Bearer {key}");

    public static async Task<JsonNode> Created(this Task<HttpResponseMessage> sending)
    {
        using var response = await sending;
        var answer = (await response.Content.ReadFromJsonAsync<JsonNode>())!;
        Assert.True(response.StatusCode == HttpStatusCode.Created, answer.ToJsonString());
        return answer;
    }

    public static async Task Refused(this Task<HttpResponseMessage> sending, int status, string messagePart = "")
    {
        using var response = await sending;
        Assert.Equal(status, (int)response.StatusCode);
        Assert.Contains(messagePart, (await response.Content.ReadFromJsonAsync<JsonNode>()).Text("message"));
    }

    /// <summary>Everything on the disk under the media folder, or one of its own.</summary>
    public static FileInfo[] MediaFiles(this TestHost host, string folder = "") =>
        new DirectoryInfo(Path.Combine(host.DataDirectory, "media", folder)) is { Exists: true } directory
            ? directory.GetFiles("*", SearchOption.AllDirectories)
            : [];
}
