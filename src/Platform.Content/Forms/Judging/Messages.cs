using System.Globalization;
using Platform.Fields;
using Platform.Rules;

namespace Platform.Content;

/// <summary>How a culture writes numbers and dates. Clients are given it, so that their messages match ours to the letter.</summary>
internal sealed record ValueFormat(string Decimal, string Group, string Date)
{
    private const int UngroupedDigits = 4;

    public static ValueFormat Of(CultureInfo culture)
    {
        var dates = culture.DateTimeFormat;
        string[] parts = ["dd", "MM", "yyyy"];
        var ordered = parts.OrderBy(part => dates.ShortDatePattern.IndexOf(part[0]));
        var numbers = culture.NumberFormat;
        return new(
            numbers.NumberDecimalSeparator,
            numbers.NumberGroupSeparator,
            string.Join(dates.DateSeparator, ordered)
        );
    }

    public string Write(object? value) =>
        value switch
        {
            Exact number => Write(number),
            string text when DateOperators.ToDate(text) is not null => Date.Replace("yyyy", text[..4])
                .Replace("MM", text[5..7])
                .Replace("dd", text[8..]),
            IReadOnlyList<object?> items => string.Join(", ", items.Select(Write)),
            _ => RuleValues.ToText(value),
        };

    private string Write(Exact number)
    {
        var parts = number.ToString().TrimStart('-').Split('.');
        if (parts[0].Length > UngroupedDigits)
        {
            for (var position = parts[0].Length - 3; position > 0; position -= 3)
            {
                parts[0] = parts[0].Insert(position, Group);
            }
        }

        return (number.Sign < 0 ? "-" : "") + string.Join(Decimal, parts);
    }
}

/// <summary>Words the errors of a form.</summary>
internal static class Messages
{
    public const string ForOne = ".one";

    public static string KeyOf(CheckRule check, Texts texts)
    {
        var isWordedByCode = check.HasOwnCode && texts.FindMessage(check.Code) is not null;
        return check.Message ?? (isWordedByCode ? check.Code : check.StockMessage ?? check.Code);
    }

    public static FieldError Error(FormNode node, string code, string key, string? chosen, RuleObject data)
    {
        var use = node.Pass.Use;
        var isLocalized = node.Localized() is not null && use.Engine.Model.Locales.All.Count > 1;
        return new FieldError(node.Path, code, Word(use.Texts, key, chosen, data, node.Label))
        {
            Data = data.Count > 0 ? RuleValues.ToJson(data).ToElement() : null,
            Locale = isLocalized ? node.Pass.Locale.Code : null,
        };
    }

    public static FieldError Error(FormNode node, string code) => Error(node, code, code, chosen: null, []);

    public static string Word(Texts texts, string key, string? chosen, RuleObject data, Func<string> label)
    {
        var singular = Exact.Of(1).Equals(data.Get("limit")) ? texts.FindMessage(key + ForOne) : null;
        var format = ValueFormat.Of(texts.Culture);
        return Texts.Fill(singular ?? texts.Template(chosen, key), name => name switch
            {
                _ when data.ContainsKey(name) => format.Write(data[name]),
                "label" => label(),
                _ => null,
            });
    }
}
