namespace Platform.Content;

/// <summary>Finds what an action is run on, as its caller sees it.</summary>
internal sealed class ActionSubjects(
    FormEngine forms,
    IContentStore store,
    EntryConditions conditions,
    ScreenOperations screens
)
{
    private const int LongestId = 200;

    public View ViewOf(Caller caller, ActionModel action) => caller.ScreenView(action.Type, forms.Model.Locales);

    /// <summary>Refuses an entry that is missing, has changed meanwhile, or is not one that the action is enabled for.</summary>
    public async Task<StoredEntry> RequireAsync(Caller caller, ActionModel action, string id, int? expectedVersion)
    {
        await using var session = new ReadSession(store, caller, CancellationToken.None);
        var entry = await session.RequireAsync(ViewOf(caller, action), id);
        EditableEntries.RequireVersion(entry.Revision, expectedVersion);
        return (await EnabledAsync(session, action, [id])).Count > 0
            ? entry
            : throw ActionAccess.NotEnabled(action, forms.TextsFor(action.Type, caller));
    }

    /// <summary>Those of some entries that the caller may see and that the action is enabled for, by id.</summary>
    public async Task<Dictionary<string, StoredEntry>> AllowedAsync(Caller caller, ActionModel action, List<string> ids)
    {
        await using var session = new ReadSession(store, caller, CancellationToken.None);
        var entries = await session.LoadAsync(ViewOf(caller, action), await EnabledAsync(session, action, ids));
        return entries.ToDictionary(entry => entry.Id);
    }

    public async Task<EntryQuery> QueryAsync(Caller caller, ActionModel action, RunPlan plan)
    {
        var query = new EntryQuery(ViewOf(caller, action) with { Locale = forms.Model.Locales.Resolve(plan.Locale) })
        {
            Filter = plan.Where is { } where ? FilterParser.Parse(action.Type, where) : null,
            Search = plan.Search,
        };
        await using var session = new ReadSession(store, caller, CancellationToken.None);
        query = plan.Layout is null ? query : await screens.NarrowAsync(session, query, plan.Layout);

        // So that a filter which is refused is refused now, whether or not the handler uses it.
        QueryPlanner.Plan(query, caller);
        return query;
    }

    /// <summary>A step for each of some ids or, given none, for each entry that the plan's query matches.</summary>
    public async Task<List<RunStep>> SelectAsync(
        Caller caller,
        ActionModel action,
        IReadOnlyList<string>? ids,
        RunPlan plan
    )
    {
        var query = ids is null ? await QueryAsync(caller, action, plan) with { First = Limits.PageSize } : null;
        await using var session = new ReadSession(store, caller, CancellationToken.None);
        var view = ViewOf(caller, action);
        if ((ids?.Count ?? await session.CountAsync(query!)) > Limits.SelectedEntries)
        {
            throw new ContentException(
                ErrorCode.Limit,
                $"An action can run on at most {Limits.SelectedEntries} entries at a time. Select fewer."
            );
        }

        if (ids?.FirstOrDefault(id => id.Length > LongestId || id.Contains('\0')) is { } malformed)
        {
            throw new ContentException(new FieldError("ids", "type", $"'{FieldErrors.Quote(malformed)}' is no id."));
        }

        var titles = new OrderedDictionary<string, string?>();
        foreach (var id in ids ?? [])
        {
            titles[id] = null;
        }

        foreach (var chunk in ids?.Chunk(Limits.PageSize) ?? [])
        {
            (await session.LoadAsync(view, chunk)).ForEach(Note);
        }

        while (query is not null)
        {
            var page = await session.ListAsync(query);
            page.Entries.ToList().ForEach(Note);
            query = page.HasNextPage ? query with { After = page.EndCursor } : null;
        }

        return [.. titles.Select((pair, position) => new RunStep(position, pair.Key, pair.Value))];

        void Note(StoredEntry entry) =>
            titles[entry.Id] = entry.Content.Title(view.Locale) is { } title ? FieldErrors.Quote(title) : null;
    }

    private async Task<HashSet<string>> EnabledAsync(ReadSession session, ActionModel action, List<string> ids)
    {
        var view = ViewOf(session.Caller, action);
        return await EntryConditions.MeetingAsync(session, view, conditions.Of(action, view, session.Caller), ids);
    }
}
