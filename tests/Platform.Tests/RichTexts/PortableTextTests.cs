using System.Text.Json;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Platform.Tests.Pages;

namespace Platform.Tests.RichTexts;

/// <summary>The published fixtures, and a real dataset's bodies, through the API.</summary>
public partial class PortableTextTests(SiteHost shared) : IClassFixture<SiteHost>
{
    private const string Create =
        "mutation($json: JSON) { createBlogPost(data: { title: \"T\", body: { json: $json } }) { body { json html text } } }";

    /// <summary>The serialisers that some fixtures assume, by their numbers.</summary>
    private static readonly Dictionary<string, RichTextOptions> Custom = new()
    {
        ["018"] = new() { Annotation = Highlight },
        ["026"] = new() { Block = button => Html.Of($"<button>{button.GetProperty("text")}</button>") },
        ["051"] = new() { Block = image => Html.Of($"<img alt=\"Such image\" src=\"{AddressOf(image)}\">") },
        ["052"] = new() { Annotation = Highlight },
        ["053"] = new()
        {
            Annotation = (link, text) =>
                Html.Of($"<a class=\"mahlink\" href=\"{link.GetProperty("href")}\">{text}</a>"),
        },
        ["012"] = new() { ImageAddress = AddressOf },
        ["022"] = new() { ImageAddress = AddressOf },
        ["024"] = new() { ImageAddress = AddressOf },
        ["025"] = new() { ImageAddress = AddressOf },
    };

    [Fact]
    public async Task Each_fixture_renders_to_equivalent_html()
    {
        var files = Directory.GetFiles(
            Path.GetDirectoryName(Repository.SharedFile("data/portable-text/001-empty-block.json"))!
        );
        var compared = 0;
        foreach (var file in files)
        {
            var fixture = JsonNode.Parse(File.ReadAllText(file))!;
            var body = (await shared.Host.SendAsync(Create, new { json = fixture["input"] }).Value())!["body"]!;
            var html = Custom.TryGetValue(Path.GetFileName(file)[..3], out var options)
                ? RichText.FromJson(JsonSerializer.SerializeToElement(body["json"])).ToHtml(options).ToString()
                : body.Text("html")!;
            if (fixture.Text("output") is { } expected)
            {
                Assert.Equal($"{file}: {Normal(expected)}", $"{file}: {Normal(html)}");
                compared++;
            }
        }

        Assert.Equal((33, 32), (files.Length, compared));
    }

    [Fact]
    public async Task The_bodies_of_a_dataset_come_back_as_they_went_in()
    {
        var bodies = File.ReadLines(Repository.SharedFile("data/sanity/data.ndjson"))
            .SelectMany(line => JsonNode.Parse(line)!.AsObject())
            .Where(member => member.Value is JsonArray and [JsonObject first, ..] && first.Text("_type") == "block")
            .Select(member => member.Value)
            .ToList();

        Assert.Equal(11, bodies.Sum(body => body!.AsArray().Count(block => block.Text("_type") == "block")));
        foreach (var json in bodies)
        {
            var stored = (await shared.Host.SendAsync(Create, new { json }).Value())!["body"]!["json"];
            Assert.True(JsonNode.DeepEquals(json, stored), stored!.ToJsonString());
        }
    }

    private static Html Highlight(JsonElement mark, Html text) =>
        Html.Of($"<span style=\"border:{mark.GetProperty("thickness")}px solid;\">{text}</span>");

    /// <summary>The address on the other system's servers. It is only compared, never requested.</summary>
    private static string AddressOf(JsonElement image)
    {
        var name = AssetId().Replace(image.GetProperty("asset").GetProperty("_ref").GetString()!, "$1.$2");
        return $"https://cdn.sanity.io/images/3do82whm/production/{name}";
    }

    /// <summary>Without the wrapper around several blocks, an image's empty alt, and the other system's crop parameters.</summary>
    private static string Normal(string html)
    {
        var body = new HtmlParser().ParseDocument($"<body>{html}").Body!;
        foreach (var image in body.QuerySelectorAll("img"))
        {
            image.SetAttribute("src", image.GetAttribute("src")!.Split('?')[0]);
            if (image.GetAttribute("alt") == "")
            {
                image.RemoveAttribute("alt");
            }
        }

        return (body.FirstChild as IElement is { LocalName: "div" } wrapper ? wrapper : body).InnerHtml;
    }

    [GeneratedRegex(@"^image-(.*)-(\w+)$")]
    private static partial Regex AssetId();
}
