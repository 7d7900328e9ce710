using System.Text.Json;

namespace Platform.Content;

/// <summary>
/// Judges a save outside the writer, without hooks. It answers <c>validateForm</c>, and does the slow work of a real save
/// while no other writer has to wait.
/// </summary>
internal sealed class Rehearsal(FormUse use, IContentStore store)
{
    private readonly ContentModel _model = use.Engine.Model;
    private readonly FormOccasion _occasion = use.Occasion;
    private ContentItem? _settled;

    public FieldErrors Errors { get; } = new();

    /// <summary>What the patch is laid over when there is no entry. Null is the defaults.</summary>
    public ContentItem? Start { get; init; }

    public ContentItem Settled => _settled!;

    /// <summary>Which paths to run server checks for.</summary>
    public Func<string, bool> IsWanted { get; init; } = _ => true;

    private View Drafts => new(_occasion.Type, Stage.Draft, _model.Locales.Default);

    public async Task RunAsync(JsonElement? patch, Locale locale, bool goesLive)
    {
        var caller = _occasion.Caller;
        var verdict = new Verdict(use, goesLive, Errors);
        var merger = use.MergerFor(locale, Errors);
        ContentItem? stored;

        // Closed before the server checks, which may take seconds and open snapshots of their own.
        await using (var snapshot = await store.OpenSnapshotAsync(_occasion.CancellationToken))
        {
            stored = await FindAsync(snapshot);
            var integrity = new Integrity(snapshot, Drafts, _model.Locales, caller, _occasion.EntryId, Errors);
            _settled = verdict.Settle(patch is { } data ? verdict.Merge(merger, stored, data) : stored!);
            verdict.RefuseDisabledChanges(stored, _settled, merger);
            _settled = await verdict.FillSlugsAsync(_settled, locale, integrity);
            verdict.Judge(_settled);
            await integrity.CheckUniqueAsync(_settled);
            await integrity.CheckAncestryAsync(_settled);
            await integrity.CheckReferencesAsync(verdict.ToLookUp(merger.NewReferences, locale), caller);
        }

        await verdict.AskServerAsync(stored, IsWanted);
    }

    /// <summary>The form with these values, unjudged.</summary>
    public async Task<FormNode> LookAsync(JsonElement patch, Locale locale)
    {
        await using var snapshot = await store.OpenSnapshotAsync(_occasion.CancellationToken);
        var merger = new PatchMerger(_model, locale, _occasion.Caller, Errors);
        var content = merger.Merge(_occasion.Type, await FindAsync(snapshot), patch);
        return new Verdict(use, goesLive: false, Errors).Look(content, locale, isSettled: false);
    }

    public void HashPasswords()
    {
        if (_occasion.Type.Form.HasPasswords && Errors.IsEmpty)
        {
            use.Passwords.Seal(_settled!);
        }
    }

    private async Task<ContentItem?> FindAsync(IContentReader reader) =>
        _occasion.EntryId is { } id
            ? (await new EditableEntries(reader, _occasion.Caller, Drafts).FindAsync(id)).Draft.Content
            : Start;
}
