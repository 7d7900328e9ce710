using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Platform.Storage;

internal static class StorageServices
{
    /// <summary>Adds the revision store. An <see cref="IDatabase"/> is added separately.</summary>
    public static IServiceCollection AddRevisionStore(this IServiceCollection services, long cacheBytes)
    {
        services.AddDbContext<PlatformDbContext>(
            (provider, options) => provider.GetRequiredService<IDatabase>().Configure(options)
        );
        return services
            .AddSingleton<WriteGate>()
            .AddSingleton<ConnectionPool>()
            .AddSingleton<QueuedWriter>()
            .AddSingleton<EntryIds>()
            .AddSingleton(new RevisionCache(cacheBytes))
            .AddSingleton<RevisionLoader>()
            .AddSingleton<TableLayouts>()
            .AddSingleton<QueryTableModel>()
            .AddSingleton<QueryTableBuilder>()
            .AddSingleton<ShapeTranslator>()
            .AddSingleton<StorageStart>()
            .AddSingleton<RevisionStore>()
            .AddSingleton<IContentStore>(provider => provider.GetRequiredService<RevisionStore>());
    }
}
