using System.Text.Json;
using Platform.Storage;

namespace Platform.Tests.Changing;

public class RebuildTests
{
    [Fact]
    public async Task Dropping_every_query_table_and_restarting_gives_the_same_answers()
    {
        const string Everything = """
            { blogPosts(orderBy: [{ author: { name: ASC } }, { title: ASC }], locale: "de") { totalCount edges { cursor node { _json(depth: 2) } } }
              drafts: blogPosts(stage: DRAFT, where: { categories: { some: { slug: { eq: "news" } } } }) { totalCount nodes { _json } }
              found: blogPosts(search: "kaff", locale: "de", stage: DRAFT) { nodes { id } }
              blogPostsTrash { nodes { _json } }
              blogAuthors { nodes { posts { totalCount nodes { id } } } }
              catalogProductsAggregate(groupBy: category) { key { category } count sum { price } max { releasedOn } } }
            """;
        await using var host = await Hosts.StartAsync(options =>
            options.Set("Platform:Samples", "true").Set("Platform:Locales", "en,de")
        );
        var ids = (await host.SendAsync("{ blogPosts { nodes { id } } }").Value()).Each("id");
        await host.UpdateAsync("BlogPost", ids[0]!, """{ title: "Kaffee" }""", more: """locale: "de" """).Data();
        await host.SendAsync(
                $$"""mutation { deleteBlogPost(id: "{{ids[1]}}") unpublishBlogPost(id: "{{ids[2]}}") { id } }"""
            )
            .Data();
        var before = await host.SendAsync(Everything).Data();
        Assert.Single(before["found"].Each("id"));

        foreach (var table in (await host.SqlAsync("SELECT name FROM query_tables")).SelectMany(TableLayout.TablesOf))
        {
            await host.SqlAsync($"DROP TABLE \"{table}\"");
        }

        await host.RestartAsync();

        Assert.Equal(before.ToJsonString(), (await host.SendAsync(Everything).Data()).ToJsonString());
    }

    [Fact]
    public async Task An_interrupted_rebuild_resumes_after_its_last_batch()
    {
        var log = new LogRecorder("Platform.Storage.QueryTableBuilder");
        await using var host = await Databases.StartAsync(options => options.AddFeature<Plain>());
        await host.Content.TransactionAsync(async () =>
        {
            for (var number = 1; number <= 700; number++)
            {
                await host.Content.Of<Plain.Tick>().CreateAsync(new Plain.Tick(number));
            }
        });

        await Assert.ThrowsAsync<TimeoutException>(() => host.ChangeAsync(options => options.AddFeature<Failing>()));
        await host.ChangeAsync(options => log.AddTo(options.AddFeature<Mended>()));

        Assert.Equal("Rebuilding the query tables of clock.tick: 200 of 200 entries.", Assert.Single(log.Lines));
        await host.SendAsync("{ clockTicksAggregate { count } }").Is("[{'count':700}]");
    }

    private abstract class Counted(int failsAt) : FieldType<int>("counted", ScalarShape.Int, KeyKind.Number)
    {
        public override bool IsDefault => false;

        public override string Expected => "a number";

        public override bool TryRead(JsonElement json, out int value) => json.TryGetInt32(out value);

        public override JsonNode Write(int value) => value;

        public override QueryKey ToKey(int value) => value == failsAt ? throw new TimeoutException() : new(value);
    }

    private sealed class Plain : Feature
    {
        [Document("clock.tick")]
        public sealed record Tick(int? Number);
    }

    private sealed class Failing : Feature
    {
        public override void Describe(FeatureBuilder feature) =>
            feature.Extend<Tick>(tick => tick.Field(t => t.Number).As<Keys>());

        [Document("clock.tick")]
        public sealed record Tick(int? Number);

        public sealed class Keys() : Counted(failsAt: 600);
    }

    private sealed class Mended : Feature
    {
        public override void Describe(FeatureBuilder feature) =>
            feature.Extend<Tick>(tick => tick.Field(t => t.Number).As<Keys>());

        [Document("clock.tick")]
        public sealed record Tick(int? Number);

        // It would fail if the first batches were built again.
        public sealed class Keys() : Counted(failsAt: 1);
    }
}
