using Showcase;
using static Platform.Tests.Forms.FormHosts;

namespace Platform.Tests.Forms;

[Trait(Databases.Once, "yes")]
public class RuleTests(FormHost shared) : IClassFixture<FormHost>
{
    private const string Form = "showcase.survey";

    private readonly TestHost _host = shared.Host;

    [Theory]
    [InlineData("'userName':'  '", "userName:required")]
    [InlineData("'userName':'admin'", "userName:reserved")]
    [InlineData("'email':'a@b'", "email:format")]
    [InlineData("'email':'josé@münchen.example'")]
    [InlineData("'website':'javascript:alert(1)'", "website:format")]
    [InlineData("'tags':['ok','far too long','ok']", "tags:uniqueItems", "tags.1:maxLength")]
    [InlineData("'copiesTo':['a@example.com',' a@example.com']", "copiesTo:uniqueItems")]
    [InlineData("'copiesTo':[' ','a@b']", "copiesTo.0:format", "copiesTo.1:format")]
    [InlineData("'tones':['CALM','LOUD','VERY_LOUD']", "tones:maxItems")]
    [InlineData("'newsletter':true,'frequency':2", "email:required", "frequency:enum")]
    [InlineData("'frequency':7", "frequency:disabled")]
    [InlineData("'arrival':'2019-12-31','departure':'2019-12-31'", "arrival:minimum", "departure:exclusiveMinimum")]
    [InlineData("'arrival':'2040-01-01'", "arrival:exclusiveMaximum")]
    [InlineData("'callAt':'17:30:00.5'", "callAt:maximum")]
    [InlineData("'remindAt':'2020-01-01T00:00:00.5Z'")]
    [InlineData("'remindAt':'2020-01-01T00:30:00+01:00'", "remindAt:minimum")]
    [InlineData("'rating':0.3")]
    [InlineData("'rating':0", "rating:exclusiveMinimum")]
    [InlineData("'lines':[{'item':'a','price':0.125}]", "lines.0.price:multipleOf", "lines.0.price:precision")]
    [InlineData("'lines':[{'item':'a'},{'item':'b'},{'item':'a'}]", "lines.0.item:repeated", "lines.2.item:repeated")]
    [InlineData("'lines':[{'item':'a'},5]", "lines.1:type")]
    [InlineData("'lines':[{'item':'a','price':1}],'voucher':'a'", "voucher:voucher")]
    [InlineData("'voucher':'a','uuid':[],'bits':'x'")]
    [InlineData("'technical':true,'uuid':'x','bits':9", "bits:multipleOf", "magic:const", "uuid:format")]
    [InlineData("'delivery':5", "delivery:type")]
    public async Task Values_are_judged(string values, params string[] expected) =>
        Assert.Equal(expected.Order(), await _host.ErrorsAsync(Form, Survey($"{{{values}}}")));

    [Fact]
    public async Task Computed_fields_come_in_dependency_order_and_exactly()
    {
        var data = Survey(
            "{'discount':10,'lines':[{'item':'a','quantity':3,'price':0.1},{'item':'b','price':0.6},{'item':'c','price':9,'gift':true}]}"
        );

        var values = (await _host.EvaluateAsync(Form, data))["values"]!;

        Assert.Equal("0.81", values.Text("total"));
        Assert.Equal(
            ["0.3333333333333333333333333333", "0.6666666666666666666666666667", "0"],
            values["lines"]!.AsArray().Select(line => line.Text("share"))
        );
    }

    [Fact]
    public async Task A_look_can_depend_on_a_value()
    {
        var errors = await _host.ValidateAsync(Form, Survey("{'plan':'team','newsletter':true,'frequency':1}")).Value();

        Assert.Equal("Work email is required.", errors![0].Text("message"));
    }

    [Fact]
    public async Task A_part_can_be_tested_alone()
    {
        var tester = new FormTester<Line>(line =>
            line.When(l => l.Gift).Hide(l => l.Price).Require(l => l.Note).Disable(l => l.Quantity)
        )
        {
            Locale = "es",
        };

        var outcome = await tester.JudgeAsync(
            new
            {
                Item = "a",
                Gift = true,
                Price = 5,
            }
        );

        Assert.Equal(
            new FieldError("note", "required", "El campo Note es obligatorio."),
            Assert.Single(outcome.Errors)
        );
        Assert.Equal(["price"], outcome.Hidden);
        Assert.Equal(["quantity"], outcome.Disabled);
        Assert.Equal(["item", "note"], outcome.Required);
        Assert.Null(outcome.Values["price"]);
    }

    [Fact]
    public async Task A_part_holds_where_it_is_applied_and_only_there()
    {
        static Action<FormBuilder<Leaf>> AtMost(int most) => leaf => leaf.Field(l => l.Size).Max(most);

        var errors = await ErrorsOf<Tree>(
            tree =>
            {
                tree.Apply(AtMost(1), t => t.Left, t => t.Right);
                tree.When(t => t.Size > 0).Each(t => t.Branches).Each(branch => branch.Leaves).Apply(AtMost(2));
            },
            "{'size':1,'left':{'size':2},'right':{'size':2},'leaves':[{'size':9}],'branches':[{'leaves':[{'size':2}]},{'leaves':[{},{'size':3}]}]}"
        );

        Assert.Equal(["branches.1.leaves.1.size:maximum", "left.size:maximum", "right.size:maximum"], errors);
    }

    [Fact]
    public async Task A_row_reads_each_level_around_it()
    {
        var errors = await ErrorsOf<Tree>(
            tree =>
            {
                var branch = tree.Each(t => t.Branches);
                branch.Each(b => b.Leaves).Field(l => l.Size).Max(_ => branch.Values.Size + tree.Values.Size);
            },
            "{'size':1,'branches':[{'size':1,'leaves':[{'size':3}]},{'size':2,'leaves':[{'size':3}]}]}"
        );

        Assert.Equal(["branches.0.leaves.0.size:maximum"], errors);
    }

    [Fact]
    public async Task A_type_that_holds_itself_computes_through_every_level()
    {
        var tester = new FormTester<Tree>(tree =>
            tree.Compute(t => t.Size, t => 1 + t.Branches.Sum(branch => branch.Size))
        );

        var outcome = await tester.JudgeAsync(Answers.Json("{'branches':[{'branches':[{},{}]},{}]}")!);

        Assert.Equal("5", outcome.Values.Text("size"));
    }

    [Fact]
    public async Task Work_that_grows_with_the_square_of_the_rows_has_a_limit()
    {
        var tester = new FormTester<Tree>(tree =>
            tree.Each(t => t.Leaves)
                .Field(l => l.Size)
                .Must("rare", size => tree.Values.Leaves.All(a => tree.Values.Leaves.All(b => a.Size + b.Size > size)))
        );

        var refusal = await Assert.ThrowsAsync<ContentException>(() =>
            tester.JudgeAsync(new { Leaves = Enumerable.Repeat(new { Size = 1 }, 200) })
        );

        Assert.Equal(ErrorCode.Limit, refusal.Code);
    }

    [Theory]
    [InlineData("555", "(555")]
    [InlineData("5551", "(555) 1")]
    [InlineData("(555) 123-4567", "(555) 123-4567")]
    [InlineData("55512345678", "55512345678")]
    [InlineData("+44 20", "+44 20")]
    [InlineData("555 x1", "555 x1")]
    public void A_mask_loses_nothing(string typed, string shown) =>
        Assert.Equal(shown, Rule.Mask(typed, "(###) ###-####"));

    [ContentObject("test.leaf")]
    private sealed record Leaf(int? Size);

    [ContentObject("test.tree")]
    private sealed record Tree(int? Size, Leaf? Left, Leaf? Right, List<Leaf> Leaves, List<Tree> Branches);
}
