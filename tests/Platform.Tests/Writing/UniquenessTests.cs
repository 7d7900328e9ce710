namespace Platform.Tests.Writing;

public class UniquenessTests(SharedHost shared) : IClassFixture<SharedHost>
{
    private const string CreateProduct =
        "mutation($sku: String) { createCatalogProduct(data: { skuId: $sku }) { id } }";

    private readonly TestHost _host = shared.Host;

    [Fact]
    public async Task A_value_belongs_to_its_entry_while_either_version_holds_it()
    {
        var id = await _host.CreateAsync("CatalogProduct", """{ title: "T", price: 1, skuId: "OLD" }""");
        await _host.UpdateAsync("CatalogProduct", id, """{ title: "Edited" }""", more: "publish: true").Data();
        await _host.UpdateAsync("CatalogProduct", id, """{ skuId: "NEW" }""").Data();
        var before = await _host.StoredStateAsync();

        await _host.SendAsync(CreateProduct, new { sku = "OLD" }).FailsAt("skuId:unique");
        await _host
            .SendAsync(CreateProduct, new { sku = "NEW" })
            .Fails("VALIDATION", "Another product already has 'NEW'");
        Assert.Equal(before, await _host.StoredStateAsync());

        await _host.UpdateAsync("CatalogProduct", id, "{}", more: "publish: true").Data();
        await _host.SendAsync(CreateProduct, new { sku = "OLD" }).Id();
    }

    [Fact]
    public async Task Of_many_that_want_one_value_at_once_exactly_one_gets_it()
    {
        var answers = await Task.WhenAll(
            Enumerable.Range(0, 20).Select(_ => _host.SendAsync(CreateProduct, new { sku = "RACE" }))
        );

        Assert.Single(answers, answer => answer["errors"] is null);
        await _host
            .SendAsync("""{ catalogProducts(stage: DRAFT, where: { skuId: { eq: "RACE" } }) { totalCount } }""")
            .Is("{'totalCount':1}");
    }

    [Fact]
    public async Task Long_values_that_differ_only_at_the_end_are_distinct()
    {
        var stem = new string('x', 500);
        await _host.SendAsync(CreateProduct, new { sku = stem + "1" }).Id();

        await _host.SendAsync(CreateProduct, new { sku = stem + "2" }).Id();
        await _host.SendAsync(CreateProduct, new { sku = stem + "2" }).FailsAt("skuId:unique");
    }

    [Theory]
    [InlineData("Café déjà vu — it's 100%!", "^cafe-deja-vu-its-100$")]
    [InlineData("こんにちは ガイド", "^こんにちは-ガイド$")]
    [InlineData("สวัสดี", "^สวัสดี$")]
    [InlineData("Привет, мой мир", "^привет-мой-мир$")]
    [InlineData("!!!", "^[0-9a-f]{10}$")]
    public async Task A_slug_is_made_from_a_title_in_any_script_and_finds_its_entry(string title, string pattern)
    {
        var slug = await SlugForAsync(title);

        Assert.Matches(pattern, slug);
        Assert.Equal(
            title,
            (
                await _host
                    .AnonymousAsync("query($slug: String) { blogPost(slug: $slug) { title } }", new { slug })
                    .Value()
            ).Text("title")
        );
    }

    [Fact]
    public async Task A_repeated_title_gets_a_suffix_and_a_new_title_keeps_the_slug()
    {
        var slugs = new List<string?>();
        for (var count = 0; count < 25; count++)
        {
            slugs.Add(await SlugForAsync("Again"));
        }

        Assert.Equal(["again", "again-2", "again-3"], slugs[..3]);
        Assert.Distinct(slugs);
        var id = await _host.SendAsync("""{ blogPost(slug: "again") { id } }""").Id();
        await _host.UpdateAsync("BlogPost", id, """{ title: "Renamed" }""", "slug").Is("{'slug':'again'}");
        await _host.UpdateAsync("BlogPost", id, "{ slug: null }", "slug").Is("{'slug':'renamed'}");
    }

    private async Task<string?> SlugForAsync(string title) =>
        (
            await _host
                .SendAsync(
                    "mutation($title: String) { createBlogPost(data: { title: $title }, publish: true) { slug } }",
                    new { title }
                )
                .Value()
        ).Text("slug");
}
