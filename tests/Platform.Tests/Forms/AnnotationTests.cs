using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Platform.Tests.Forms;

public class AnnotationTests(AnnotationTests.Host shared) : IClassFixture<AnnotationTests.Host>
{
    private readonly TestHost _host = shared.Host;

    [Theory]
    [InlineData("")]
    [InlineData("'name':null", "name:required")]
    [InlineData("'name':'a'", "name:minLength")]
    [InlineData("'name':'abcde'", "name:maxLength")]
    [InlineData("'code':'xab'", "code:pattern")]
    [InlineData("'code':'cd'")]
    [InlineData("'items':[1]", "items:minItems")]
    [InlineData("'items':[1,2,3,4]", "items:maxItems")]
    [InlineData("'price':0", "price:minimum")]
    [InlineData("'price':79228162514264337593543950335")]
    [InlineData("'day':'2031-01-01'", "day:maximum")]
    [InlineData("'email':'x','emailAgain':'x','site':'x','phone':'x'", "email:format", "phone:format", "site:format")]
    [InlineData("'email':'a@example.com','emailAgain':'b@example.com'", "emailAgain:mismatch")]
    [InlineData("'size':3", "size:enum")]
    [InlineData("'agreed':false", "agreed:required")]
    [InlineData("'card':'4111111111111112'", "card:creditCard")]
    [InlineData("'card':'4111111111111111'")]
    [InlineData("'fixed':'other'", "fixed:disabled")]
    [InlineData("'point':{'x':11}", "point.x:maximum")]
    public async Task The_usual_attributes_are_honoured(string values, params string[] expected) =>
        Assert.Equal(expected, await _host.ErrorsAsync("marked.thing", Valid().With($"{{{values}}}")));

    [Fact]
    public async Task So_are_their_words()
    {
        var errors = await _host
            .ValidateAsync("marked.thing", Valid().With("{'name':'abcde','email':'x','emailAgain':'x','card':'1'}"))
            .Value();
        var fields = (await _host.SendAsync("""{ form(name: "marked.thing") }""").Value())!["fields"]!.AsArray();

        Assert.Equal(
            [
                "Full name needs 2 to 4 letters.",
                "Enter an email address, such as name@example.com.",
                "The Card field is not a valid credit card number.",
            ],
            errors!.AsArray().Select(error => error.Text("message"))
        );
        Assert.Equal(("As in your passport.", "Ada"), (fields[0].Text("description"), fields[0].Text("placeholder")));
        var notes = fields.Single(field => field.Text("name") == "notes");
        Assert.Equal(
            ("Remarks", "multiline", "None"),
            (notes.Text("label"), notes.Text("type"), notes.Text("default"))
        );
    }

    private static JsonNode Valid() => Answers.Json("{'name':'Ada','items':[1,2],'agreed':true}")!;

    public sealed class Host : SharedHost
    {
        protected override void Configure(TestHostOptions options) => options.AddFeature<Marked>();
    }

    private sealed class Marked : Feature
    {
        [ContentObject("marked.point")]
        public sealed record Point([Range(0, 10)] int X);

        [Form("marked.thing")]
        public sealed class Thing
        {
            [Required]
            [StringLength(4, MinimumLength = 2, ErrorMessage = "{0} needs {2} to {1} letters.")]
            [Display(Name = "Full name", Description = "As in your passport.", Prompt = "Ada")]
            public string? Name { get; init; }

            [RegularExpression("ab|cd")]
            public string? Code { get; init; }

            [MinLength(2)]
            [MaxLength(3)]
            public int[] Items { get; init; } = [];

            [Range(0.01, double.MaxValue)]
            public decimal? Price { get; init; }

            [Range(typeof(DateOnly), "2020-01-01", "2030-12-31")]
            public DateOnly? Day { get; init; }

            [EmailAddress]
            public string? Email { get; init; }

            [Compare(nameof(Email))]
            public string? EmailAgain { get; init; }

            [Url]
            public string? Site { get; init; }

            [Phone]
            public string? Phone { get; init; }

            [AllowedValues(1, 2)]
            public int? Size { get; init; }

            [Range(typeof(bool), "true", "true")]
            public bool Agreed { get; init; }

            [CreditCard]
            public string? Card { get; init; }

            [Editable(false)]
            public string? Fixed { get; init; } = "given";

            [DisplayName("Remarks")]
            [DataType(DataType.MultilineText)]
            [DefaultValue("None")]
            public string? Notes { get; init; }

            public Point? Point { get; init; }
        }
    }
}
