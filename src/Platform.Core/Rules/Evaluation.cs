using System.Globalization;
using System.Runtime.CompilerServices;

namespace Platform.Rules;

/// <summary>Bounds the work of all the rules of one verdict: a rule in each row that reads every row is quadratic.</summary>
/// <param name="request">Also bounds all the verdicts of one request together.</param>
/// <param name="limit">How many steps.</param>
internal sealed class RuleBudget(RuleBudget? request = null, int limit = Limits.RuleSteps)
{
    private long _steps;

    public void Spend(int steps)
    {
        request?.Spend(steps);
        _steps += steps;
        if (_steps > limit)
        {
            throw new ContentException(
                ErrorCode.Limit,
                $"The rules need more than {limit} steps for these values. Use fewer rows."
            );
        }
    }
}

/// <summary>What one expression can read.</summary>
/// <param name="Root">The object whose type declares the rule.</param>
/// <param name="Budget">Shared with the other rules of the verdict.</param>
internal sealed record Evaluation(object? Root, RuleBudget Budget)
{
    public const string RootName = "$";
    public const string ContextName = "$context";
    public const string ValueName = "$value";
    public const string EachItem = "*";

    public IRuleObject? Context { get; init; }

    /// <summary>The steps from the root to the rule's target, which say what each <c>*</c> stands for.</summary>
    public IReadOnlyList<string> Target { get; init; } = [];

    public object? Value { get; init; }

    /// <summary>Shared with the evaluations inside its iterations.</summary>
    public StrongBox<bool> HasOverflowed { get; } = new();

    /// <summary>The current item of each iteration, outermost first.</summary>
    private object?[] Items { get; init; } = [];

    public Evaluation Inside(object? item) => this with { Items = [.. Items, item] };

    public object?[] All(Logic[] operands) => Array.ConvertAll(operands, operand => operand.Evaluate(this));

    public object? Read(string path)
    {
        var steps = path.Length == 0 ? [] : path.Split('.');
        var isNamed = path.StartsWith('$');
        var value = isNamed ? Named(steps[0]) : Items.LastOrDefault(Root);
        foreach (var (depth, step) in steps.Skip(isNamed ? 1 : 0).Index())
        {
            value = Member(value, step == EachItem && depth < Target.Count ? Target[depth] : step);
        }

        return value;
    }

    private static object? Member(object? value, string step) =>
        value switch
        {
            IRuleObject members => members.Get(step),
            IReadOnlyList<object?> items
                when int.TryParse(step, NumberStyles.None, CultureInfo.InvariantCulture, out var index)
                    && index < items.Count => items[index],
            _ => null,
        };

    private object? Named(string name) =>
        name switch
        {
            RootName => Root,
            ContextName => Context,
            ValueName => Value,
            _ => Member(Items, name[1..]),
        };
}
