namespace Pages;

/// <summary>Pages, and the items, actions and conditions that every site needs.</summary>
public sealed class SystemFeature : Feature
{
    /// <inheritdoc />
    public override void Describe(FeatureBuilder feature) =>
        feature
            .Title("Site")
            .Description("Pages, and the items, actions and conditions that every site needs.")
            .Icon("world")
            .Query("route", RouteLookup.FindRouteAsync, api =>
                api.Anonymous().Description("The page for a path, also through parameters or a redirect.")
            )
            .Query("routeMatch", MatchAsync, api =>
                api.Anonymous().Description("The page for a path, with its parameters and where it has moved to.")
            );

    private static async Task<RouteMatch?> MatchAsync(
        IContent content,
        string path,
        Stage stage = Stage.Published,
        string? locale = null
    )
    {
        if (await new RouteFinder(content, stage, locale).FindAsync(path) is not { } found)
        {
            return null;
        }

        return new RouteMatch
        {
            Route = found.Route.Ref,
            Parameters = [.. found.Parameters.Select(pair => new RouteParameter(pair.Key, pair.Value))],
            RedirectTo = found.RedirectTo,
        };
    }
}
