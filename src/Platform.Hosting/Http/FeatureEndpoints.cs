using Microsoft.AspNetCore.Routing;

namespace Platform.Hosting;

/// <summary>Maps the HTTP endpoints that features add.</summary>
internal static class FeatureEndpoints
{
    public static IEnumerable<(RouteHandlerBuilder Endpoint, ApiModel Api)> Map(
        IEndpointRouteBuilder routes,
        ContentModel model
    )
    {
        var mapped = new List<(RouteHandlerBuilder, ApiModel)>();
        foreach (var feature in model.Features)
        {
            foreach (var api in feature.Described.Api.Where(api => api.Kind == ApiKind.Endpoint))
            {
                try
                {
                    // Read now, or one faulty handler would fail every request once routing first builds its table.
                    RequestDelegateFactory.InferMetadata(
                        api.Code.Method,
                        new RequestDelegateFactoryOptions
                        {
                            ServiceProvider = routes.ServiceProvider,
                            DisableInferBodyFromParameters = api.HttpMethod is "GET" or "DELETE" or "HEAD",
                        }
                    );
                    mapped.Add(
                        (
                            routes.MapMethods(
                                $"/features/{feature.Name}/{api.Name.TrimStart('/')}",
                                [api.HttpMethod!],
                                api.Code
                            ),
                            api
                        )
                    );
                }
                catch (Exception error)
                    when (error
                            is InvalidOperationException
                                or Microsoft.AspNetCore.Routing.Patterns.RoutePatternException
                    )
                {
                    var problem = new ModelProblem(
                        feature.Name,
                        null,
                        null,
                        $"The endpoint '{api.Name}' cannot be mapped: {error.Message}",
                        "Mend its pattern or its handler's parameters."
                    );
                    throw new StartupException(problem.ToString(), error);
                }
            }
        }

        return mapped;
    }
}
