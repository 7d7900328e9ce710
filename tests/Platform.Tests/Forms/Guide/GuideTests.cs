using static Platform.Tests.Forms.Guide.ShopFeature;

namespace Platform.Tests.Forms.Guide;

[Trait(Databases.Once, "yes")]
public class GuideTests(GuideTests.Host shared) : IClassFixture<GuideTests.Host>
{
    private const string Form = "shop.enquiry";

    [Theory]
    [InlineData("csharp", "tests/Platform.Tests/Forms/Guide", "*.cs")]
    [InlineData("tsx", "tests/clients", "guide*.tsx")]
    public void Every_example_in_the_guide_is_code_that_the_tests_compile(
        string language,
        string folder,
        string files
    ) => Guides.AssertCompiled("docs/forms.md", language, folder, files);

    [Theory]
    [InlineData("")]
    [InlineData("'isCompany':true", "vat:required")]
    [InlineData("'isCompany':true,'vat':'DE000000000'", "vat:unknownVat")]
    [InlineData(
        "'lines':[{'item':'a','quantity':11,'price':500}]",
        "lines.0.quantity:bulk",
        "phone:required",
        "total:maximum"
    )]
    [InlineData("'lines':[{'item':'gone','quantity':1,'price':0}]", "lines.0.item:soldOut")]
    [InlineData(
        "'country':'es','shipping':{'street':'a','postalCode':'1'}",
        "country:option",
        "shipping.postalCode:postalCode"
    )]
    public async Task The_examples_do_what_the_guide_says(string values, params string[] expected)
    {
        var data = Answers
            .Json(
                "{'name':'Ada','email':'ada@example.com','consent':true,'lines':[{'item':'a','quantity':1,'price':5}]}"
            )!
            .With($"{{{values}}}");

        var submitting = shared.Host.SubmitAsync(Form, data);

        await (expected.Length == 0 ? submitting.Id() : submitting.FailsAt(expected));
    }

    [Fact]
    public async Task A_part_is_judged_alone()
    {
        var tester = new FormTester<Address>(AddressRules.Postal(digits: 4));
        var outcome = await tester.JudgeAsync(new { Street = "High Street", PostalCode = "12345" });
        Assert.Equal("postalCode", Assert.Single(outcome.Errors).Code);
    }

    public sealed class Host : SharedHost
    {
        protected override void Configure(TestHostOptions options) =>
            options
                .AddFeature<ShopFeature>()
                .ConfigureServices(services =>
                    services.AddSingleton<IStock, Outside>().AddSingleton<IVatRegister, Outside>()
                );
    }

    private sealed class Outside : IStock, IVatRegister
    {
        public bool Has(string item) => item != "gone";

        public Task<bool> KnowsAsync(string? name, string vat, CancellationToken cancellationToken) =>
            Task.FromResult(name == "Acme");
    }
}
