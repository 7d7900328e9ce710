using static Platform.Rules.RuleValues;
using Items = System.Collections.Generic.IReadOnlyList<object?>;

namespace Platform.Rules;

/// <summary>Reading the data, and going through lists.</summary>
internal static class DataOperators
{
    public static void AddTo(Operators operators)
    {
        operators.AddLazy("var", Read);
        operators.AddLazy("missing", (operands, evaluation) => Missing(Merge(evaluation.All(operands)), evaluation));
        operators.AddLazy("missing_some", MissingSome);
        operators.AddLazy("reduce", Reduce);
        operators.AddLazy("map", Over((items, apply) => items.Select(apply).ToList()));
        operators.AddLazy("filter", Over((items, apply) => items.Where(item => IsTruthy(apply(item))).ToList()));
        operators.AddLazy("all", Over((items, apply) => items.Count > 0 && items.Select(apply).All(IsTruthy)));
        operators.AddLazy("some", Over((items, apply) => items.Select(apply).Any(IsTruthy)));
        operators.AddLazy("none", Over((items, apply) => !items.Select(apply).Any(IsTruthy)));
        operators.Add("merge", Merge);
        operators.Add("in", values => IsIn(values));
        operators.Add("length", values => LengthOf(values.FirstOrDefault()));
        operators.Add<Items>("distinct", items => items.Distinct(Comparer).ToList());
    }

    private static object? Read(Logic[] operands, Evaluation evaluation)
    {
        var path = ToText(operands.FirstOrDefault()?.Evaluate(evaluation));
        return evaluation.Read(path) ?? operands.ElementAtOrDefault(1)?.Evaluate(evaluation);
    }

    private static List<object?> Missing(Items paths, Evaluation evaluation) =>
        [.. paths.Where(path => evaluation.Read(ToText(path)) is null or "")];

    private static List<object?>? MissingSome(Logic[] operands, Evaluation evaluation)
    {
        if (evaluation.All(operands) is not [Exact needed, Items paths])
        {
            return null;
        }

        var missing = Missing(paths, evaluation);
        return Exact.Of(paths.Count - missing.Count).CompareTo(needed) >= 0 ? [] : missing;
    }

    private static Operator Over(Func<Items, Func<object?, object?>, object?> iterate) =>
        (operands, evaluation) =>
            operands is [var list, var body]
                ? iterate(list.Evaluate(evaluation) as Items ?? [], item => body.Evaluate(evaluation.Inside(item)))
                : null;

    private static object? Reduce(Logic[] operands, Evaluation evaluation)
    {
        if (operands is not [var list, var body, ..])
        {
            return null;
        }

        var result = operands.ElementAtOrDefault(2)?.Evaluate(evaluation);
        foreach (var item in list.Evaluate(evaluation) as Items ?? [])
        {
            result = body.Evaluate(evaluation.Inside(new RuleObject { ["current"] = item, ["accumulator"] = result }));
        }

        return result;
    }

    private static List<object?> Merge(object?[] values) => [.. values.SelectMany(value => value as Items ?? [value])];

    private static bool IsIn(object?[] values) =>
        values switch
        {
            [string part, string text] => text.Contains(part, StringComparison.Ordinal),
            [var item, Items items] => items.Contains(item, Comparer),
            _ => false,
        };

    private static Exact? LengthOf(object? value) =>
        value switch
        {
            string text => Exact.Of(text.Length),
            Items items => Exact.Of(items.Count),
            _ => null,
        };
}
