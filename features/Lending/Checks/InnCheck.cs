using Platform;

namespace Lending;

/// <summary>A Russian taxpayer number: 10 digits end in one check digit, and 12 in two.</summary>
internal sealed class InnCheck() : ServerCheck<string>("inn", WhenUnreachable.Pass)
{
    private static readonly int[] Weights = [3, 7, 2, 4, 10, 3, 5, 9, 4, 6, 8];

    public override Task CheckAsync(string inn, CheckContext context, CancellationToken cancellationToken)
    {
        if (!EndsInCheckDigit(inn) || (inn.Length == 12 && !EndsInCheckDigit(inn[..^1])))
        {
            context.Fail("invalidInn");
        }

        return Task.CompletedTask;
    }

    private static bool EndsInCheckDigit(string digits)
    {
        var sum = digits.Zip(Weights.TakeLast(digits.Length - 1), (digit, weight) => (digit - '0') * weight).Sum();
        return sum % 11 % 10 == digits[^1] - '0';
    }
}
