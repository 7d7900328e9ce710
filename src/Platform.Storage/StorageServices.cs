using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Platform.Storage;

internal static class StorageServices
{
    public static IServiceCollection AddRevisionStore(
        this IServiceCollection services,
        IDatabase database,
        StorageSettings settings
    )
    {
        services.AddDbContext<PlatformDbContext>(database.Configure);
        return services
            .AddSingleton(database)
            .AddSingleton(settings)
            .AddSingleton<WriteGate>()
            .AddSingleton<ConnectionPool>()
            .AddSingleton<QueuedWriter>()
            .AddSingleton<EntryIds>()
            .AddSingleton(new RevisionCache(settings.RevisionCacheBytes))
            .AddSingleton<RevisionLoader>()
            .AddSingleton<TableLayouts>()
            .AddSingleton<QueryTableModel>()
            .AddSingleton<QueryTableBuilder>()
            .AddSingleton<ShapeTranslator>()
            .AddSingleton<StorageStart>()
            .AddSingleton<StartPreview>()
            .AddSingleton<JobRunner>()
            .AddSingleton<ChangeLog>()
            .AddSingleton<IChangeLog>(provider => provider.GetRequiredService<ChangeLog>())
            .AddSingleton<RevisionStore>()
            .AddSingleton<IActionRuns, ActionRuns>()
            .AddKeyedSingleton<IContentStore>(ContentServices.BuiltInStore, (provider, _) =>
                provider.GetRequiredService<RevisionStore>()
            );
    }
}
