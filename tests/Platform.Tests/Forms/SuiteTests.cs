using System.Text.Json;
using Platform.Checks;
using Platform.Rules;

namespace Platform.Tests.Forms;

/// <summary>The published test suites of JsonLogic and JSON Schema.</summary>
[Trait(Databases.Once, "yes")]
public class SuiteTests(ITestOutputHelper output)
{
    private static readonly string[] Offered =
        "minLength maxLength pattern format enum const minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minItems maxItems uniqueItems".Split(
            ' '
        );

    // In the groups that have it, "type" rejects no case that the keyword beside it accepts.
    private static readonly string[] Ignored = ["$schema", "$comment", "type"];

    [Fact]
    public void Every_JsonLogic_case_passes()
    {
        var cases = Read(Repository.SharedFile("data/jsonlogic/tests.json"))
            .Where(item => item.ValueKind == JsonValueKind.Array)
            .ToList();

        Assert.Equal(277, cases.Count);
        Assert.All(cases, test =>
        {
            var actual = Logic.Parse(test[0]).Evaluate(new Evaluation(RuleValues.From(test[1]), new RuleBudget()));
            Assert.True(
                RuleValues.AreEqual(RuleValues.From(test[2]), actual),
                $"{test} gave {RuleValues.ToJson(actual)}"
            );
        });
    }

    [Fact]
    public void Every_JSON_Schema_case_for_our_keywords_and_formats_passes()
    {
        var folder = Path.GetDirectoryName(Repository.SharedFile("data/json-schema/const.json"))!;
        var groups = Directory.GetFiles(folder, "*.json", SearchOption.AllDirectories).Order().SelectMany(Read);
        var failures = new List<string>();
        var passed = 0;
        var leftOut = 0;
        foreach (var group in groups)
        {
            var keywords = group
                .GetProperty("schema")
                .EnumerateObject()
                .Where(keyword => !Ignored.Contains(keyword.Name))
                .ToList();
            var tests = group.GetProperty("tests").EnumerateArray().ToList();
            if (keywords.Select(keyword => keyword.Name).Except(Offered).ToList() is [_, ..] others)
            {
                output.WriteLine(
                    $"Left out \"{group.GetProperty("description")}\": we offer no {string.Join(", ", others)}."
                );
                leftOut += tests.Count;
                continue;
            }

            var wrong = tests.FindAll(test => Accepts(keywords, test) != test.GetProperty("valid").GetBoolean());
            failures.AddRange(wrong.Select(test => $"{group.GetProperty("description")}: {test}"));
            passed += tests.Count - wrong.Count;
        }

        output.WriteLine($"JSON Schema: {passed} cases passed, {leftOut} were left out.");

        // The output of a test that passes is not shown.
        TestContext.Current.SendDiagnosticMessage("{0}", output.Output);
        Assert.Empty(failures);
        Assert.Equal((736, 49), (passed, leftOut));
    }

    private static bool Accepts(List<JsonProperty> keywords, JsonElement test) =>
        keywords.TrueForAll(keyword =>
            Keywords.Holds(keyword.Name, RuleValues.From(keyword.Value), RuleValues.From(test.GetProperty("data")))
        );

    private static IEnumerable<JsonElement> Read(string file) =>
        JsonElement.Parse(File.ReadAllText(file)).EnumerateArray();
}
