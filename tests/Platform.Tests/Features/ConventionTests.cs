using Platform.Model;

namespace Platform.Tests.Features;

public class ConventionTests
{
    [Fact]
    public async Task A_class_alone_gives_an_api_a_table_and_a_form_and_is_closed()
    {
        await using var host = await Databases.StartAsync(options => options.AddFeature<FieldGuideFeature>());

        await host.SendAsync(
                "{ contentTypes { label pluralLabel category path public drafts titleField graphql { single list publish } } }"
            )
            .Is(
                """
                [{'label':'Rare butterfly','pluralLabel':'Rare butterflies','category':'Field guide','path':'guide/rare-butterflies',
                  'public':false,'drafts':false,'titleField':'latinName',
                  'graphql':{'single':'guideRareButterfly','list':'guideRareButterflies','publish':null}}]
                """
            );
        var table = (await host.SendAsync("""{ screens(type: "guide.rareButterfly") }""").Value())!["lists"]![0]!;
        Assert.Equal(
            ["latinName", "firstSeen", "wingCount", "habitat"],
            table["columns"]!.AsArray().Select(column => column.Text("field"))
        );
        var fields = (await host.SendAsync("""{ form(name: "guide.rareButterfly") }""").Value())!["fields"]!.AsArray();
        Assert.Equal(
            [
                "Latin name text true ",
                "First seen date true ",
                "Wing count integer false 4",
                "Habitat text false meadow",
                "Notes text false ",
            ],
            fields.Select(field =>
                $"{field.Text("label")} {field.Text("type")} {field.Text("required")} {field.Text("default")}"
            )
        );
        await host.AnonymousAsync("{ guideRareButterflies { totalCount } }").Fails("UNAUTHENTICATED");
    }

    [Fact]
    public async Task Without_drafts_each_save_is_checked_in_full_and_is_live()
    {
        await using var host = await Databases.StartAsync(options => options.AddFeature<FieldGuideFeature>());

        await host.SendAsync("mutation { createGuideRareButterfly(data: {}) { id } }")
            .FailsAt("latinName:required", "firstSeen:required");
        await host.CreateAsync(
            "GuideRareButterfly",
            """{ latinName: "Apatura iris", firstSeen: "2020-07-01" }""",
            publish: false
        );

        await host.SendAsync("{ guideRareButterflies { nodes { wingCount habitat _meta { status } } } }")
            .Is("{'nodes':[{'wingCount':4,'habitat':'meadow','_meta':{'status':'PUBLISHED'}}]}");
    }

    [Theory]
    [InlineData("shopPerson", "shopPeople")]
    [InlineData("shopCategory", "shopCategories")]
    [InlineData("shopStatus", "shopStatuses")]
    [InlineData("labSpecimen", "labSpecimens")]
    [InlineData("siteNews", "siteNews")]
    [InlineData("helpFAQ", "helpFAQs")]
    public void Only_the_last_word_is_made_plural(string singular, string plural) =>
        Assert.Equal(plural, Naming.Plural(singular));

    private sealed class FieldGuideFeature : Feature
    {
        [Document("guide.rareButterfly")]
        public sealed class Butterfly
        {
            public string LatinName { get; set; } = "";
            public DateOnly FirstSeen { get; set; }
            public int WingCount { get; set; } = 4;
            public string Habitat { get; set; } = "meadow";
            public string? Notes { get; set; }
        }
    }
}
