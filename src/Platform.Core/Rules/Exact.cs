using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace Platform.Rules;

/// <summary>
/// A number as rules see it: any JSON number, exactly. Arithmetic rounds as <see cref="decimal"/> does, but is spelt out
/// here so that a client can do the very same.
/// </summary>
internal readonly partial record struct Exact : IComparable<Exact>
{
    public const int MostPlaces = 28;

    // Past these, a few characters of input could ask for gigabytes of digits.
    private const int LongestText = 1_000;
    private const int LargestExponent = 1_000;

    private static readonly BigInteger Ceiling = BigInteger.One << 96;

    private Exact(BigInteger digits, int exponent)
    {
        while (!digits.IsZero && digits.IsEven && (digits % 10).IsZero)
        {
            digits /= 10;
            exponent++;
        }

        Digits = digits;
        Exponent = digits.IsZero ? 0 : exponent;
    }

    public bool IsZero => Digits.IsZero;

    public int Sign => Digits.Sign;

    public int Places => Math.Max(0, -Exponent);

    /// <summary>Without trailing zeros, so that equal numbers are equal records.</summary>
    private BigInteger Digits { get; }

    private int Exponent { get; }

    public static Exact Of(long whole) => new(whole, 0);

    public static Exact Scaled(long digits, int places) => new(digits, -places);

    public static Exact? Parse(string text)
    {
        var match = text.Length <= LongestText ? Numeral().Match(text) : Match.Empty;
        var fraction = match.Groups["fraction"].Value;
        var digits = match.Groups["whole"].Value + fraction;
        var power = match.Groups["power"] is { Success: true } given ? given.Value : "0";
        if (
            digits.Length == 0
            || !int.TryParse(power, CultureInfo.InvariantCulture, out var exponent)
            || exponent is > LargestExponent or < -LargestExponent
        )
        {
            return null;
        }

        var signed = BigInteger.Parse(match.Groups["sign"].Value + digits, CultureInfo.InvariantCulture);
        return new Exact(signed, exponent - fraction.Length);
    }

    public Exact Negate() => new(-Digits, Exponent);

    public Exact? Add(Exact other)
    {
        var (left, right, exponent) = Align(other);
        return Fit(left + right, 1, exponent);
    }

    public Exact? Multiply(Exact other) => Fit(Digits * other.Digits, 1, Exponent + other.Exponent);

    public Exact? Divide(Exact other) =>
        other.IsZero ? null : Fit(Digits * other.Sign, BigInteger.Abs(other.Digits), Exponent - other.Exponent);

    public Exact? Remainder(Exact other)
    {
        var (left, right, exponent) = Align(other);
        return right.IsZero ? null : Fit(left % right, 1, exponent);
    }

    public bool IsMultipleOf(Exact other)
    {
        var (left, right, _) = Align(other);
        return !right.IsZero && (left % right).IsZero;
    }

    public Exact Round(int places, MidpointRounding mode) =>
        Places <= places ? this : new Exact(Quotient(Digits, Ten(Places - places), mode), -places);

    /// <summary>Null unless it is a whole number within the bounds.</summary>
    public int? ToInt(int least, int most) =>
        Exponent >= 0 && CompareTo(Of(least)) >= 0 && CompareTo(Of(most)) <= 0 ? (int)(Digits * Ten(Exponent)) : null;

    public int CompareTo(Exact other)
    {
        var (left, right, _) = Align(other);
        return left.CompareTo(right);
    }

    /// <summary>In plain digits, with no exponent.</summary>
    public override string ToString()
    {
        var digits = BigInteger.Abs(Digits).ToString(CultureInfo.InvariantCulture);
        var padded = Exponent >= 0 ? digits + new string('0', Exponent) : digits.PadLeft(Places + 1, '0');
        return (Sign < 0 ? "-" : "") + (Places > 0 ? padded.Insert(padded.Length - Places, ".") : padded);
    }

    /// <summary>The nearest decimal to numerator / denominator * 10^exponent.</summary>
    private static Exact? Fit(BigInteger numerator, BigInteger denominator, int exponent)
    {
        if (denominator.IsOne && exponent is <= 0 and >= -MostPlaces && BigInteger.Abs(numerator) < Ceiling)
        {
            return new Exact(numerator, exponent);
        }

        for (var places = MostPlaces; places >= 0; places--)
        {
            var shift = exponent + places;
            var digits = Quotient(
                numerator * Ten(Math.Max(shift, 0)),
                denominator * Ten(Math.Max(-shift, 0)),
                MidpointRounding.ToEven
            );
            if (BigInteger.Abs(digits) < Ceiling)
            {
                return new Exact(digits, -places);
            }
        }

        return null;
    }

    private static BigInteger Quotient(BigInteger numerator, BigInteger denominator, MidpointRounding mode)
    {
        var (quotient, rest) = BigInteger.DivRem(numerator, denominator);
        var againstHalf = (BigInteger.Abs(rest) * 2).CompareTo(denominator);
        var goesAway = mode switch
        {
            MidpointRounding.ToEven => againstHalf > 0 || (againstHalf == 0 && !quotient.IsEven),
            MidpointRounding.AwayFromZero => againstHalf >= 0,
            MidpointRounding.ToNegativeInfinity => rest.Sign < 0,
            MidpointRounding.ToPositiveInfinity => rest.Sign > 0,
            _ => false,
        };
        return goesAway ? quotient + rest.Sign : quotient;
    }

    private static BigInteger Ten(int power) => BigInteger.Pow(10, power);

    private (BigInteger Left, BigInteger Right, int Exponent) Align(Exact other)
    {
        var exponent = Math.Min(Exponent, other.Exponent);
        return (Digits * Ten(Exponent - exponent), other.Digits * Ten(other.Exponent - exponent), exponent);
    }

    [GeneratedRegex(@"^ *(?<sign>[+-]?)(?<whole>[0-9]*)(\.(?<fraction>[0-9]*))?([eE](?<power>[+-]?[0-9]+))? *\z")]
    private static partial Regex Numeral();
}
