using Platform;

namespace Lending;

/// <summary>A Russian insurance number: nine digits, weighted from 9 down to 1, and two check digits.</summary>
internal sealed class SnilsCheck() : ServerCheck<string>("snils", WhenUnreachable.Pass)
{
    public override Task CheckAsync(string snils, CheckContext context, CancellationToken cancellationToken)
    {
        var digits = Rule.Digits(snils).Select(digit => digit - '0').ToArray();
        var sum = digits[..9].Select((digit, index) => digit * (9 - index)).Sum();
        if (sum % 101 % 100 != (digits[9] * 10) + digits[10])
        {
            context.Fail("invalidSnils");
        }

        return Task.CompletedTask;
    }
}
