using System.Data.Common;
using Microsoft.Extensions.DependencyInjection;

namespace Platform.Storage;

/// <summary>Makes storage ready for the model: migrations first, then query tables.</summary>
internal sealed class StorageStart(
    IServiceScopeFactory scopes,
    IDatabase database,
    QueuedWriter writer,
    QueryTableBuilder tables,
    EntryIds ids
)
{
    private static readonly Statement LastId = Statement.Of("SELECT COALESCE(MAX(id), 0) FROM entries");

    public async Task RunAsync(CancellationToken cancellationToken)
    {
        try
        {
            await using var scope = scopes.CreateAsyncScope();
            await database.MigrateAsync(
                scope.ServiceProvider.GetRequiredService<PlatformDbContext>(),
                cancellationToken
            );
            ids.ContinueAfter(
                await writer.RunAsync(connection => connection.NumberAsync(LastId).AsTask(), cancellationToken)
            );
            await tables.BuildAsync(cancellationToken);
        }
        catch (Exception error)
            when (error.GetBaseException() is DbException cause && database.Explain(cause) is { } explanation)
        {
            throw new StartupException(explanation, error);
        }
    }
}
