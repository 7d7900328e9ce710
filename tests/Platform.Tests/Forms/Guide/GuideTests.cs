using System.Text.RegularExpressions;
using static Platform.Tests.Forms.Guide.ShopFeature;

namespace Platform.Tests.Forms.Guide;

[Trait(Databases.Once, "yes")]
public partial class GuideTests(GuideTests.Host shared) : IClassFixture<GuideTests.Host>
{
    private const string Form = "shop.enquiry";

    [Theory]
    [InlineData("csharp", "tests/Platform.Tests/Forms/Guide", "*.cs")]
    [InlineData("tsx", "tests/clients", "guide*.tsx")]
    public void Every_example_in_the_guide_is_code_that_the_tests_compile(string language, string folder, string files)
    {
        var compiled = Squeeze(
            string.Concat(Directory.GetFiles(Repository.PathOf(folder), files).Select(File.ReadAllText))
        );

        var examples = Fenced()
            .Matches(File.ReadAllText(Repository.PathOf("docs/forms.md")))
            .Where(block => block.Groups["language"].Value == language)
            .SelectMany(block => block.Groups["code"].Value.Split("\n\n"))
            .ToList();

        Assert.NotEmpty(examples);
        Assert.DoesNotContain(examples, example => !compiled.Contains(Squeeze(example)));
    }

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

    private static string Squeeze(string code) => string.Concat(code.Where(letter => !char.IsWhiteSpace(letter)));

    [GeneratedRegex(@"```(?<language>\w+)\n(?<code>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Fenced();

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
