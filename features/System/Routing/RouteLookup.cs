namespace Pages;

/// <summary>Finds pages from C#.</summary>
public static class RouteLookup
{
    /// <summary>The page for a path, also through parameters or a redirect. Null when the caller can see none.</summary>
    public static async Task<Entry<Route>?> FindRouteAsync(
        this IContent content,
        string path,
        Stage stage = Stage.Published,
        string? locale = null
    ) => (await new RouteFinder(content, stage, locale).FindAsync(path))?.Route;
}
