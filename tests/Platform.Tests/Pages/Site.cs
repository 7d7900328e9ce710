using Platform.Tests.Pages.Guide;

namespace Platform.Tests.Pages;

/// <summary>The samples, and the guide's feature that adds to them.</summary>
public sealed class SiteHost : SharedHost
{
    protected override void Configure(TestHostOptions options) =>
        options.AddSamples().AddFeature<OffersFeature>().Set("Platform:Locales", "en,de");
}

internal static class Site
{
    /// <summary>Creates a page with one region, from GraphQL literals of its items.</summary>
    public static Task<string> PageAsync(this TestHost host, string path, string items, bool publish = true) =>
        host.CreateAsync(
            "SystemRoute",
            $$"""{ title: "Page", path: "{{path}}", regions: [{ _key: "body", items: [{{items}}] }] }""",
            publish
        );

    public static Task<JsonObject> TryPageAsync(this TestHost host, string items) =>
        host.SendAsync(
            $$"""mutation { createSystemRoute(publish: true, data: { title: "Page", path: "/{{Guid.NewGuid()}}", regions: [{ items: [{{items}}] }] }) { id } }"""
        );

    /// <summary>The items of a page's first region, as an anonymous renderer gets them.</summary>
    public static async Task<JsonArray> ItemsAsync(this TestHost host, string path, int depth = 2, string more = "")
    {
        var route = await host.AnonymousAsync($$"""{ route(path: "{{path}}" {{more}}) { _json(depth: {{depth}}) } }""")
            .Value();
        return route!["_json"]!["regions"]![0]!["items"]!.AsArray();
    }
}
