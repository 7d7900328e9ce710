namespace Pages;

internal sealed record FoundRoute(Entry<Route> Route, Dictionary<string, string> Parameters, string? RedirectTo);

/// <summary>Finds a path's page: by its very path, then by a redirect, and then by the closest pattern of either.</summary>
internal sealed class RouteFinder(IContent content, Stage stage, string? locale)
{
    /// <summary>How many pages, and how many redirects, may have parameters.</summary>
    public const int MostPatterns = 500;

    private const int LongestRequest = 2_000;

    private IEntryQuery<Route> Routes => content.Of<Route>().Query(stage, locale);

    // A redirect gives nothing away: it only counts when the caller can see its page.
    private IEntryQuery<Redirect> Redirects => content.AsSystem().Of<Redirect>().Query();

    public async Task<FoundRoute?> FindAsync(string requested)
    {
        var path = RoutePath.Parse(requested);
        var text = path.Text;
        if (text.Length > LongestRequest || text.Any(char.IsControl))
        {
            return null;
        }

        if (await Routes.Where(route => route.Path == text).FirstAsync() is { } exact)
        {
            return new FoundRoute(exact, PathOf(exact).Match(path) ?? [], RedirectTo: null);
        }

        return await FollowAsync(await Redirects.Where(redirect => redirect.From == text).FirstAsync(), path)
            ?? await FindByPatternAsync(path);
    }

    private async Task<FoundRoute?> FindByPatternAsync(RoutePath path)
    {
        var routes = Routes.Where(route => route.Path.Contains(RoutePath.ParameterMark));
        var redirects = Redirects.Where(redirect => redirect.From.Contains(RoutePath.ParameterMark));
        var page = Best(await routes.PageAsync(MostPatterns), PathOf, path);
        var moved = Best(await redirects.PageAsync(MostPatterns), PathOf, path);

        // A page that takes every path must not swallow those that have moved.
        var isMovedCloser =
            moved is not null
            && (page is null || string.CompareOrdinal(PathOf(moved).Vagueness, PathOf(page).Vagueness) < 0);
        return await FollowAsync(isMovedCloser ? moved : null, path)
            ?? (page is null ? null : new FoundRoute(page, PathOf(page).Match(path)!, RedirectTo: null));
    }

    private async Task<FoundRoute?> FollowAsync(Entry<Redirect>? redirect, RoutePath path)
    {
        if (
            redirect is null
            || await content.Of<Route>().FindAsync(redirect.Value.To.Id, stage, locale) is not { } route
        )
        {
            return null;
        }

        var pattern = PathOf(route);
        return pattern.Fill(PathOf(redirect).Match(path) ?? []) is { } moved
            ? new FoundRoute(route, pattern.Match(RoutePath.Parse(moved)) ?? [], moved)
            : null;
    }

    private static Entry<T>? Best<T>(Page<T> candidates, Func<Entry<T>, RoutePath> patternOf, RoutePath path)
        where T : class =>
        candidates
            .Entries.Where(entry => patternOf(entry).Match(path) is not null)
            .MinBy(entry => patternOf(entry).Vagueness, StringComparer.Ordinal);

    private static RoutePath PathOf(Entry<Route> route) => RoutePath.Parse(route.Get(r => r.Path) ?? "");

    private static RoutePath PathOf(Entry<Redirect> redirect) => RoutePath.Parse(redirect.Value.From);
}
