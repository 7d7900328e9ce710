using System.Globalization;
using System.Xml.Linq;

namespace Platform.Tests.Running;

/// <summary>Sends the WordPress project's theme test content through the API.</summary>
public class WordPressContentTests
{
    private static readonly XNamespace Wp = "https://wordpress.org/export/1.2/";
    private static readonly XNamespace Excerpt = "https://wordpress.org/export/1.2/excerpt/";
    private static readonly XNamespace Dc = "http://purl.org/dc/elements/1.1/";

    [Fact]
    public async Task Real_content_reads_back_equal_paged_and_filtered()
    {
        var channel = XDocument
            .Load(Repository.SharedFile("data/wordpress/themeunittestdata.wordpress.xml"))
            .Root!.Element("channel")!;
        var authors = Named(channel, "author", "author_login", "author_display_name");
        var categories = Named(channel, "category", "category_nicename", "cat_name");
        var posts = channel
            .Elements("item")
            .Where(item => Text(item, Wp + "post_type") == "post")
            .Select(item => Read(item, authors, categories))
            .ToList();
        Assert.Equal((2, 68, 58), (authors.Count, categories.Count, posts.Count));

        await using var host = await Hosts.StartAsync();
        var authorIds = await CreateAllAsync(host, "BlogAuthor", "name", authors);
        var categoryIds = await CreateAllAsync(host, "BlogCategory", "title", categories);
        foreach (var post in posts)
        {
            await SendAsync(host, post, authorIds, categoryIds);
        }

        await host.RestartAsync();

        Assert.Equal(authors, await ReadAllAsync(host, "blogAuthors", "name"));
        Assert.Equal(categories, await ReadAllAsync(host, "blogCategories", "title"));

        var expected = posts.ConvertAll(post =>
            post.Slug == "" ? post with { Slug = post.Title.ToLowerInvariant() } : post
        );
        var stored = await host.PageThroughAsync(
            "blogPosts",
            "first: 7, stage: DRAFT",
            "title slug excerpt publishedOn author { slug } categories { slug } tags _meta { status }"
        );
        Assert.Equivalent(expected, stored.Select(Read), strict: true);
        Assert.Equal(
            expected.Select(post => post.ToString()),
            stored.Select(Read).Select(post => post.ToString()).Reverse()
        );
        Assert.Equal("", Assert.Single(stored, node => node["_meta"].Text("status") == "DRAFT").Text("title"));
        Assert.Single(posts, post => post.Slug == "");
        Assert.Single(stored, node => node["author"] is null);

        foreach (var slug in categories.Keys)
        {
            var filtered = await host.PageThroughAsync(
                "blogPosts",
                $$"""first: 5, orderBy: [{ publishedOn: ASC }], where: { categories: { some: { slug: { eq: "{{slug}}" } } } }""",
                "slug"
            );
            Assert.Equal(
                expected
                    .Where(post => post.Title != "" && post.Categories.Contains(slug))
                    .OrderBy(post => post.Date)
                    .Select(post => post.Slug),
                filtered.Select(node => node.Text("slug"))
            );
        }
    }

    private static async Task SendAsync(
        TestHost host,
        Article post,
        Dictionary<string, string> authors,
        Dictionary<string, string> categories
    )
    {
        var data = new
        {
            post.Title,
            post.Slug,
            post.Excerpt,
            post.Tags,
            PublishedOn = post.Date,
            Author = post.Author is null ? null : authors[post.Author],
            Categories = post.Categories.Select(slug => categories[slug]),
        };
        var id = await host.SendAsync(
                "mutation($data: BlogPostInput!) { createBlogPost(data: $data) { id } }",
                new { data }
            )
            .Id();
        var publishing = host.SendAsync("mutation($id: ID!) { publishBlogPost(id: $id) { id } }", new { id });
        await (post.Title == "" ? publishing.FailsAt("title:required") : publishing.Data());
    }

    private static async Task<Dictionary<string, string>> CreateAllAsync(
        TestHost host,
        string type,
        string field,
        Dictionary<string, string> names
    )
    {
        var document =
            $"mutation($slug: String, $name: String) {{ create{type}(data: {{ slug: $slug, {field}: $name }}, publish: true) {{ id }} }}";
        var ids = new Dictionary<string, string>();
        foreach (var (slug, name) in names)
        {
            ids[slug] = await host.SendAsync(document, new { slug, name }).Id();
        }

        return ids;
    }

    private static async Task<Dictionary<string, string>> ReadAllAsync(TestHost host, string list, string field) =>
        (await host.PageThroughAsync(list, "first: 10", $"slug {field}")).ToDictionary(
            node => node.Text("slug")!,
            node => node.Text(field)!
        );

    private static Dictionary<string, string> Named(XElement channel, string element, string slug, string name) =>
        channel.Elements(Wp + element).ToDictionary(item => Text(item, Wp + slug), item => Text(item, Wp + name));

    private static Article Read(
        XElement item,
        Dictionary<string, string> authors,
        Dictionary<string, string> categories
    )
    {
        var terms = item.Elements("category").ToLookup(term => term.Attribute("domain")!.Value);
        var creator = Text(item, Dc + "creator");
        return new Article(
            Text(item, "title"),
            Text(item, Wp + "post_name"),
            Text(item, Excerpt + "encoded"),
            DateTimeOffset.Parse(Text(item, Wp + "post_date") + "Z", CultureInfo.InvariantCulture),
            authors.ContainsKey(creator) ? creator : null,
            [.. terms["category"].Select(term => term.Attribute("nicename")!.Value).Where(categories.ContainsKey)],
            [.. terms["post_tag"].Select(term => term.Value)]
        );
    }

    private static Article Read(JsonNode node) =>
        new(
            node.Text("title")!,
            node.Text("slug")!,
            node.Text("excerpt")!,
            DateTimeOffset.Parse(node.Text("publishedOn")!, CultureInfo.InvariantCulture),
            node["author"]?.Text("slug"),
            [.. node["categories"]!.AsArray().Select(category => category.Text("slug")!)],
            [.. node["tags"]!.AsArray().Select(tag => tag!.ToString())]
        );

    private static string Text(XElement parent, XName name) => parent.Element(name)!.Value;

    private sealed record Article(
        string Title,
        string Slug,
        string Excerpt,
        DateTimeOffset Date,
        string? Author,
        string[] Categories,
        string[] Tags
    )
    {
        public override string ToString() => System.Text.Json.JsonSerializer.Serialize(this);
    }
}
