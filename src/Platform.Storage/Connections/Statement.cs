using System.Text.RegularExpressions;

namespace Platform.Storage;

/// <summary>SQL that is prepared once on each connection. Each parameter takes the value at its position in a list.</summary>
internal sealed partial class Statement(string sql, IReadOnlyList<(string Name, int Position)> parameters)
{
    public string Sql { get; } = sql;

    public IReadOnlyList<(string Name, int Position)> Parameters { get; } = parameters;

    /// <summary>Takes SQL whose parameters are written <c>@p0</c>, <c>@p1</c> and so on.</summary>
    public static Statement Of(string sql)
    {
        var names = Parameter().Matches(sql).Select(match => match.Value).Distinct();
        return new Statement(sql, [.. names.Select(name => (name, int.Parse(name[2..], provider: null)))]);
    }

    public static string Placeholders(int count) =>
        string.Join(", ", Enumerable.Range(0, count).Select(index => $"@p{index}"));

    [GeneratedRegex(@"@p\d+")]
    private static partial Regex Parameter();
}
