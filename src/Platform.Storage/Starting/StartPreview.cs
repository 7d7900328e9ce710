using Microsoft.Extensions.DependencyInjection;

namespace Platform.Storage;

/// <summary>Says what a start would do to the database, and what it would find there. It writes nothing.</summary>
internal sealed class StartPreview(
    IServiceScopeFactory scopes,
    IDatabase database,
    ContentModel model,
    ConnectionPool pool,
    RevisionStore store
)
{
    private const int BatchSize = 500;

    private static readonly Statement CountByType = Statement.Of(
        "SELECT type, COUNT(*) FROM entries GROUP BY type ORDER BY type"
    );
    private static readonly Statement RanMigrations = Statement.Of("SELECT name FROM content_migrations");

    public Task<List<string>> DescribeAsync(CancellationToken cancellationToken) =>
        StorageStart.ExplainingAsync(database, async () =>
        {
            if (!await database.ExistsAsync(cancellationToken))
            {
                return ["The database does not exist, and would be created."];
            }

            await using var scope = scopes.CreateAsyncScope();
            var context = scope.ServiceProvider.GetRequiredService<PlatformDbContext>();
            if (await StorageStart.PendingMigrationsAsync(context, cancellationToken) is [_, ..] pending)
            {
                return
                [
                    $"The platform's own tables would be created or migrated ({string.Join(", ", pending)}). Content can be checked after that.",
                ];
            }

            return await pool.ReadAsync(DescribeContentAsync, cancellationToken);
        });

    private async ValueTask<List<string>> DescribeContentAsync(Connection connection)
    {
        var lines = new List<string>();
        var stored = (
            await connection.QueryAsync(CountByType, [], row => (Type: row.GetString(0), Count: row.GetInt64(1)))
        ).ToList();
        foreach (
            var (name, count) in stored.Where(entries => model.FindStored(entries.Type) is not { IsDocument: true })
        )
        {
            lines.Add(
                $"{name}: no feature declares this type. Its {ContentFindings.Entries(count)} would be kept. "
                    + $"If it was renamed, declare RenamedFrom(\"{name}\")."
            );
        }

        foreach (var layout in store.Layouts.All)
        {
            var names = stored.Where(entries => layout.Type.IsOrWas(entries.Type)).ToDictionary();
            lines.AddRange(
                (await DescribeTypeAsync(connection, layout, names)).Select(line => $"{layout.Type.Name}: {line}")
            );
        }

        var ran = await connection.QueryAsync(RanMigrations, [], row => row.GetString(0));
        lines.AddRange(
            model
                .Migrations.Where(migration => !ran.Contains(migration.Name))
                .Select(migration => $"{migration.Type.Name}: the migration {migration.Name} would run.")
        );
        return lines;
    }

    private async Task<List<string>> DescribeTypeAsync(
        Connection connection,
        TableLayout layout,
        Dictionary<string, long> stored
    )
    {
        var type = layout.Type;
        var lines = stored
            .Keys.Where(name => name != type.Name)
            .Select(name => $"it would be renamed from {name}.")
            .ToList();
        var state = await QueryTableState.FindAsync(connection, stored.Keys.FirstOrDefault() ?? type.Name);
        lines.AddRange(state is null ? [] : FieldSummary.Changes(state.Fields, type));
        if (state is not { FilledThrough: null } || !await state.IsForAsync(connection, database, layout))
        {
            lines.Add($"its query tables would be built, from {ContentFindings.Entries(stored.Values.Sum())}.");
        }

        var findings = new ContentFindings(type, model.Locales);
        var states = new EntryStates(store.Revisions, connection);
        foreach (var name in stored.Keys)
        {
            long after = 0;
            while (await states.ScanAsync(type, name, after, BatchSize) is [.., var last] batch)
            {
                batch.ForEach(findings.Observe);
                after = EntryIds.Parse(last.Id);
            }
        }

        return [.. lines, .. findings.Lines()];
    }
}
