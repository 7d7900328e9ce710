using Platform.Rules;
using Items = System.Collections.Generic.IReadOnlyList<object?>;

namespace Platform.Checks;

/// <summary>The built-in checks. As in JSON Schema, a value of a type that a keyword is not about passes it.</summary>
internal static class Keywords
{
    public const string Required = "required";
    public const string Rule = "rule";
    public const string MinLength = "minLength";
    public const string MaxLength = "maxLength";
    public const string Pattern = "pattern";
    public const string Format = "format";
    public const string Enum = "enum";
    public const string Const = "const";
    public const string Minimum = "minimum";
    public const string Maximum = "maximum";
    public const string ExclusiveMinimum = "exclusiveMinimum";
    public const string ExclusiveMaximum = "exclusiveMaximum";
    public const string MultipleOf = "multipleOf";
    public const string Precision = "precision";
    public const string MinItems = "minItems";
    public const string MaxItems = "maxItems";
    public const string UniqueItems = "uniqueItems";

    public static bool Holds(string keyword, object? argument, object? value) =>
        (keyword, argument, value) switch
        {
            (Required, _, _) => !RuleValues.IsEmpty(value) && !(value is string text && text.IsWhiteSpace()),
            (Rule, _, _) => RuleValues.IsTruthy(argument),
            (Const, _, _) => RuleValues.AreEqual(argument, value),
            (Enum, Items allowed, _) => allowed.Contains(value, RuleValues.Comparer),
            (Pattern, string pattern, string text) => PortablePattern.Of(pattern).IsMatch(text),
            (Format, string format, string text) => TextFormats.Accepts(format, text),
            (MinLength or MinItems, _, _) => Order(SizeOf(keyword, value), argument) is null or >= 0,
            (MaxLength or MaxItems, _, _) => Order(SizeOf(keyword, value), argument) is null or <= 0,
            (Minimum, _, _) => Order(value, argument) is null or >= 0,
            (Maximum, _, _) => Order(value, argument) is null or <= 0,
            (ExclusiveMinimum, _, _) => Order(value, argument) is null or > 0,
            (ExclusiveMaximum, _, _) => Order(value, argument) is null or < 0,
            (MultipleOf, Exact step, Exact number) => number.IsMultipleOf(step),
            (Precision, Exact places, Exact number) => Exact.Of(number.Places).CompareTo(places) <= 0,
            (UniqueItems, true, Items items) => items.Distinct(RuleValues.Comparer).Count() == items.Count,
            _ => true,
        };

    public static bool IsBound(string keyword) => keyword is Minimum or Maximum or ExclusiveMinimum or ExclusiveMaximum;

    /// <summary>Whether a field that has no value is checked at all.</summary>
    public static bool JudgesEmpty(string keyword) => keyword is Required or MinItems or Const;

    /// <summary>The others ask for something that an unfinished draft may still lack.</summary>
    public static bool JudgesDrafts(string keyword) => !JudgesEmpty(keyword) && keyword is not (MinLength or Rule);

    public static RuleObject DataOf(string keyword, object? argument, object? value) =>
        keyword switch
        {
            Required or Rule or UniqueItems => [],
            Pattern or Format or Enum or Const => new() { ["expected"] = argument },
            MinLength or MaxLength or MinItems or MaxItems => new()
            {
                ["limit"] = argument,
                ["actual"] = SizeOf(keyword, value),
            },
            _ => new() { ["limit"] = argument },
        };

    private static Exact? SizeOf(string keyword, object? value) =>
        (keyword, value) switch
        {
            (MinLength or MaxLength, string text) => Exact.Of(CodePointsIn(text)),
            (MinItems or MaxItems, Items items) => Exact.Of(items.Count),
            _ => null,
        };

    private static int CodePointsIn(string text) =>
        text.AsSpan().ContainsAnyInRange('\uDC00', '\uDFFF')
            ? text.Length - text.Count(char.IsLowSurrogate)
            : text.Length;

    private static int? Order(object? value, object? bound) =>
        (value, bound) switch
        {
            (Exact number, Exact limit) => number.CompareTo(limit),
            (string text, string limit) when text.EndsWith('Z') => Order(
                DateOperators.ToInstant(text),
                DateOperators.ToInstant(limit)
            ),
            (string text, string limit) => string.CompareOrdinal(text, limit),
            _ => null,
        };
}
