using Microsoft.Extensions.Logging;

namespace Platform.Storage;

/// <summary>
/// Builds the query tables that are missing or were made for another model, from the revisions. Progress is stored with
/// each batch, so a rebuild resumes after a crash. Tables of absent types are left alone.
/// </summary>
internal sealed class QueryTableBuilder(
    ContentModel content,
    QueryTableModel model,
    IDatabase database,
    QueuedWriter writer,
    RevisionStore store,
    ILogger<QueryTableBuilder> logger
)
{
    private const int BatchSize = 250;
    private const int ReportEvery = 20 * BatchSize;

    private static readonly Statement CountAfter = Statement.Of(
        "SELECT COUNT(*) FROM entries WHERE type = @p0 AND id > @p1"
    );

    public async Task BuildAsync(CancellationToken cancellationToken)
    {
        foreach (var layout in store.Layouts.All)
        {
            var state = await writer.RunAsync(connection => EnsureTablesAsync(connection, layout), cancellationToken);
            var filled = state.FilledThrough is null ? 0 : await FillAsync(layout, state, cancellationToken);
            await OptimiseAsync(layout, wasJustFilled: filled >= BatchSize, cancellationToken);
        }
    }

    public async Task OptimiseAsync(CancellationToken cancellationToken)
    {
        foreach (var layout in store.Layouts.All)
        {
            await OptimiseAsync(layout, wasJustFilled: false, cancellationToken);
        }
    }

    private Task<bool> OptimiseAsync(TableLayout layout, bool wasJustFilled, CancellationToken cancellationToken) =>
        writer.RunAsync(
            async connection =>
            {
                await database.OptimiseAsync(connection, layout, wasJustFilled);
                return true;
            },
            cancellationToken
        );

    private async Task<QueryTableState> EnsureTablesAsync(Connection connection, TableLayout layout)
    {
        var type = layout.Type;
        var state = await QueryTableState.FindAsync(connection, type.Name);
        if (state is not null && await state.IsForAsync(connection, database, layout))
        {
            return state;
        }

        await QueryTableState.DropAsync(connection, type.Name);
        await QueryTableState.DropTablesAsync(connection, layout.MainTable);
        foreach (var sql in model.CreateStatements(layout).Concat(database.Search.Create(layout.SearchTable)))
        {
            await connection.ExecuteAsync(Statement.Of(sql));
        }

        state = new QueryTableState(layout.MainTable, FilledThrough: 0, FieldSummary.Of(type));
        await state.SaveAsync(connection, type.Name);
        return state;
    }

    private async Task<long> FillAsync(TableLayout layout, QueryTableState state, CancellationToken cancellationToken)
    {
        var type = layout.Type;
        var findings = new ContentFindings(type, content.Locales);
        var total = await writer.RunAsync(
            connection => connection.NumberAsync(CountAfter, type.Name, state.FilledThrough).AsTask(),
            cancellationToken
        );
        long done = 0;
        while (state.FilledThrough is { } after)
        {
            (state, var count) = await writer.RunAsync(
                connection => FillBatchAsync(connection, after),
                cancellationToken
            );
            done += count;
            if (count > 0 && (done % ReportEvery == 0 || done == total))
            {
                logger.LogInformation(
                    "Rebuilding the query tables of {Type}: {Done} of {Total} entries.",
                    type.Name,
                    done,
                    total
                );
            }
        }

        foreach (var line in findings.Lines())
        {
            logger.LogWarning("{Type}: {Finding}", type.Name, line);
        }

        return done;

        async Task<(QueryTableState, int)> FillBatchAsync(Connection connection, long after)
        {
            var entries = await new EntryStates(store.Revisions, connection).ScanAsync(
                type,
                type.Name,
                after,
                BatchSize
            );
            foreach (var entry in entries)
            {
                findings.Observe(entry);
                await layout.Rows.ReplaceAsync(connection, EntryIds.Parse(entry.Id), before: null, entry);
            }

            var next = state with { FilledThrough = entries.Count < BatchSize ? null : EntryIds.Parse(entries[^1].Id) };
            await next.SaveAsync(connection, type.Name);
            return (next, entries.Count);
        }
    }
}
