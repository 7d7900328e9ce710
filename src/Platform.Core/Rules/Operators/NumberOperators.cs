using static Platform.Rules.RuleValues;
using Items = System.Collections.Generic.IReadOnlyList<object?>;

namespace Platform.Rules;

internal static class NumberOperators
{
    public const int LargestPower = 100_000;

    public static void AddTo(Operators operators)
    {
        operators.AddArithmetic("+", values => Fold(values, Add), AreNumbers);
        operators.AddArithmetic(
            "-",
            values => values is [var only] ? ToNumber(only)?.Negate() : Fold(values, Subtract),
            AreNumbers
        );
        operators.AddArithmetic("*", values => Fold(values, (left, right) => left.Multiply(right)), AreNumbers);
        operators.AddArithmetic("/", values => Fold(values, (left, right) => left.Divide(right)), CanDivide);
        operators.AddArithmetic("%", values => Fold(values, (left, right) => left.Remainder(right)), CanDivide);
        operators.AddArithmetic("sum", Sum, values => values is [Items]);
        operators.AddArithmetic("pow", Power, values =>
            values is [Exact, Exact power] && power.ToInt(0, LargestPower) is not null
        );
        operators.Add("min", values =>
            Fold(Spread(values), (left, right) => left.CompareTo(right) <= 0 ? left : right)
        );
        operators.Add("max", values =>
            Fold(Spread(values), (left, right) => left.CompareTo(right) >= 0 ? left : right)
        );

        operators.Add<Exact>("abs", number => number.Sign < 0 ? number.Negate() : number);
        operators.Add<Exact>("floor", number => number.Round(0, MidpointRounding.ToNegativeInfinity));
        operators.Add<Exact>("ceil", number => number.Round(0, MidpointRounding.ToPositiveInfinity));
        operators.Add<Exact>("trunc", number => number.Round(0, MidpointRounding.ToZero));
        operators.Add("round", values => Round(values));
    }

    private static bool AreNumbers(object?[] values) =>
        values.Length > 0 && values.All(value => ToNumber(value) is not null);

    private static bool CanDivide(object?[] values) =>
        AreNumbers(values) && !values.Skip(1).Any(value => ToNumber(value)!.Value.IsZero);

    private static Exact? Sum(object?[] values) =>
        values is [Items items] ? Fold([Exact.Of(0), .. items.Where(item => item is Exact)], Add) : null;

    private static Exact? Add(Exact left, Exact right) => left.Add(right);

    private static Exact? Subtract(Exact left, Exact right) => left.Add(right.Negate());

    private static object?[] Spread(object?[] values) =>
        values is [Items items] ? [.. items.Where(item => item is not null)] : values;

    private static Exact? Fold(object?[] values, Func<Exact, Exact, Exact?> combine)
    {
        var result = ToNumber(values.FirstOrDefault());
        foreach (var value in values.Skip(1))
        {
            result = (result, ToNumber(value)) is ({ } left, { } right) ? combine(left, right) : null;
        }

        return result;
    }

    private static Exact? Round(object?[] values)
    {
        var mode = IsTruthy(values.ElementAtOrDefault(2)) ? MidpointRounding.AwayFromZero : MidpointRounding.ToEven;
        return values is [Exact number, Exact given, ..] && given.ToInt(0, Exact.MostPlaces) is { } places
            ? number.Round(places, mode)
            : null;
    }

    private static Exact? Power(object?[] values)
    {
        if (values is not [Exact number, Exact given] || given.ToInt(0, LargestPower) is not { } power)
        {
            return null;
        }

        Exact? result = Exact.Of(1);
        foreach (var bit in Convert.ToString(power, 2))
        {
            result = result?.Multiply(result.Value);
            result = bit == '1' ? result?.Multiply(number) : result;
        }

        return result;
    }
}
