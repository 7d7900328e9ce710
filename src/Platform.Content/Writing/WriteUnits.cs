using System.Text.Json;

namespace Platform.Content;

/// <summary>Starts each write: it checks the caller's role, then runs the work in a transaction.</summary>
internal sealed class WriteUnits(
    ContentModel model,
    IContentStore store,
    RevisionJson json,
    Hooks hooks,
    FormEngine forms,
    TimeProvider clock
)
{
    public ContentModel Model => model;

    public RevisionJson Json => json;

    public Hooks Hooks => hooks;

    public FormUse BeginUse(Caller caller, TypeModel type, string? id, CancellationToken cancellationToken) =>
        forms.Begin(
            new FormOccasion(caller, type)
            {
                EntryId = id,
                Language = FormEngine.ApiLanguage,
                CancellationToken = cancellationToken,
            }
        );

    /// <summary>Does the slow work of a save, if it has any, before the save takes its turn.</summary>
    public async Task RehearseAsync(FormUse use, JsonElement? patch, Locale locale, bool goesLive)
    {
        var type = use.Occasion.Type;
        if (type.Form.HasSlowWork)
        {
            var rehearsal = new Rehearsal(use, store);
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
            async unit => await work(unit, await unit.FindAsync(request.Id, request.ExpectedVersion)),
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
        var capabilities =
            StoreCapabilities.Writes
            | (type.HasDrafts ? StoreCapabilities.Drafts : StoreCapabilities.None)
            | (type.IsLocalized ? StoreCapabilities.Locales : StoreCapabilities.None);
        if ((capabilities & ~store.Capabilities) is var missing and not StoreCapabilities.None)
        {
            throw new ContentException(ErrorCode.Forbidden, $"The store of {type.Name} does not support: {missing}.");
        }

        return store.WriteAsync(
            writer => work(new WriteUnit(this, writer, caller, type, clock.GetUtcNow(), cancellationToken)),
            cancellationToken
        );
    }
}
