using System.Linq.Expressions;
using Platform;

namespace Showcase;

[ContentObject("showcase.term")]
public sealed record Term
{
    public string? Name { get; init; }
    public decimal? Weight { get; init; }
    public int Count { get; init; } = 2;
    public List<int> Marks { get; init; } = [];
}

/// <summary>Its one check always fails, and carries the result of every kind of lambda as its data.</summary>
[ContentObject("showcase.calculator")]
public sealed record Calculator
{
    public bool Show { get; init; } = true;
    public decimal? X { get; init; }
    public decimal? Y { get; init; }
    public int? M { get; init; }
    public int? N { get; init; }
    public long? Big { get; init; }
    public double? Ratio { get; init; }
    public bool Flag { get; init; }
    public bool? Maybe { get; init; }
    public string? S { get; init; }
    public string? T { get; init; }
    public Slug? Slug { get; init; }
    public Tone? Tone { get; init; }
    public Tone OtherTone { get; init; } = Showcase.Tone.Loud;
    public DateOnly? From { get; init; }
    public DateOnly? To { get; init; }
    public TimeOnly? Time { get; init; }
    public DateTimeOffset? Start { get; init; }
    public DateTimeOffset? End { get; init; }
    public Term? Term { get; init; }
    public List<Term> Terms { get; init; } = [];
    public string[] Words { get; init; } = [];
    public IReadOnlyList<decimal> Numbers { get; init; } = [];
}

internal sealed class CalculatorConfiguration : EntityConfiguration<Calculator>
{
    private static readonly string[] Known = ["a", "ab", "Straße"];
    private static readonly Tone?[] Loud = [Tone.Loud, Tone.VeryLoud];

    public override void Configure(EntityBuilder<Calculator> form)
    {
        var check = form.Field(c => c.Show).Must("results", show => !show);
        Expression<Func<Calculator, object?>>[] lambdas =
        [
            .. Numbers(),
            .. Conditions(),
            .. Texts(),
            .. Dates(form),
            .. Lists(),
        ];
        foreach (var (index, lambda) in lambdas.Index())
        {
            check.WithData($"r{index}", lambda);
        }
    }

    private static Expression<Func<Calculator, object?>>[] Numbers() =>
        [
            c => c.X + c.Y,
            c => c.X - c.Y,
            c => c.X * c.Y,
            c => c.X / c.Y,
            c => c.X % c.Y,
            c => -c.X,
            c => c.X / 3 * 3,
            c => c.X * c.M / 7,
            c => c.M / c.N,
            c => c.M % c.N,
            c => c.Big / c.M,
            c => (c.M ?? 0) + (c.N ?? 1),
            c => c.X.GetValueOrDefault() + c.Y.GetValueOrDefault(5),
            c => (long?)c.X,
            c => Math.Abs(c.X ?? -1),
            c => Math.Floor(c.X!.Value),
            c => Math.Ceiling(c.X!.Value),
            c => Math.Truncate(c.X!.Value),
            c => Math.Round(c.X!.Value),
            c => Math.Round(c.X!.Value, 1),
            c => Math.Round(c.X!.Value, 1, MidpointRounding.AwayFromZero),
            c => Math.Min(c.X ?? 0, c.Y ?? 0),
            c => Math.Max(c.M ?? 0, 3),
            c => Rule.Round(c.X, 2),
            c => Rule.Pow(c.X, c.M),
            c => Rule.Pow(1 + (c.X / 1200), 240),
        ];

    private static Expression<Func<Calculator, object?>>[] Conditions() =>
        [
            c => c.X < c.Y,
            c => c.X <= c.Y,
            c => c.M > c.N,
            c => c.M >= 0,
            c => !(c.M >= 0),
            c => c.X == c.Y,
            c => c.X != c.M,
            c => c.Ratio > 0.1,
            c => c.Ratio == c.M,
            c => c.X.HasValue && !c.Flag,
            c => c.Flag || c.Maybe == true,
            c => !c.Maybe,
            c => c.Maybe ?? c.Flag,
            c => c.Flag ? c.X : c.Y,
            c => c.Tone == Tone.VeryLoud,
            c => c.Tone != null,
            c => c.Tone == c.OtherTone,
            c => c.OtherTone != Tone.Loud,
            c => Loud.Contains(c.Tone),
            c => c.Flag ? Tone.Calm : c.Tone,
            c => c.Term == null,
            c => c.Term != null && c.Term.Count > 1,
            c => c.Term!.Weight,
        ];

    private static Expression<Func<Calculator, object?>>[] Texts() =>
        [
            c => c.S == c.T,
            c => c.S + " " + c.T,
            c => $"{c.S}: {c.M} of {c.Big}",
            c => c.S ?? c.T ?? "none",
            c => string.IsNullOrEmpty(c.S),
            c => string.IsNullOrWhiteSpace(c.S),
            c => c.S!.Length,
            c => c.S!.Trim(),
            c => c.S!.ToUpperInvariant(),
            c => c.S!.ToLowerInvariant(),
            c => c.S!.Contains(c.T!),
            c => c.S!.Contains('a'),
            c => c.S!.StartsWith("ab", StringComparison.Ordinal),
            c => c.S!.EndsWith(c.T!, StringComparison.Ordinal),
            c => c.S!.Replace("a", "$&"),
            c => Rule.Digits(c.S)!.Substring(1, 2),
            c => Known.Contains(c.S),
            c => c.Slug!.Value == c.S,
            c => Rule.Matches(c.S, @"^\p{L}.$"),
            c => Rule.Mask(c.S, "(###) ##-##"),
            c => Rule.Mask(c.S, "+49 ### ####"),
        ];

    private static Expression<Func<Calculator, object?>>[] Dates(FormBuilder<Calculator> form) =>
        [
            c => c.From < c.To,
            c => c.From >= form.Context.Today,
            c => c.From == new DateOnly(2024, 2, 29),
            c => c.From!.Value.Year + c.From.Value.Month + c.From.Value.Day,
            c => c.To!.Value.DayNumber - c.From!.Value.DayNumber,
            c => c.From!.Value.AddDays(c.M!.Value),
            c => c.From!.Value.AddMonths(c.M!.Value),
            c => c.From!.Value.AddYears(c.M!.Value),
            c => Rule.YearsBetween(c.From, c.To),
            c => c.Time > new TimeOnly(9, 0),
            c => c.Start < c.End,
            c => c.Start == c.End,
            c => form.Context.Scope == Scope.Add && form.Context.Role != "viewer",
        ];

    private static Expression<Func<Calculator, object?>>[] Lists() =>
        [
            c => c.Words.Length + c.Terms.Count + c.Numbers.Count,
            c => c.Words.Contains(c.S),
            c => c.Words.Any(word => word == c.S),
            c => c.Words.All(word => word.Length > 1),
            c => c.Words.Distinct().Count(),
            c => c.Numbers.Sum(),
            c => c.Numbers.Max(),
            c => c.Numbers.Where(number => number > c.X).Select(number => number * 2),
            c => c.Terms.Sum(term => term.Weight * term.Count),
            c => c.Terms.Min(term => term.Weight),
            c => c.Terms.Exists(term => term.Weight < c.X),
            c => c.Terms.Where(term => term.Name != null).Sum(term => term.Count),
            c => c.Terms.Any(term => c.Terms.Count(other => other.Name == term.Name) > 1),
            c => c.Terms.All(term => term.Marks.All(mark => mark <= term.Count || mark == c.M)),
        ];
}
