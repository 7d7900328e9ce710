namespace Platform.Tests.Changing;

public class RenameTests
{
    private const string Nested =
        """sections: [{ _key: "o", newsRow: { cells: [{ _key: "i", newsTeaser: { headline: "Hi" } }] } }]""";

    [Fact]
    public async Task A_declared_rename_carries_both_stages_filters_history_and_permissions()
    {
        await using var host = await Databases.StartAsync(options => options.AddFeature<First>());
        var id = await host.CreateAsync("NewsStory", """{ title: "A", note: "private" }""");
        await host.UpdateAsync("NewsStory", id, """{ title: "B" }""").Data();
        var key = await host.KeyWithAsync("""[{ type: "news.story", operations: [READ], hiddenFields: ["note"] }]""");

        await host.ChangeAsync(options => options.AddFeature<Renamed>());

        await host.SendAsAsync(
                key,
                """{ newsArticles(where: { headline: { eq: "A" } }) { nodes { headline remark } } }"""
            )
            .Is("{'nodes':[{'headline':'A','remark':null}]}");
        await host.SendAsync("""{ newsArticles(stage: DRAFT, search: "b") { nodes { headline remark } } }""")
            .Is("{'nodes':[{'headline':'B','remark':'private'}]}");
        await host.SendAsync(
                $$"""mutation { revertNewsArticle(id: "{{id}}", version: 1) { headline _meta { version } } }"""
            )
            .Is("{'headline':'A','_meta':{'version':3}}");
    }

    [Fact]
    public async Task A_declared_rename_reaches_blocks_two_levels_deep()
    {
        await using var host = await Databases.StartAsync(options => options.AddFeature<First>());
        await host.CreateAsync("NewsStory", $"{{ {Nested} }}");

        await host.ChangeAsync(options => options.AddFeature<Renamed>());

        await host.SendAsync(
                """
                { newsArticles(where: { sections: { some: { newsRow: { cells: { some: { newsCard: { heading: { eq: "Hi" } } } } } } } }) {
                  nodes { sections { ... on NewsRow { cells { ... on NewsCard { heading } } } } } } }
                """
            )
            .Is("{'nodes':[{'sections':[{'cells':[{'heading':'Hi'}]}]}]}");
    }

    [Fact]
    public async Task An_undeclared_rename_or_a_removed_field_destroys_nothing_and_is_reported()
    {
        var log = new LogRecorder("Platform.Storage.QueryTableBuilder");
        await using var host = await Databases.StartAsync(options => options.AddFeature<First>());
        var id = await host.CreateAsync("NewsStory", $$"""{ title: "A", {{Nested}} }""");

        await host.ChangeAsync(options => log.AddTo(options.AddFeature<Careless>()));
        const string Edit =
            """{ headline: "New", sections: [{ _key: "o", newsRow: { cells: [{ _key: "i", newsTeaser: { link: "L" } }] } }] }""";
        await host.UpdateAsync("NewsStory", id, Edit, more: "publish: true").Data();
        await host.ChangeAsync(options => options.AddFeature<First>());

        Assert.Contains(log.Lines, line =>
            line.Contains($"'title' is stored in 1 entry ({id}) but is not in the model")
        );
        Assert.Contains(log.Lines, line => line.Contains("'headline' of news.teaser is stored in 1 entry"));
        await host.SendAsync(
                "{ newsStories { nodes { title sections { ... on NewsRow { cells { ... on NewsTeaser { headline link } } } } } } }"
            )
            .Is("{'nodes':[{'title':'A','sections':[{'cells':[{'headline':'Hi','link':'L'}]}]}]}");
    }

    [Fact]
    public async Task A_former_name_cannot_be_used_again()
    {
        var failure = await Assert.ThrowsAsync<StartupException>(() =>
            Databases.StartAsync(options => options.AddFeature<Reused>())
        );

        Assert.Contains(
            "field headline: It was renamed from 'title', and another field has or had that name",
            failure.Message
        );
    }

    private sealed class First : Feature
    {
        public override void Describe(FeatureBuilder feature) =>
            feature
                .Extend<Story>(story => story.Blocks(s => s.Sections).Allow<Row>())
                .Extend<Row>(row => row.Blocks(r => r.Cells).Allow<Teaser>());

        [Document("news.story", Drafts = true)]
        public sealed record Story(string? Title, string? Note, BlockList? Sections);

        [ContentObject("news.row")]
        public sealed record Row(BlockList? Cells);

        [ContentObject("news.teaser")]
        public sealed record Teaser(string? Headline, string? Link);
    }

    private sealed class Renamed : Feature
    {
        public override void Describe(FeatureBuilder feature) =>
            feature
                .Extend<Article>(article =>
                {
                    article.RenamedFrom("news.story").Blocks(a => a.Sections).Allow<Row>();
                    article.Field(a => a.Headline).RenamedFrom("title");
                    article.Field(a => a.Remark).RenamedFrom("Note");
                })
                .Extend<Row>(row => row.Blocks(r => r.Cells).Allow<Card>())
                .Extend<Card>(card => card.RenamedFrom("news.teaser").Field(c => c.Heading).RenamedFrom("headline"));

        [Document("news.article", Drafts = true)]
        public sealed record Article(string? Headline, string? Remark, BlockList? Sections);

        [ContentObject("news.row")]
        public sealed record Row(BlockList? Cells);

        [ContentObject("news.card")]
        public sealed record Card(string? Heading);
    }

    private sealed class Careless : Feature
    {
        public override void Describe(FeatureBuilder feature) =>
            feature
                .Extend<OtherClassName>(story => story.Blocks(s => s.Sections).Allow<Row>())
                .Extend<Row>(row => row.Blocks(r => r.Cells).Allow<Teaser>());

        [Document("news.story", Drafts = true)]
        public sealed record OtherClassName(string? Headline, BlockList? Sections);

        [ContentObject("news.row")]
        public sealed record Row(BlockList? Cells);

        [ContentObject("news.teaser")]
        public sealed record Teaser(string? Link);
    }

    private sealed class Reused : Feature
    {
        public override void Describe(FeatureBuilder feature) =>
            feature.Extend<Story>(story => story.Field(s => s.Headline).RenamedFrom("title"));

        [Document("news.story")]
        public sealed record Story(string? Title, string? Headline);
    }
}
