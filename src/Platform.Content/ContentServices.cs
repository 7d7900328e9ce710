using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Platform.Content;

internal static class ContentServices
{
    /// <summary>Adds the operations. A store and an <see cref="ICallerSource"/> are added separately.</summary>
    public static IServiceCollection AddContent(this IServiceCollection services, ContentModel model)
    {
        foreach (var hook in model.Documents.SelectMany(type => type.Hooks))
        {
            // Through a factory, so that the host's own validation leaves a missing service for Hooks to explain.
            services.TryAddScoped(hook, provider => ActivatorUtilities.CreateInstance(provider, hook));
        }

        return services
            .AddSingleton(model)
            .AddSingleton(new RevisionJson(model.Locales))
            .AddSingleton<Hooks>()
            .AddSingleton<FormEngine>()
            .AddSingleton<FormOperations>()
            .AddSingleton<Submissions>()
            .AddSingleton<WriteUnits>()
            .AddSingleton<WriteOperations>()
            .AddSingleton<TrashOperations>()
            .AddSingleton<Scheduling>()
            .AddSingleton<IJobHandler>(provider => provider.GetRequiredService<Scheduling>())
            .AddScoped<ChangeStream>()
            .AddScoped<MigrationRunner>()
            .AddScoped<TypedContent>()
            .AddScoped<IContent>(provider => provider.GetRequiredService<TypedContent>());
    }
}
