using System.Text.RegularExpressions;

namespace Platform.Tests.Forms;

[Trait(Databases.Once, "yes")]
public class FormMistakeTests
{
    private static readonly HashSet<string> Banned = new(StringComparer.OrdinalIgnoreCase) { "admin" };

    private static readonly Dictionary<string, Action<EntityBuilder<Order>>> Mistakes = new()
    {
        ["a needs b needs a"] = form => form.Compute(o => o.A, o => o.B + 1).Compute(o => o.B, o => o.A + 1),
        ["a needs a"] = form => form.When(o => o.A > 0).Show(o => o.A),
        ["a needs rows needs a"] = form =>
            form.Compute(o => o.A, o => o.Rows.Count).When(o => o.A > 1).Hide(o => o.Rows),
        ["text needs text"] = form =>
            form.Form(layout => layout.Stack(stack => stack.Field(o => o.Text)).VisibleWhen(o => o.Text != null)),
        ["has no counterpart"] = form => form.Field(o => o.Text).Must("x", text => Regex.IsMatch(text, "a")),
        ["use Context.Today"] = form => form.When(o => o.A > DateTime.Today.Year).Hide(o => o.B),
        ["only int, long and decimal are exact"] = form => form.When(o => o.Ratio * 2 > 1).Hide(o => o.B),
        ["only text and whole numbers"] = form => form.Compute(o => o.Text, o => $"{o.A}"),
        ["a computed property must be spelt out"] = form => form.When(o => o.IsLarge).Hide(o => o.B),
        ["a pattern must be a constant"] = form => form.When(o => Rule.Matches("a", o.Text!)).Hide(o => o.B),
        ["a builder that the rule is not inside"] = form =>
        {
            var row = form.Each(o => o.Rows);
            form.Compute(o => o.A, _ => row.Values.Amount);
        },
        ["the class cannot do without it"] = form => form.When(o => o.A > 0).Show(o => o.Name),
        ["Unique() holds for a field everywhere"] = form => form.When(o => o.A > 0).Field(o => o.Text).Unique(),
        ["WithMessage() follows no check"] = form => form.Field(o => o.Text).WithMessage("x"),
        ["must follow Must()"] = form => form.Field(o => o.Text).MinLength(1).OnServer(),
        ["There is no such field"] = form => form.Each(o => o.Rows).Require(row => row.Amount + 1),
        ["places it twice"] = form => form.Form(layout => layout.Fields(o => o.A, o => o.A)),
        ["has no options"] = form => form.Field(o => o.Text).Radio(),
        ["not above 0"] = form => form.Field(o => o.A).MultipleOf(0),
        ["can be cleared, but not set"] = form => form.Compute(o => o.Spare, o => o.Main),
        ["cannot be called 'role'"] = form => form.FromClient("role", "x"),
        ["they compare exactly"] = form => form.Field(o => o.Text).Must("x", text => !Banned.Contains(text)),
        ["never public"] = form => form.Public(),
    };

    public static TheoryData<string> Causes => [.. Mistakes.Keys];

    [Theory]
    [MemberData(nameof(Causes))]
    public void A_mistake_stops_the_start_and_says_where_and_why(string cause)
    {
        var report = Assert.Throws<StartupException>(() => new FormTester<Order>(Mistakes[cause])).Message;

        Assert.StartsWith("Found 1 mistake:\n  feature test, type test.order", report);
        Assert.Contains(cause, report);
    }

    [ContentObject("test.row")]
    private sealed record Row(decimal? Amount);

    [Form("test.order")]
    private sealed record Order(
        string Name,
        decimal? A,
        decimal? B,
        double? Ratio,
        string? Text,
        List<Row> Rows,
        Row? Main,
        Row? Spare
    )
    {
        public bool IsLarge => A > 100;
    }
}
