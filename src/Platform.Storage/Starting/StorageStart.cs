using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Platform.Storage;

/// <summary>Makes storage ready for the model, one process at a time.</summary>
internal sealed class StorageStart(
    IServiceScopeFactory scopes,
    IDatabase database,
    ContentModel model,
    QueuedWriter writer,
    QueryTableBuilder tables,
    ILogger<StorageStart> logger
)
{
    private static readonly Statement CountEntries = Statement.Of("SELECT COUNT(*) FROM entries WHERE type = @p0");
    private static readonly Statement RenameEntries = Statement.Of("UPDATE entries SET type = @p1 WHERE type = @p0");
    private static readonly Statement RenameChanges = Statement.Of("UPDATE changes SET type = @p1 WHERE type = @p0");

    /// <summary>Turns a database that cannot be used into a line that says so.</summary>
    public static async Task<T> ExplainingAsync<T>(IDatabase database, Func<Task<T>> work)
    {
        try
        {
            return await work();
        }
        catch (Exception error)
            when (error is not StartupException
                && Causes(error).OfType<DbException>().Select(database.Explain).FirstOrDefault() is { } explanation
            )
        {
            throw new StartupException(explanation, error);
        }

        static IEnumerable<Exception> Causes(Exception error) =>
            error.InnerException is { } inner ? Causes(inner).Prepend(error) : [error];
    }

    public static async Task<List<string>> PendingMigrationsAsync(
        DbContext context,
        CancellationToken cancellationToken
    )
    {
        var known = context.Database.GetMigrations().ToList();
        var applied = (await context.Database.GetAppliedMigrationsAsync(cancellationToken)).ToList();
        return applied.Except(known).Any()
            ? throw new StartupException(
                "The database was written by a newer version of Platform. Run that version, or a later one."
            )
            : [.. known.Except(applied)];
    }

    public Task RunAsync(CancellationToken cancellationToken) => ExplainingAsync(database, async () =>
        {
            await using var starting = await LockAsync(cancellationToken);
            await using var scope = scopes.CreateAsyncScope();
            var context = scope.ServiceProvider.GetRequiredService<PlatformDbContext>();
            if (await PendingMigrationsAsync(context, cancellationToken) is [_, ..])
            {
                await database.MigrateAsync(context, cancellationToken);
            }

            // A rename hides entries from the release before, so it must not outlive a migration that fails.
            var migrator = scope.ServiceProvider.GetRequiredService<MigrationRunner>();
            var mustBeWhole =
                model.Migrations.Count > 0 && await writer.RunAsync(RenamesAsync, cancellationToken) is [_, ..];
            return await (
                mustBeWhole
                    ? writer.RunAsync(_ => AdaptAsync(migrator, cancellationToken), cancellationToken)
                    : AdaptAsync(migrator, cancellationToken)
            );
        });

    private async Task<bool> AdaptAsync(MigrationRunner migrator, CancellationToken cancellationToken)
    {
        var renames = await writer.RunAsync(RenameTypesAsync, cancellationToken);
        await tables.BuildAsync(cancellationToken);
        var migrations = await migrator.RunAsync(cancellationToken);
        renames.ForEach(rename =>
            logger.LogInformation("Renamed the type {Former} to {Type}.", rename.Former, rename.Name)
        );
        migrations.ForEach(name => logger.LogInformation("Ran the migration {Name}.", name));
        return true;
    }

    /// <summary>Waits for as long as it takes: the other process may be rebuilding a large table.</summary>
    private async Task<IAsyncDisposable> LockAsync(CancellationToken cancellationToken)
    {
        for (var attempt = 1; ; attempt++)
        {
            if (await database.TryLockStartAsync(cancellationToken) is { } held)
            {
                return held;
            }

            if (attempt % 100 == 10)
            {
                logger.LogInformation("Waiting for another process that is starting on the same database.");
            }

            await Task.Delay(TimeSpan.FromMilliseconds(100), cancellationToken);
        }
    }

    private async Task<List<(string Former, string Name)>> RenamesAsync(Connection connection)
    {
        var pending = new List<(string, string)>();
        foreach (
            var (former, name) in model.Documents.SelectMany(type =>
                type.FormerNames.Select(former => (former, type.Name))
            )
        )
        {
            if (await connection.NumberAsync(CountEntries, former) > 0)
            {
                pending.Add((former, name));
            }
        }

        return pending;
    }

    private async Task<List<(string Former, string Name)>> RenameTypesAsync(Connection connection)
    {
        var renames = await RenamesAsync(connection);
        foreach (var (former, name) in renames)
        {
            await connection.ExecuteAsync(RenameEntries, former, name);
            await connection.ExecuteAsync(RenameChanges, former, name);
            await QueryTableState.DropAsync(connection, former);
            await QueryTableState.DropAsync(connection, name);
        }

        return renames;
    }
}
