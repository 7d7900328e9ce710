using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text.Json;
using Showcase;

namespace Platform.Tests.Features;

public class ExtensionTests
{
    private const string Data =
        """{ title: "T", accent: "#00ff7f", sections: [{ _key: "b", paintSwatch: { colour: "#000001" } }] }""";

    [Fact]
    public async Task Another_feature_adds_a_field_a_block_and_a_field_type()
    {
        await using var host = await Hosts.StartAsync(options => options.AddFeature<Paint>());
        var id = await host.CreateAsync("ShowcaseSpecimen", Data);

        await host.SendAsync(
                """{ showcaseSpecimens(where: { accent: { gt: "#0000ff" } }) { nodes { accent sections { ... on PaintSwatch { colour } } } } }"""
            )
            .Is("{'nodes':[{'accent':'#00FF7F','sections':[{'colour':'#000001'}]}]}");
        var error = await host.UpdateAsync("ShowcaseSpecimen", id, """{ accent: "green" }""").Fails("VALIDATION");
        Assert.Equal("accent: Expected a colour such as #336699.", error.Text("message"));

        var features = await host.SendAsync("{ features { name objects extends } }").Value();
        features!
            .AsArray()
            .Single(feature => feature.Text("name") == "paint")
            .Is("{'name':'paint','objects':['paint.swatch'],'extends':['showcase.specimen']}");
    }

    [Fact]
    public async Task An_added_field_is_typed_in_entries_patches_and_queries()
    {
        await using var host = await Hosts.StartAsync(options => options.AddFeature<Paint>());
        var specimens = host.Content.Of<Specimen>();
        await specimens.CreateAsync(new Specimen { Title = "Plain" });
        await specimens.CreateAsync(
            new Patch<Specimen>().Set(s => s.Title, "Red").Set(Paint.Accent, new Colour(0xff0000))
        );

        var page = await specimens.Query(Stage.Draft).Where(Paint.Accent, accent => accent != null).PageAsync();

        Assert.Equal(new Colour(0xff0000), Assert.Single(page.Entries).Get(Paint.Accent));
    }

    [Fact]
    public async Task What_an_extension_stored_outlives_saves_made_while_it_is_away()
    {
        await using var host = await Hosts.StartAsync(options => options.AddFeature<Paint>());
        var id = await host.CreateAsync("ShowcaseSpecimen", Data);

        await host.ChangeAsync(options => options.AddSamples());
        await host.UpdateAsync(
                "ShowcaseSpecimen",
                id,
                """{ sections: [{ _key: "a", showcaseQuote: { text: "New" } }, { _key: "b" }] }""",
                "sections { ... on UnknownBlock { _key _type } }"
            )
            .Is("{'sections':[{},{'_key':'b','_type':'paint.swatch'}]}");
        var specimens = host.Content.Of<Specimen>();
        var sections = (await specimens.FindAsync(id, Stage.Draft))!.Value.Sections;
        await specimens.UpdateAsync(id, new Patch<Specimen>().Set(s => s.Sections, [sections[1], sections[0]]));

        await host.ChangeAsync(options => options.AddSamples().AddFeature<Paint>());
        await host.SendAsync(
                "{ showcaseSpecimens(stage: DRAFT) { nodes { accent sections { ... on PaintSwatch { colour } } } } }"
            )
            .Is("{'nodes':[{'accent':'#00FF7F','sections':[{'colour':'#000001'},{}]}]}");
    }

    private sealed record Colour(int Rgb);

    private sealed class Paint : Feature
    {
        public static readonly AddedField<Specimen, Colour> Accent = new("accent");

        public override void Describe(FeatureBuilder feature) =>
            feature.Extend<Specimen>(specimen =>
            {
                specimen.Add(Accent);
                specimen.Blocks(s => s.Sections).Allow<Swatch>();
            });

        [ContentObject("paint.swatch")]
        public sealed class Swatch
        {
            public Colour? Colour { get; init; }
        }

        public sealed class ColourFieldType() : FieldType<Colour>("colour", ScalarShape.String, KeyKind.Number)
        {
            public override string Expected => "a colour such as #336699";

            public override bool TryRead(JsonElement json, [MaybeNullWhen(false)] out Colour value)
            {
                value =
                    json.ToString() is ['#', .. var digits]
                    && int.TryParse(digits, NumberStyles.HexNumber, null, out var rgb)
                        ? new(rgb)
                        : null;
                return value is not null;
            }

            public override JsonNode Write(Colour value) => $"#{value.Rgb:X6}";

            public override QueryKey ToKey(Colour value) => new(value.Rgb);
        }
    }
}
