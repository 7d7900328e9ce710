using System.Collections.Immutable;
using System.Net.Http.Json;
using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Platform.Rules;

namespace Platform;

/// <summary>An endpoint that a feature has declared, and how to call it.</summary>
internal sealed partial record JsonEndpoint(string Address)
{
    // Redirects are not followed: they would carry the headers to wherever they lead.
    private static readonly HttpClient Http = new(
        new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            UseCookies = false,
            PooledConnectionLifetime = TimeSpan.FromMinutes(2),
        }
    )
    {
        MaxResponseContentBufferSize = Limits.OptionBytes,
    };

    public string ItemsKey { get; init; } = "";

    public (string Value, string Label, string Description, string Disabled) Keys { get; init; } =
        ("value", "label", "description", "disabled");

    public bool IsPost { get; init; }

    public ImmutableSortedDictionary<string, string> Headers { get; init; } =
        ImmutableSortedDictionary<string, string>.Empty;

    public ImmutableSortedDictionary<string, string> Fixed { get; init; } =
        ImmutableSortedDictionary<string, string>.Empty;

    public ImmutableSortedDictionary<string, string> FromFields { get; init; } =
        ImmutableSortedDictionary<string, string>.Empty;

    public string? SearchParameter { get; init; }

    public string? LookupParameter { get; init; }

    public (string Offset, string Limit)? Paging { get; init; }

    /// <summary>Gives the items of the answer. Parameters are rule values, and null ones are left out.</summary>
    public async Task<IReadOnlyList<object?>> CallAsync(
        OptionQuery query,
        IEnumerable<(string Name, object? Value)> more,
        CancellationToken cancellationToken
    )
    {
        var parameters = Fixed
            .Select(pair => (Name: pair.Key, Value: (object?)Fill(pair.Value, query)))
            .Concat(FromFields.Select(pair => (Name: pair.Key, Value: query.ReadPlain(pair.Value))))
            .Concat(more)
            .Where(parameter => parameter.Value is not null);
        using var request = RequestFor(Fill(Address, query), [.. parameters]);
        foreach (var (name, value) in Headers)
        {
            request.Headers.Add(name, Fill(value, query));
        }

        using var response = await Http.SendAsync(request, cancellationToken);
        var json = await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonElement>(cancellationToken);
        return Member(RuleValues.From(json), ItemsKey) as IReadOnlyList<object?>
            ?? throw new InvalidDataException($"The answer of {Address} has no array at '{ItemsKey}'.");
    }

    public static object? Member(object? value, string path) => new Evaluation(value, new RuleBudget()).Read(path);

    private HttpRequestMessage RequestFor(string address, List<(string Name, object? Value)> parameters)
    {
        if (IsPost)
        {
            var body = parameters.ToDictionary(
                parameter => parameter.Name,
                parameter => RuleValues.ToJson(parameter.Value)
            );
            return new HttpRequestMessage(HttpMethod.Post, address) { Content = JsonContent.Create(body) };
        }

        var pairs = parameters.Select(parameter =>
            $"{Uri.EscapeDataString(parameter.Name)}={Uri.EscapeDataString(RuleValues.ToText(parameter.Value))}"
        );
        var uri = new UriBuilder(address);
        uri.Query = string.Join('&', pairs.Prepend(uri.Query.TrimStart('?')).Where(pair => pair.Length > 0));
        return new HttpRequestMessage(HttpMethod.Get, uri.Uri);
    }

    private static string Fill(string text, OptionQuery query) =>
        Setting()
            .Replace(text, setting =>
                query.Services.GetRequiredService<IConfiguration>()[setting.Groups[1].Value]
                ?? throw new InvalidOperationException($"The setting {setting.Groups[1].Value} is missing.")
            );

    [GeneratedRegex(@"\{(\w+(?::\w+)+)\}")]
    private static partial Regex Setting();
}
