using Platform.Content;
using Platform.Fields;
using Platform.Model;
using Platform.Rules;

namespace Platform.Tests.Forms;

/// <summary>Runs every lambda of the sample forms as C#, and as the rule that it was translated to.</summary>
[Trait(Databases.Once, "yes")]
public class LambdaAgreementTests(FormHost shared) : IClassFixture<FormHost>
{
    private const int Inputs = 600;

    private readonly FormEngine _engine = shared.Host.Services.GetRequiredService<FormEngine>();
    private readonly Dictionary<Formula, Func<IFormReader, object?>> _compiled = [];
    private readonly HashSet<Formula> _compared = [];
    private readonly HashSet<string> _differences = [];

    [Theory]
    [InlineData("showcase.calculator", 1)]
    [InlineData("showcase.calculator", 2)]
    [InlineData("showcase.survey", 3)]
    [InlineData("showcase.customer", 4)]
    [InlineData("lending.application", 5)]
    public async Task Each_lambda_agrees_with_its_rule(string form, int seed)
    {
        var type = _engine.Model.Find(form)!;
        var values = new RandomValues(new Random(seed));
        await using var use = _engine.Begin(new FormOccasion(Caller.System, type));

        for (var input = 0; input < Inputs; input++)
        {
            var errors = new FieldErrors();
            var merger = new PatchMerger(_engine.Model, _engine.Model.Locales.Default, Caller.System, errors);
            var content = merger.Merge(type, null, values.Of(type).ToElement());
            errors.ThrowIfAny();
            foreach (var node in new Verdict(use, goesLive: true, errors).Look(content).WithDescendants())
            {
                foreach (var (rule, owner) in node.Rules)
                {
                    LambdasOf(rule).ToList().ForEach(formula => Compare(formula, node, owner));
                }
            }
        }

        Assert.True(_differences.Count == 0, string.Join('\n', _differences.Take(20)));
        var all = type.WithNestedTypes().SelectMany(nested => nested.Form.Rules).SelectMany(LambdasOf).ToList();
        Assert.NotEmpty(all);
        Assert.Empty(all.Except(_compared).Select(formula => formula.Lambda.ToString()));
    }

    private static IEnumerable<Formula> LambdasOf(FormRule rule) =>
        rule.Formulas.Where(formula =>
            formula.Parameters.Count > 0 && !(rule.Effect == Effect.Server && formula == rule.Value)
        );

    private void Compare(Formula formula, FormNode node, FormNode owner)
    {
        var isFormat = formula.Parameters is [Evaluation.ValueName];
        var isAboutValue =
            isFormat
            || (
                formula.Parameters[0].Length > 0
                && !node.IsList
                && formula.Lambda.Parameters[0].Type == node.Field!.ItemType
            );
        if (isAboutValue && node.Value is null)
        {
            return;
        }

        var actual = node.Evaluate(formula.Logic, owner, node.Value);
        object? expected;
        try
        {
            expected = AsRuleValue(Run(formula, node, owner, isFormat));
        }
        catch (Exception error)
            when (error
                    is NullReferenceException
                        or InvalidOperationException
                        or ArithmeticException
                        or ArgumentException
            )
        {
            // Where C# has no answer, the rule only has to give one without throwing.
            return;
        }

        _compared.Add(formula);
        if (!RuleValues.AreEqual(expected, actual))
        {
            var read = formula
                .Reads.Where(path => !path.Contains('*'))
                .Select(path => RuleValues.ToJson(new NodeReader(node, owner).ReadPlain(path))?.ToJsonString());
            _differences.Add(
                $"{formula.Lambda} of {string.Join(", ", read)}: {RuleValues.ToJson(expected)} in C#, {RuleValues.ToJson(actual)} as a rule"
            );
        }
    }

    private object? Run(Formula formula, FormNode node, FormNode owner, bool isFormat)
    {
        if (isFormat)
        {
            return ((Func<string, string?>)formula.Lambda.Compile(preferInterpretation: true))((string)node.Value!);
        }

        if (!_compiled.TryGetValue(formula, out var run))
        {
            var copy = new Formula(formula.Lambda, [.. formula.Parameters]);
            _compiled[formula] = run = LambdaBinder.Compile(((ContentItem)owner.Held!).Type, copy);
        }

        return run(new NodeReader(node, owner));
    }

    private static object? AsRuleValue(object? value) =>
        value switch
        {
            Enum member => Naming.Constant(member.ToString()),
            _ => RuleValues.From(System.Text.Json.JsonSerializer.SerializeToElement(value)),
        };
}
