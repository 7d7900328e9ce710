using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Platform.Media;

internal static class MediaServices
{
    public static IServiceCollection AddMedia(this IServiceCollection services, MediaSettings settings)
    {
        services.TryAddSingleton<IFileStore, DiskFileStore>();
        return services
            .AddSingleton(settings)
            .AddSingleton<Scratch>()
            .AddSingleton<ImageWork>()
            .AddSingleton<RenditionCache>()
            .AddSingleton<Renditions>()
            .AddSingleton<FileKeeper>()
            .AddSingleton<IJobHandler>(provider => provider.GetRequiredService<FileKeeper>())
            .AddSingleton<Attachments>()
            .AddSingleton<Downloads>()
            .AddSingleton<MediaLibrary>()
            .AddSingleton<IMediaLibrary>(provider => provider.GetRequiredService<MediaLibrary>());
    }
}
