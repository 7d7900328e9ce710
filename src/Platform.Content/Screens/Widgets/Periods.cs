using System.Globalization;

namespace Platform.Content;

/// <summary>The steps of a trend.</summary>
internal static class Periods
{
    /// <summary>Oldest first. Each ends where the next starts.</summary>
    public static IEnumerable<(DateOnly Start, DateOnly End)> Latest(Period period, int count, DateOnly today)
    {
        var current = period switch
        {
            Period.Day => today,
            Period.Week => today.AddDays(-(((int)today.DayOfWeek + 6) % 7)),
            Period.Month => new DateOnly(today.Year, today.Month, 1),
            _ => new DateOnly(today.Year, 1, 1),
        };
        return Enumerable.Range(1 - count, count).Select(step => (Moved(step), Moved(step + 1)));

        DateOnly Moved(int steps) =>
            period switch
            {
                Period.Day => current.AddDays(steps),
                Period.Week => current.AddDays(7 * steps),
                Period.Month => current.AddMonths(steps),
                _ => current.AddYears(steps),
            };
    }

    public static string Label(Period period, DateOnly start, CultureInfo culture) =>
        start.ToString(
            period switch
            {
                Period.Year => "yyyy",
                Period.Month => "MMM yyyy",
                _ => culture.DateTimeFormat.MonthDayPattern.Replace("MMMM", "MMM"),
            },
            culture
        );
}
