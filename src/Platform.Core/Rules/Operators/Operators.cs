using System.Collections.Frozen;

namespace Platform.Rules;

internal delegate object? Operator(Logic[] operands, Evaluation evaluation);

/// <summary>The operators of the rule language, by name.</summary>
internal sealed class Operators
{
    private static readonly FrozenDictionary<string, Operator> ByName = Collect();

    private readonly Dictionary<string, Operator> _added = [];

    public static Operator Find(string name) =>
        ByName.GetValueOrDefault(name) ?? throw new NotSupportedException($"There is no operator '{name}'.");

    /// <summary>Adds one that decides for itself which operands to evaluate.</summary>
    public void AddLazy(string name, Operator apply) => _added.Add(name, apply);

    public void Add(string name, Func<object?[], object?> apply) =>
        AddLazy(name, (operands, evaluation) => apply(ValuesOf(operands, evaluation)));

    /// <summary>Adds one that has overflowed when it gives null for operands that it is defined for.</summary>
    public void AddArithmetic(string name, Func<object?[], Exact?> apply, Func<object?[], bool> isDefined) =>
        AddLazy(name, (operands, evaluation) =>
        {
            var values = ValuesOf(operands, evaluation);
            var result = apply(values);
            evaluation.HasOverflowed.Value |= result is null && isDefined(values);
            return result;
        });

    /// <summary>Adds one that gives null for an operand of another type.</summary>
    public void Add<T>(string name, Func<T, object?> apply) =>
        Add(name, values => values is [T only] ? apply(only) : null);

    private static object?[] ValuesOf(Logic[] operands, Evaluation evaluation)
    {
        var values = evaluation.All(operands);
        foreach (var value in values)
        {
            evaluation.Budget.Spend(SizeOf(value));
        }

        return values;
    }

    private static int SizeOf(object? value) =>
        value switch
        {
            IReadOnlyList<object?> items => items.Count,
            string text => text.Length / 256,
            _ => 0,
        };

    private static FrozenDictionary<string, Operator> Collect()
    {
        var operators = new Operators();
        ConditionOperators.AddTo(operators);
        DataOperators.AddTo(operators);
        NumberOperators.AddTo(operators);
        TextOperators.AddTo(operators);
        DateOperators.AddTo(operators);
        return operators._added.ToFrozenDictionary();
    }
}
