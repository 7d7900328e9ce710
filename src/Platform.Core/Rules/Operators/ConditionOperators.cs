using static Platform.Rules.RuleValues;

namespace Platform.Rules;

internal static class ConditionOperators
{
    public static void AddTo(Operators operators)
    {
        operators.AddLazy("if", Choose);
        operators.AddLazy("?:", Choose);
        operators.AddLazy("and", FirstThat(value => !IsTruthy(value)));
        operators.AddLazy("or", FirstThat(IsTruthy));
        operators.AddLazy("??", FirstThat(value => value is not null));
        operators.Add("!", values => !IsTruthy(values.FirstOrDefault()));
        operators.Add("!!", values => IsTruthy(values.FirstOrDefault()));
        operators.Add("===", values => values is [var left, var right] && AreEqual(left, right));
        operators.Add("!==", values => values is [var left, var right] && !AreEqual(left, right));
        operators.Add("==", values => values is [var left, var right] && AreAlike(left, right));
        operators.Add("!=", values => values is [var left, var right] && !AreAlike(left, right));
        operators.Add("<", InOrder(order => order < 0));
        operators.Add("<=", InOrder(order => order <= 0));
        operators.Add(">", InOrder(order => order > 0));
        operators.Add(">=", InOrder(order => order >= 0));
    }

    private static object? Choose(Logic[] operands, Evaluation evaluation)
    {
        for (var index = 0; index + 1 < operands.Length; index += 2)
        {
            if (IsTruthy(operands[index].Evaluate(evaluation)))
            {
                return operands[index + 1].Evaluate(evaluation);
            }
        }

        return operands.Length % 2 == 1 ? operands[^1].Evaluate(evaluation) : null;
    }

    /// <summary>Gives the last operand when none stops it.</summary>
    private static Operator FirstThat(Func<object?, bool> stops) =>
        (operands, evaluation) =>
        {
            object? value = null;
            foreach (var operand in operands)
            {
                value = operand.Evaluate(evaluation);
                if (stops(value))
                {
                    break;
                }
            }

            return value;
        };

    private static bool AreAlike(object? left, object? right) => AreEqual(left, right) || Compare(left, right) == 0;

    private static Func<object?[], object?> InOrder(Func<int, bool> holds) =>
        values =>
            values.Length > 1 && values.Zip(values.Skip(1), Compare).All(order => order is { } known && holds(known));

    private static int? Compare(object? left, object? right)
    {
        if (left is string first && right is string second)
        {
            return string.CompareOrdinal(first, second);
        }

        return (Quantity(left), Quantity(right)) is ({ } one, { } other) ? one.CompareTo(other) : null;
    }

    private static Exact? Quantity(object? value) => value is bool flag ? Exact.Of(flag ? 1 : 0) : ToNumber(value);
}
