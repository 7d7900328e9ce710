namespace Platform.Storage;

/// <summary>Which query tables a type has, and how far they are filled.</summary>
/// <param name="Name">The main table's name.</param>
/// <param name="FilledThrough">The last entry that has been filled in, or null once all are.</param>
/// <param name="Fields">The <see cref="FieldSummary"/> that they were built for.</param>
internal sealed record QueryTableState(string Name, long? FilledThrough, string Fields)
{
    private static readonly Statement Find = Statement.Of(
        "SELECT name, filled_through, fields FROM query_tables WHERE type = @p0"
    );
    private static readonly Statement Forget = Statement.Of("DELETE FROM query_tables WHERE type = @p0");

    private static readonly Statement Save = Statement.Of(
        """
        INSERT INTO query_tables (type, name, filled_through, fields) VALUES (@p0, @p1, @p2, @p3)
        ON CONFLICT (type) DO UPDATE SET name = excluded.name, filled_through = excluded.filled_through, fields = excluded.fields
        """
    );

    public static async Task<QueryTableState?> FindAsync(Connection connection, string type) =>
        (
            await connection.QueryAsync(Find, [type], row => new QueryTableState(
                row.GetString(0),
                row.NumberOrNull(1),
                row.GetString(2)
            ))
        ).FirstOrDefault();

    public static async Task DropAsync(Connection connection, string type)
    {
        if (await FindAsync(connection, type) is { } state)
        {
            await DropTablesAsync(connection, state.Name);
            await connection.ExecuteAsync(Forget, type);
        }
    }

    public static async Task DropTablesAsync(Connection connection, string mainTable)
    {
        foreach (var table in TableLayout.TablesOf(mainTable))
        {
            await connection.ExecuteAsync(Statement.Of($"DROP TABLE IF EXISTS \"{table}\""));
        }
    }

    public ValueTask SaveAsync(Connection connection, string type) =>
        connection.ExecuteAsync(Save, type, Name, FilledThrough, Fields);

    /// <summary>Whether the tables were made for this layout, and are all still there.</summary>
    public async Task<bool> IsForAsync(Connection connection, IDatabase database, TableLayout layout)
    {
        var isWhole = Name == layout.MainTable;
        foreach (var table in TableLayout.TablesOf(Name))
        {
            isWhole = isWhole && await connection.NumberAsync(database.CountTables, table) == 1;
        }

        return isWhole;
    }
}
