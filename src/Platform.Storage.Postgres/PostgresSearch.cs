using Platform.Content;

namespace Platform.Storage.Postgres;

/// <summary>A tsvector with a GIN index. Vectors and queries are written out and cast, so no parser or dictionary has a say.</summary>
internal sealed class PostgresSearch : ISearchDialect
{
    private const int LastPosition = 16_383;

    public IEnumerable<string> Create(string table) =>
        [
            $"CREATE TABLE \"{table}\" (revision bigint PRIMARY KEY, entry bigint NOT NULL, terms tsvector NOT NULL)",
            $"CREATE INDEX \"{table}_i\" ON \"{table}\" USING gin (terms)",
        ];

    public string Insert(string table) =>
        $"INSERT INTO \"{table}\" (revision, entry, terms) VALUES (@p0, @p1, CAST(@p2 AS tsvector))";

    public string Delete(string table) => $"DELETE FROM \"{table}\" WHERE revision = @p0";

    public string Hits(string table) =>
        $$"""
            SELECT entry AS "Entry", revision AS "Revision", CAST(ts_rank(terms, CAST({0} AS tsquery), 1) * 1e12 AS bigint) AS "Rank"
            FROM "{{table}}" WHERE terms @@ CAST({0} AS tsquery)
            """;

    public object[] Document(IReadOnlyList<string> titleTerms, IReadOnlyList<string> otherTerms)
    {
        var lexemes = titleTerms
            .Concat(otherTerms)
            .Select(
                (term, index) => $"'{term}':{Math.Min(index + 1, LastPosition)}{(index < titleTerms.Count ? "A" : "")}"
            );
        return [string.Join(' ', lexemes)];
    }

    public string Query(IEnumerable<IEnumerable<SearchTerm>> groups) =>
        string.Join(" & ", groups.Select(terms => $"({string.Join(" | ", terms.Select(Quote))})"));

    private static string Quote(SearchTerm term) => term.IsPrefix ? $"'{term.Text}':*" : $"'{term.Text}'";
}
