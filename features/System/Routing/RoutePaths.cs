namespace Pages;

/// <summary>Keeps pages' paths tidy and distinct, and leaves a redirect behind when a published one changes.</summary>
internal sealed class RoutePaths : IBeforeSave<Route>
{
    public async Task BeforeSaveAsync(ISaveContext<Route> save, CancellationToken cancellationToken)
    {
        if (save.Entry.Get(route => route.Path) is not { } typed)
        {
            return;
        }

        var content = save.Content.AsSystem();
        var path = RoutePath.Parse(typed);
        if ((RoutePath.FaultIn(typed) ?? await FindClashAsync(content, save.Entry.Id, path)) is { } fault)
        {
            save.Refuse(route => route.Path, fault);
            return;
        }

        save.Change(new Patch<Route>().Set(route => route.Path, path.Text));
        if (save.GoesLive)
        {
            await MoveAsync(content, save.Entry.Ref, path.Text);
        }
    }

    /// <summary>Patterns that differ only in their parameters' names would match the same paths.</summary>
    private static async Task<string?> FindClashAsync(IContent content, string id, RoutePath path)
    {
        foreach (var stage in path.HasParameters ? Enum.GetValues<Stage>() : [])
        {
            var patterns = await content
                .Of<Route>()
                .Query(stage)
                .Where(route => route.Path.Contains(RoutePath.ParameterMark))
                .PageAsync(RouteFinder.MostPatterns);
            var others = patterns
                .Entries.Where(other => other.Id != id)
                .Select(other => other.Get(r => r.Path)!)
                .ToList();
            if (others.Find(other => RoutePath.Parse(other).Shape == path.Shape) is { } same)
            {
                return $"Another page already has '{same}', which matches the same paths.";
            }

            if (others.Count >= RouteFinder.MostPatterns)
            {
                return $"At most {RouteFinder.MostPatterns} pages can have parameters.";
            }
        }

        return null;
    }

    private static async Task MoveAsync(IContent content, Ref<Route> page, string path)
    {
        var redirects = content.Of<Redirect>();
        if (await redirects.Query().Where(redirect => redirect.From == path).FirstAsync() is { } outdated)
        {
            await redirects.DeleteAsync(outdated.Id);
        }

        var published = await content.Of<Route>().FindAsync(page.Id);
        if (published?.Get(route => route.Path) is not { } before || before == path)
        {
            return;
        }

        // It leads to the page, not to a path, so that moving again makes no chain.
        var moved = new Patch<Redirect>().Set(redirect => redirect.From, before).Set(redirect => redirect.To, page);
        if (await redirects.Query().Where(redirect => redirect.From == before).FirstAsync() is { } existing)
        {
            await redirects.UpdateAsync(existing.Id, moved);
        }
        else
        {
            await redirects.CreateAsync(moved);
        }
    }
}
