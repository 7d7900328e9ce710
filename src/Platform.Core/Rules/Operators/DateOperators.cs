using System.Globalization;

namespace Platform.Rules;

internal static class DateOperators
{
    private const string Format = "yyyy-MM-dd";

    public static void AddTo(Operators operators)
    {
        operators.Add("year", Part(date => date.Year));
        operators.Add("month", Part(date => date.Month));
        operators.Add("day", Part(date => date.Day));
        operators.Add("dayNumber", Part(date => date.DayNumber));
        operators.Add("addDays", Shift((date, days) => date.AddDays(days)));
        operators.Add("addMonths", Shift((date, months) => date.AddMonths(months)));
        operators.Add("addYears", Shift((date, years) => date.AddYears(years)));
        operators.Add<string>("instant", text => ToInstant(text));
        operators.Add("yearsBetween", values =>
            values is [var from, var to] && Rule.YearsBetween(ToDate(from), ToDate(to)) is { } years
                ? Exact.Of(years)
                : null
        );
    }

    public static DateOnly? ToDate(object? value) =>
        DateOnly.TryParseExact(value as string, Format, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? date
            : null;

    public static Exact? ToInstant(string text) =>
        text is [.., 'Z']
        && DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.None, out var instant)
            ? Exact.Scaled((instant - DateTimeOffset.UnixEpoch).Ticks, places: 7)
            : null;

    private static Func<object?[], object?> Part(Func<DateOnly, int> read) =>
        values => ToDate(values.FirstOrDefault()) is { } date ? Exact.Of(read(date)) : null;

    private static Func<object?[], object?> Shift(Func<DateOnly, int, DateOnly> shift) =>
        values =>
        {
            if (values is not [var start, Exact given] || given.ToInt(-int.MaxValue, int.MaxValue) is not { } count)
            {
                return null;
            }

            try
            {
                return ToDate(start) is { } date
                    ? shift(date, count).ToString(Format, CultureInfo.InvariantCulture)
                    : null;
            }
            catch (ArgumentOutOfRangeException)
            {
                return null;
            }
        };
}
