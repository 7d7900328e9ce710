using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Platform.Content;

internal static class ContentServices
{
    public const string BuiltInStore = "built-in";

    /// <summary>Adds the operations. The built-in store, under <see cref="BuiltInStore"/>, and an <see cref="ICallerSource"/> are added separately.</summary>
    public static IServiceCollection AddContent(this IServiceCollection services, ContentModel model)
    {
        foreach (var hook in model.Documents.SelectMany(type => type.Hooks))
        {
            // Through a factory, so that the host's own validation leaves a missing service for Hooks to explain.
            services.TryAddScoped(hook, provider => ActivatorUtilities.CreateInstance(provider, hook));
        }

        foreach (var kind in ActionJobs.KindsIn(model))
        {
            services.AddSingleton<IJobHandler>(provider => new ActionJobs(kind, provider));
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
            .AddScoped<ScopeBinding>()
            .AddScoped<IContent>(provider => provider.GetRequiredService<TypedContent>().Bound())
            .AddSingleton<DriverStore>()
            .AddSingleton(StoreOf)
            .AddSingleton<FeatureCalls>()
            .AddSingleton<FeatureFields>()
            .AddSingleton<Inputs>()
            .AddSingleton<Previews>()
            .AddScoped<PreviewLinks>()
            .AddSingleton<EntryConditions>()
            .AddSingleton<EntryExtras>()
            .AddSingleton<ScreenOperations>()
            .AddSingleton<WidgetData>()
            .AddSingleton<ActionSubjects>()
            .AddSingleton<ActionCalls>()
            .AddSingleton<ActionSteps>()
            .AddSingleton<ActionRunner>()
            .AddSingleton<ActionOperations>();
    }

    private static IContentStore StoreOf(IServiceProvider services)
    {
        var builtIn = services.GetRequiredKeyedService<IContentStore>(BuiltInStore);
        var drivers = services.GetRequiredService<DriverStore>();
        return drivers.HasDrivers ? new RoutingStore(builtIn, drivers) : builtIn;
    }
}
