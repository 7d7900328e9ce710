using Microsoft.Extensions.Logging;

namespace Platform.Storage;

/// <summary>
/// Builds the query tables that are missing or were made for another model, from the revisions. Progress is stored with
/// each batch, so a rebuild resumes after a crash and two hosts can share one. Tables of absent types are left alone.
/// </summary>
internal sealed class QueryTableBuilder(
    TableLayouts layouts,
    QueryTableModel model,
    IDatabase database,
    QueuedWriter writer,
    RevisionStore store,
    ILogger<QueryTableBuilder> logger
)
{
    private const int BatchSize = 250;
    private const int ReportEvery = 20 * BatchSize;

    private static readonly Statement FindState = Statement.Of(
        "SELECT name, filled_through FROM query_tables WHERE type = @p0"
    );

    private static readonly Statement SaveState = Statement.Of(
        """
        INSERT INTO query_tables (type, name, filled_through) VALUES (@p0, @p1, @p2)
        ON CONFLICT (type) DO UPDATE SET name = @p1, filled_through = @p2
        """
    );

    public async Task BuildAsync(CancellationToken cancellationToken)
    {
        foreach (var layout in layouts.All)
        {
            var filled = 0;
            while (
                await writer.RunAsync(connection => FillBatchAsync(connection, layout), cancellationToken)
                    is var count
                        and > 0
            )
            {
                filled += count;
                if (filled % ReportEvery == 0 || count < BatchSize)
                {
                    logger.LogInformation(
                        "Rebuilding the query tables of {Type}: {Count} entries done.",
                        layout.Type.Name,
                        filled
                    );
                }
            }
        }

        await OptimiseAsync(cancellationToken);
    }

    public Task OptimiseAsync(CancellationToken cancellationToken) =>
        writer.RunAsync(
            async connection =>
            {
                await connection.ExecuteAsync(database.Optimise);
                return true;
            },
            cancellationToken
        );

    private async Task<int> FillBatchAsync(Connection connection, TableLayout layout)
    {
        if (await EnsureTablesAsync(connection, layout) is not { } filledThrough)
        {
            return 0;
        }

        var entries = await new EntryWriter(store, connection).ListAfterAsync(layout.Type, filledThrough, BatchSize);
        foreach (var entry in entries)
        {
            filledThrough = EntryIds.Parse(entry.Draft.EntryId);
            await layout.Rows.ReplaceAsync(connection, filledThrough, before: null, entry);
        }

        await connection.ExecuteAsync(
            SaveState,
            layout.Type.Name,
            layout.MainTable,
            entries.Count < BatchSize ? null : filledThrough
        );
        return entries.Count;
    }

    /// <summary>Answers with the entry to fill in after, or null when the tables are complete.</summary>
    private async Task<long?> EnsureTablesAsync(Connection connection, TableLayout layout)
    {
        var states = await connection.QueryAsync(FindState, [layout.Type.Name], row =>
            (Name: row.GetString(0), Through: row.NumberOrNull(1))
        );
        if (
            states is [var state]
            && state.Name == layout.MainTable
            && await connection.NumberAsync(database.CountTables, layout.MainTable) == 1
            && await connection.NumberAsync(database.CountTables, layout.ValuesTable) == 1
        )
        {
            return state.Through;
        }

        foreach (var table in states.Select(old => old.Name).Append(layout.MainTable))
        {
            await connection.ExecuteAsync(Statement.Of($"DROP TABLE IF EXISTS \"{table}\""));
            await connection.ExecuteAsync(Statement.Of($"DROP TABLE IF EXISTS \"{TableLayout.ValuesTableOf(table)}\""));
        }

        foreach (var statement in model.CreateStatements(layout))
        {
            await connection.ExecuteAsync(statement);
        }

        return 0;
    }
}
