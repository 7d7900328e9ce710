using System.Text.Encodings.Web;
using System.Text.Json;

namespace Platform.Tests.Forms;

[Trait(Databases.Once, "yes")]
public class FormJsonTests(FormHost shared) : IClassFixture<FormHost>
{
    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly TestHost _host = shared.Host;

    // The clients' component tests draw these very files.
    [Theory]
    [InlineData("lending.application")]
    [InlineData("showcase.survey")]
    [InlineData("showcase.customer")]
    public async Task The_JSON_is_as_checked_in(string name)
    {
        var key = name == "showcase.customer" ? _host.AdministratorKey : null;

        var form = await _host.SendAsAsync(key, $$"""{ form(name: "{{name}}") }""").Value();

        Repository.AssertSnapshot($"tests/Platform.Tests/Forms/{name}.form.json", form!.ToJsonString(Readable) + "\n");
    }

    [Theory]
    [InlineData(
        "en",
        "Loan amount",
        "Mortgage",
        "months",
        "Send application",
        "{label} is required.",
        ".|,|MM/dd/yyyy"
    )]
    [InlineData(
        "de-AT",
        "Kreditbetrag",
        "Baufinanzierung",
        "Monate",
        "Antrag senden",
        "{label} ist ein Pflichtfeld.",
        ",|\u00A0|dd.MM.yyyy"
    )]
    [InlineData(
        "es",
        "Importe del préstamo",
        "Hipoteca",
        "meses",
        "Enviar solicitud",
        "El campo {label} es obligatorio.",
        ",|.|dd/MM/yyyy"
    )]
    [InlineData(
        "sv",
        "Loan amount",
        "Mortgage",
        "months",
        "Send application",
        "{label} is required.",
        ",|\u00A0|yyyy-MM-dd"
    )]
    public async Task Words_come_from_resources_and_fall_back_to_inferred_ones(
        string locale,
        string label,
        string option,
        string suffix,
        string submit,
        string required,
        string format
    )
    {
        var form = (
            await _host.AnonymousAsync($$"""{ form(name: "lending.application", locale: "{{locale}}") }""").Value()
        )!;

        var fields = form["fields"]!;
        Assert.Equal(option, fields[0]!["options"]![1].Text("label"));
        Assert.Equal(label, fields[1].Text("label"));
        Assert.Equal(suffix, fields[2].Text("suffix"));
        Assert.Equal(submit, form.Text("submitLabel"));
        Assert.Equal(required, form["messages"].Text("required"));
        Assert.Equal(format, string.Join('|', form["format"]!.AsObject().Select(part => part.Value)));
    }

    [Theory]
    [InlineData("src/Platform.Core/Forms/Words")]
    [InlineData("features/Lending")]
    [InlineData("features/System")]
    public void German_and_Spanish_have_every_text_with_the_same_holes(string folder)
    {
        var (english, german, spanish) = (Read(""), Read(".de"), Read(".es"));

        Assert.Equal(german, spanish);
        Assert.Empty(english.Except(german));

        List<string> Read(string language) =>
            [
                .. System
                    .Xml.Linq.XDocument.Load(Repository.PathOf($"{folder}/Texts{language}.resx"))
                    .Descendants("data")
                    .Select(data =>
                        data.Attribute("name")!.Value
                        + string.Concat(data.Value.Split('{')[1..].Select(hole => hole.Split('}')[0]).Order())
                    ),
            ];
    }

    [Fact]
    public async Task Messages_write_numbers_and_dates_as_the_locale_does()
    {
        var data = FormHosts.Application("{'loanAmount':100,'birthDate':'2031-01-01','loanTerm':'x'}");

        var errors = await _host
            .ValidateAsync(
                "lending.application",
                data,
                """locale: "de", paths: ["loanAmount", "loanTerm", "birthDate"]"""
            )
            .Value();

        Assert.Equal(
            ["Darf nicht nach 01.01.2030 liegen.", "Dieser Wert ist nicht lesbar.", "Muss mindestens 50.000 sein."],
            errors!.AsArray().Select(error => error.Text("message")).Order()
        );
    }

    [Theory]
    [InlineData("[x](javascript:alert(1))", "[{'tag':'p','children':['x']}]")]
    [InlineData("![x](https://example.com/a.png)", "[{'tag':'p','children':['x']}]")]
    [InlineData("<img src=x>", "[{'tag':'p','children':['<img src=x>']}]")]
    [InlineData("1. *a*", "[{'tag':'ol','children':[{'tag':'li','children':[{'tag':'em','children':['a']}]}]}]")]
    [InlineData("[a](/b)", "[{'tag':'p','children':[{'tag':'a','children':['a'],'href':'/b'}]}]")]
    public void Formatted_text_holds_nothing_that_could_run(string markdown, string expected) =>
        Content.Markup.FromMarkdown(markdown).Is(expected);

    [Fact]
    public async Task The_context_says_who_asks_and_for_what()
    {
        var form = await _host
            .SendAsAsync(await _host.KeyForAsync("editor"), """{ form(name: "showcase.survey", scope: VIEW) }""")
            .Value();

        var context = form!["context"];
        Assert.Equal(
            ("VIEW", "editor", "2030-01-01", "50"),
            (context.Text("scope"), context.Text("role"), context.Text("today"), context.Text("mostDiscount"))
        );
    }

    [Fact]
    public async Task A_rule_that_reads_a_hidden_field_stays_on_the_server()
    {
        var key = await _host.KeyWithAsync(
            """[{ type: "showcase.customer", operations: [UPDATE], hiddenFields: ["credit"] }]"""
        );

        var form = (await _host.SendAsAsync(key, """{ form(name: "showcase.customer") }""").Value())!;

        Assert.DoesNotContain("credit", form.ToJsonString());
        Assert.Equal(
            "true",
            form["fields"]!.AsArray().Single(field => field.Text("name") == "reminder").Text("readOnly")
        );
    }
}
