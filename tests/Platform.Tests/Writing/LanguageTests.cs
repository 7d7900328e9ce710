namespace Platform.Tests.Writing;

public class LanguageTests
{
    private const string Quotes = "sections { ... on ShowcaseQuote { _key text } }";

    [Fact]
    public async Task Blocks_keep_their_translations_when_a_save_in_another_locale_swaps_them()
    {
        await using var host = await Hosts.StartAsync(options => options.Set("Platform:Locales", "en,es"));
        var id = await host.CreateAsync(
            "ShowcaseSpecimen",
            $"{{ title: \"T\", sections: [{Quote("a", "One")}, {Quote("b", "Two")}] }}"
        );
        await host.UpdateAsync(
                "ShowcaseSpecimen",
                id,
                $"{{ sections: [{Quote("a", "Uno")}, {Quote("b", "Dos")}] }}",
                more: "locale: \"es\" publish: true"
            )
            .Data();

        await host.UpdateAsync(
                "ShowcaseSpecimen",
                id,
                $"{{ sections: [{Quote("b", "Two!")}, {Quote("a", "One")}, {Quote("c", "Three")}] }}"
            )
            .Data();

        await host.SendAsync(
                $$"""{ showcaseSpecimen(id: "{{id}}", stage: DRAFT, locale: "es") { {{Quotes}} _translations { locale missing changed } } }"""
            )
            .Is(
                """
                {'sections':[{'_key':'b','text':'Dos'},{'_key':'a','text':'Uno'},{'_key':'c','text':'Three'}],
                 '_translations':[{'locale':'en','missing':[],'changed':true},{'locale':'es','missing':['sections.2.text'],'changed':false}]}
                """
            );

        static string Quote(string key, string text) =>
            $$"""{ _key: "{{key}}", showcaseQuote: { text: "{{text}}" } }""";
    }

    [Fact]
    public async Task Every_language_with_draft_changes_is_named_and_goes_live_with_the_entry()
    {
        await using var host = await Hosts.StartAsync(options => options.Set("Platform:Locales", "en,de,es"));
        var id = await host.CreateAsync("BlogPost", """{ title: "Hello" }""");
        await host.UpdateAsync("BlogPost", id, """{ title: "Hallo" }""", more: "locale: \"DE\"").Data();

        await host.UpdateAsync("BlogPost", id, """{ excerpt: "More" }""", "_translations { locale changed }")
            .Is(
                "{'_translations':[{'locale':'en','changed':true},{'locale':'de','changed':true},{'locale':'es','changed':false}]}"
            );

        await host.AnonymousAsync("""{ blogPosts(locale: "de") { nodes { title } } }""")
            .Is("{'nodes':[{'title':'Hello'}]}");
        await host.SendAsync($$"""mutation { publishBlogPost(id: "{{id}}") { id } }""").Data();
        await host.AnonymousAsync("""{ blogPosts(locale: "de") { nodes { title excerpt } } }""")
            .Is("{'nodes':[{'title':'Hallo','excerpt':'More'}]}");
    }

    [Fact]
    public async Task Reading_filtering_sorting_and_search_follow_the_same_fallback()
    {
        await using var host = await StartTravelAsync();
        await SaveAsync(host, "hu", "balaton");
        await SaveAsync(host, "en", "alps");
        await SaveAsync(host, "en", "coast");

        await host.SendAsync("""{ travelPage(slug: "balaton", locale: "en") { slug } }""").Is("{'slug':'balaton'}");
        await host.SendAsync("""{ travelPages(locale: "de-CH", orderBy: { slug: ASC }) { nodes { slug } } }""")
            .Is("{'nodes':[{'slug':'alps'},{'slug':'balaton'},{'slug':'coast'}]}");
        await host.SendAsync(
                """{ travelPages(locale: "en", fallback: false, orderBy: { slug: ASC }) { nodes { slug } } }"""
            )
            .Is("{'nodes':[{'slug':'alps'},{'slug':'coast'},{'slug':null}]}");
        foreach (var condition in new[] { """where: { slug: { eq: "balaton" } }""", """search: "balaton" """ })
        {
            await host.SendAsync($$"""{ travelPages({{condition}}, locale: "en") { totalCount } }""")
                .Is("{'totalCount':1}");
            await host.SendAsync($$"""{ travelPages({{condition}}, locale: "en", fallback: false) { totalCount } }""")
                .Is("{'totalCount':0}");
        }

        (await host.AnonymousAsync("{ locales { code name fallbacks } }").Value())!
            [3]
            .Is("{'code':'de-CH','name':'German (Switzerland)','fallbacks':['de','en','hu']}");
    }

    [Fact]
    public async Task A_unique_value_belongs_to_one_entry_in_each_locale()
    {
        await using var host = await StartTravelAsync();
        var a = await SaveAsync(host, "en", "tourist");
        await host.UpdateAsync("TravelPage", a, """{ slug: "tourist" }""", more: "locale: \"de\"").Data();

        await host.SendAsync("""mutation { createTravelPage(data: { slug: "tourist" }) { id } }""")
            .FailsAt("slug:unique");

        await host.UpdateAsync("TravelPage", a, """{ slug: "reisende" }""", more: "locale: \"de\"").Data();
        var b = await SaveAsync(host, "en", "visitor");
        await host.UpdateAsync("TravelPage", b, """{ slug: "tourist" }""", more: "locale: \"de\"").Data();
        await host.SendAsync("""{ travelPage(slug: "tourist", locale: "de") { id } }""").Is($"{{'id':'{b}'}}");
    }

    [Fact]
    public async Task An_unknown_locale_is_refused_and_one_that_was_removed_keeps_its_text()
    {
        await using var host = await Hosts.StartAsync(options => options.Set("Platform:Locales", "en,de"));
        var id = await host.CreateAsync("BlogPost", """{ title: "Hello" }""");
        await host.UpdateAsync("BlogPost", id, """{ title: "Hallo" }""", more: "locale: \"de\"").Data();
        await host.ChangeAsync(options => options.AddSamples());
        var before = await host.StoredStateAsync();

        await host.UpdateAsync("BlogPost", id, """{ title: "Lost" }""", more: "locale: \"de\"")
            .Fails("VALIDATION", "Unknown locale 'de'. Use one of en.");
        Assert.Equal(before, await host.StoredStateAsync());

        await host.UpdateAsync("BlogPost", id, """{ title: "Hello again" }""").Data();
        await host.ChangeAsync(options => options.AddSamples().Set("Platform:Locales", "de,en"));
        await host.UpdateAsync("BlogPost", id, "{}", "title").Is("{'title':'Hallo'}");
    }

    [Fact]
    public async Task Text_sorts_by_the_rules_of_the_locale_across_pages()
    {
        await using var host = await Hosts.StartAsync(options => options.Set("Platform:Locales", "en,sv"));
        foreach (var title in new[] { "Zebra", "apple", "Állatorvos", "Banana", "Äpple" })
        {
            await host.CreateAsync("BlogPost", $$"""{ title: "{{title}}" }""");
        }

        Assert.Equal("Állatorvos apple Äpple Banana Zebra", await TitlesAsync("en"));
        Assert.Equal("Állatorvos apple Banana Zebra Äpple", await TitlesAsync("sv"));

        async Task<string> TitlesAsync(string locale) =>
            string.Join(
                ' ',
                (
                    await host.PageThroughAsync(
                        "blogPosts",
                        $"first: 2, orderBy: {{ title: ASC }}, locale: \"{locale}\"",
                        "title"
                    )
                ).Select(node => node.Text("title"))
            );
    }

    private static Task<TestHost> StartTravelAsync() =>
        Databases.StartAsync(options =>
            options
                .AddFeature<Travel>()
                .Set("Platform:Locales", "en,hu,de,de-CH")
                .Set("Platform:LocaleFallbacks:en", "hu")
        );

    private static Task<string> SaveAsync(TestHost host, string locale, string slug) =>
        host.SendAsync(
                "mutation($slug: String, $locale: String) { createTravelPage(data: { slug: $slug }, locale: $locale) { id } }",
                new { slug, locale }
            )
            .Id();

    private sealed class Travel : Feature
    {
        public override void Describe(FeatureBuilder feature) =>
            feature.Extend<Page>(page => page.Field(p => p.Slug).Localized().Searchable());

        [Document("travel.page")]
        public sealed record Page(Slug? Slug);
    }
}
