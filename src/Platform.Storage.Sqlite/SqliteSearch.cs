using Platform.Content;

namespace Platform.Storage.Sqlite;

/// <summary>FTS5. Its ascii tokenizer splits at spaces and leaves every other character of our terms alone.</summary>
internal sealed class SqliteSearch : ISearchDialect
{
    public IEnumerable<string> Create(string table) =>
        [$"CREATE VIRTUAL TABLE \"{table}\" USING fts5(title, other, entry UNINDEXED, tokenize = 'ascii')"];

    public string Insert(string table) =>
        $"INSERT INTO \"{table}\" (rowid, entry, title, other) VALUES (@p0, @p1, @p2, @p3)";

    public string Delete(string table) => $"DELETE FROM \"{table}\" WHERE rowid = @p0";

    // The offset keeps SQLite from folding this into the outer query, where it might run the search again for each row.
    public string Hits(string table) =>
        $$"""
            SELECT entry AS "Entry", rowid AS "Revision", CAST(bm25("{{table}}", 8.0, 1.0) * -1e12 AS INTEGER) AS "Rank"
            FROM "{{table}}" WHERE "{{table}}" MATCH {0} LIMIT -1 OFFSET 0
            """;

    public object[] Document(IReadOnlyList<string> titleTerms, IReadOnlyList<string> otherTerms) =>
        [string.Join(' ', titleTerms), string.Join(' ', otherTerms)];

    public string Query(IEnumerable<IEnumerable<SearchTerm>> groups) =>
        string.Join(" AND ", groups.Select(terms => $"({string.Join(" OR ", terms.Select(Quote))})"));

    private static string Quote(SearchTerm term) => term.IsPrefix ? $"\"{term.Text}\"*" : $"\"{term.Text}\"";
}
