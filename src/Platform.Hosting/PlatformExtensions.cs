using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;
using Platform.GraphQL;
using Platform.Media;

namespace Platform.Hosting;

/// <summary>Adds the platform to an ASP.NET Core app.</summary>
public static class PlatformExtensions
{
    /// <summary>Finds the features in the app's references and in the feature directory, and adds all services.</summary>
    /// <exception cref="StartupException">The features or the settings have mistakes. The message lists them all.</exception>
    public static IHostApplicationBuilder AddPlatform(this IHostApplicationBuilder builder)
    {
        var problems = new ModelProblems();
        var settings = new PlatformSettings(builder.Configuration, builder.Environment, problems);
        return builder.AddPlatform(
            settings,
            [.. FeatureScanner.ScanApplication(settings.FeatureDirectory, problems), .. MediaFeature.Classes],
            problems
        );
    }

    /// <summary>
    /// Maps <c>/graphql</c>, <c>/admin</c>, <c>/auth</c>, <c>/media</c>, <c>/health</c>, <c>/features</c>
    /// and, if the app embeds one, <c>/site</c>.
    /// </summary>
    public static IEndpointRouteBuilder MapPlatform(this IEndpointRouteBuilder routes)
    {
        var services = routes.ServiceProvider;
        var guard = services.GetRequiredService<RequestGuard>();
        routes
            .MapPlatformGraphQL()
            .Wrap(guard.GraphQLAsync)
            .Wrap(services.GetRequiredService<CrossOrigin>().InvokeAsync);
        AuthEndpoints.Map(routes.MapGroup("/auth").Wrap(guard.AuthAsync));
        routes.MapGet("/health", Health.ReportAsync);
        services.GetRequiredService<WebApps>().Map(routes);
        services
            .GetRequiredService<MediaEndpoints>()
            .Map(routes.MapGroup("/media").Wrap(services.GetRequiredService<CrossOrigin>().InvokeAsync));
        foreach (var (endpoint, api) in FeatureEndpoints.Map(routes, services.GetRequiredService<ContentModel>()))
        {
            // Last, since a minimal API's request delegate is only made after the ordinary conventions have run.
            endpoint.Finally(built =>
            {
                var next = built.RequestDelegate!;
                built.RequestDelegate = context => guard.FeatureAsync(context, next, api);
            });
        }

        return routes;
    }

    internal static IHostApplicationBuilder AddPlatform(
        this IHostApplicationBuilder builder,
        PlatformSettings settings,
        IEnumerable<Type> classes,
        ModelProblems problems
    )
    {
        var model = ModelAssembler.Build(
            classes,
            settings.Locales,
            problems,
            disabledFeatures: settings.DisabledFeatures
        );
        model.MediaUrl = settings.MediaUrl ?? model.MediaUrl;
        model.AttachmentBytes = settings.Media.AttachmentBytes;
        var schema = PlatformSchema.Describe(model, problems);
        AccessRuleChecks.Check(model, problems);
        problems.ThrowIfAny();

        var services = builder.Services;
        services.TryAddSingleton(TimeProvider.System);
        services
            .AddSingleton(settings)
            .AddContent(model)
            .AddRevisionStore(settings.Database, settings.Storage)
            .AddAccounts(settings)
            .AddMedia(settings.Media)
            .AddSingleton<MediaEndpoints>()
            .AddSingleton<WebApps>()
            .AddSingleton<ISite>(provider => provider.GetRequiredService<WebApps>())
            .AddSingleton<ISecrets, Secrets>()
            .AddSingleton<RequestGuard>()
            .AddSingleton<IOperationGate>(provider => provider.GetRequiredService<RequestGuard>())
            .AddSingleton<CrossOrigin>()
            .AddSingleton<AdminModules>()
            .AddSingleton<IAdminModules>(provider => provider.GetRequiredService<AdminModules>())
            .AddCors()
            .AddHostedService<Lifecycle>()
            .AddHostedService<Upkeep>()
            .AddPlatformGraphQL(schema, new GraphQLSettings(settings.PublicIntrospection));

        foreach (var feature in model.Features)
        {
            feature.Instance.ConfigureServices(services, builder.Configuration);
        }

        return builder;
    }

    /// <summary>Puts a step around endpoints, so that the app's own pipeline needs no middleware of ours.</summary>
    private static T Wrap<T>(this T endpoints, Func<HttpContext, RequestDelegate, Task> step)
        where T : IEndpointConventionBuilder
    {
        endpoints.Add(endpoint =>
        {
            var next = endpoint.RequestDelegate!;
            endpoint.RequestDelegate = context => step(context, next);
        });
        return endpoints;
    }
}
