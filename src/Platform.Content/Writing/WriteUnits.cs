using System.Text.Json;

namespace Platform.Content;

/// <summary>Starts each write: it checks the caller's role, then runs the work in a transaction.</summary>
internal sealed class WriteUnits(
    ContentModel model,
    IContentStore store,
    RevisionJson json,
    Hooks hooks,
    FormEngine forms,
    EntryConditions conditions,
    TimeProvider clock
)
{
    public ContentModel Model => model;

    public RevisionJson Json => json;

    public Hooks Hooks => hooks;

    public FormEngine Forms => forms;

    public EntryConditions Conditions => conditions;

    public FormUse BeginUse(
        Caller caller,
        TypeModel type,
        string? id,
        bool isScoped,
        CancellationToken cancellationToken
    ) =>
        forms.Begin(
            new FormOccasion(caller, type)
            {
                EntryId = id,
                Language = caller.Language,
                IsScoped = isScoped,
                CancellationToken = cancellationToken,
            }
        );

    /// <summary>Does the slow work of a save, if it has any, before the save takes its turn.</summary>
    public async Task RehearseAsync(
        FormUse use,
        JsonElement? patch,
        Locale locale,
        bool goesLive,
        ContentItem? start = null
    )
    {
        var type = use.Occasion.Type;
        if (type.Form.HasSlowWork)
        {
            var rehearsal = new Rehearsal(use, store) { Start = start };
            await rehearsal.RunAsync(patch, locale, goesLive || !type.HasDrafts);
            rehearsal.HashPasswords();
        }
    }

    /// <summary>Runs work on an entry that exists, and that the caller may see and change.</summary>
    public Task<StoredEntry> RunAsync(
        EntryRequest request,
        Operation operation,
        Func<WriteUnit, EntryState, Task<StoredEntry>> work
    ) =>
        RunAsync(
            request.Caller,
            request.Type,
            [operation],
            async unit =>
            {
                var entry = await unit.FindAsync(request.Id, request.ExpectedVersion);
                await unit.RequireEnabledAsync(request.Action, entry.Id);
                return await work(unit, entry);
            },
            request.CancellationToken
        );

    public async Task<StoredEntry> RunAsync(
        Caller caller,
        TypeModel type,
        Operation[] needed,
        Func<WriteUnit, Task<StoredEntry>> work,
        CancellationToken cancellationToken
    ) => caller.Mask(await StartAsync(caller, type, needed, work, cancellationToken));

    public Task<T> StartAsync<T>(
        Caller caller,
        TypeModel type,
        Operation[] needed,
        Func<WriteUnit, Task<T>> work,
        CancellationToken cancellationToken
    )
    {
        Array.ForEach(needed, operation => caller.Require(type, operation));
        return store.WriteAsync(
            type,
            writer => work(new WriteUnit(this, writer, caller, type, clock.GetUtcNow(), cancellationToken)),
            cancellationToken
        );
    }
}
