using System.Text;
using System.Text.Json;

namespace Platform.Content;

/// <summary>What to save. Without a patch, the content is saved as it is.</summary>
/// <param name="Before">Null for a new entry.</param>
/// <param name="Locale">The locale of the patch's localised values.</param>
internal sealed record PendingSave(EntryState? Before, Locale Locale)
{
    /// <summary>What the patch is laid over.</summary>
    public ContentItem? Start { get; init; } = Before?.Draft.Content;

    public JsonElement? Patch { get; init; }

    public bool GoesLive { get; init; }

    /// <summary>For an entry that leaves the trash: whether its published version comes back too.</summary>
    public bool KeepsPublished { get; init; } = true;

    /// <summary>Whether the patch may give only the fields of its scope. A rehearsed save has that from its use of the form.</summary>
    public bool IsScoped { get; init; }

    /// <summary>The use of the form in which it was rehearsed, if it was.</summary>
    public FormUse? Use { get; init; }
}

/// <summary>One caller's write to one type, inside its transaction. <see cref="SaveAsync"/> is the one write path.</summary>
internal sealed class WriteUnit(
    WriteUnits services,
    IContentWriter writer,
    Caller caller,
    TypeModel type,
    DateTimeOffset now,
    CancellationToken cancellationToken
)
{
    private readonly ContentModel _model = services.Model;
    private readonly View _drafts = new(type, Stage.Draft, services.Model.Locales.Default);

    public IContentWriter Writer => writer;

    public DateTimeOffset Now => now;

    public async Task<StoredEntry> SaveAsync(PendingSave save)
    {
        var (revision, goesLive) = await CheckAsync(save);
        var before = save.Before;
        var json = services.Json.Write(revision.Content);
        if (Encoding.UTF8.GetByteCount(json) > Limits.EntryBytes)
        {
            throw new ContentException(
                ErrorCode.Limit,
                $"An entry can hold at most {Limits.EntryBytes / (1024 * 1024)} MB."
            );
        }

        if (writer is DriverWriter driver)
        {
            return await driver.SaveAsync(before, revision.Content, caller, services.Json);
        }

        var isNewVersion = before is null || json != services.Json.Write(before.Draft.Content);
        var draft = isNewVersion ? revision : before!.Draft;
        var after = save.KeepsPublished
            ? new EntryState(draft, before?.Published, before?.PublishedAt)
            : new EntryState(draft, null, null);
        var isPublishing = goesLive && after.Status != EntryStatus.Published;
        if (isPublishing)
        {
            after = after with { Published = draft, PublishedAt = now };
        }

        if (before?.DeletedAt is not null || isNewVersion || isPublishing)
        {
            var kind =
                before?.DeletedAt is not null ? ChangeKind.Restored
                : isPublishing ? ChangeKind.Published
                : ChangeKind.Saved;
            await ApplyAsync(kind, before, after, isNewVersion ? json : null);
            if (!type.IsForm)
            {
                await new EditableEntries(writer, caller, _drafts).RequireAsync(
                    _drafts,
                    after.Id,
                    EditableEntries.SaveOutOfReach
                );
            }
        }

        if (save.GoesLive && before is not null)
        {
            await Scheduling.CancelAsync(writer, after.Id, ScheduledAction.Publish);
        }

        return after.Newest;
    }

    /// <summary>Everything up to storing: merge, hooks, slugs, rules. Gives the version that would be stored.</summary>
    public async Task<(Revision Revision, bool GoesLive)> CheckAsync(PendingSave save)
    {
        var before = save.Before;
        var goesLive = save.GoesLive || !type.HasDrafts;
        if (type.IsSingleton && before?.On(Shelf.Drafts) is null && await writer.CountAsync(_drafts, filter: null) > 0)
        {
            throw new ContentException(
                ErrorCode.Conflict,
                $"{type.Name} has only one entry, and it exists already. Update it."
            );
        }

        var errors = new FieldErrors();
        var integrity = new Integrity(writer, _drafts, _model.Locales, caller, before?.Id, errors);
        if (type.IsForm && before is not null)
        {
            // A submission that leaves the trash was judged on the day that it was made.
            await integrity.CheckUniqueAsync(before.Draft.Content);
            errors.ThrowIfAny();
            return (before.Draft, goesLive);
        }

        await using var ownUse = save.Use is null
            ? services.BeginUse(caller, type, before?.Id, save.IsScoped, cancellationToken)
            : null;
        var use = save.Use ?? ownUse!;
        var verdict = new Verdict(use, goesLive, errors);
        var merger = use.MergerFor(save.Locale, errors);
        var content = save.Patch is { } patch
            ? await MergeAsync(verdict, merger, integrity, save.Start, patch)
            : save.Start!;
        content = verdict.Settle(content);
        verdict.RefuseDisabledChanges(before?.Draft.Content ?? save.Start, content, merger);
        var revision = before?.Draft.Next(content, caller, now)
            ?? new Revision(await writer.NewIdAsync(), Version: 1, now, now, caller.Id, content);

        var hookMerger = new PatchMerger(_model, save.Locale, Caller.System, errors) { IgnoresFallbackValues = true };
        if (type.BeforeSave.Count > 0)
        {
            content = verdict.Settle(
                await RunHooksAsync(new HookedSave(save, revision, goesLive, caller, hookMerger, errors))
            );
        }

        content = await verdict.FillSlugsAsync(content, save.Locale, integrity);
        verdict.Judge(content);
        await integrity.CheckUniqueAsync(content);
        await integrity.CheckAncestryAsync(content);
        await integrity.CheckReferencesAsync(verdict.ToLookUp(merger.NewReferences, save.Locale), caller);
        await integrity.CheckReferencesAsync(verdict.ToLookUp(hookMerger.NewReferences, save.Locale), Caller.System);
        await verdict.AskServerAsync(before?.Draft.Content, _ => true);
        if (type.Form.HasAttachments)
        {
            await StoredFiles.ClaimAsync(writer.Jobs, content, now, errors);
        }

        if (type.IsForm)
        {
            await Handlers.RunAsync(revision.EntryId, content, use, errors);
        }

        errors.ThrowIfAny(use.Texts);
        return (revision with { Content = type.Form.HasPasswords ? use.Passwords.Seal(content) : content }, goesLive);
    }

    public Task<EntryState> FindAsync(string id, int? expectedVersion = null, bool inTrash = false) =>
        new EditableEntries(writer, caller, _drafts).FindAsync(id, expectedVersion, inTrash);

    public async Task ApplyAsync(ChangeKind kind, EntryState? before, EntryState? after, string? draftJson = null)
    {
        var change = new EntryChange(kind, before, after, caller, now) { DraftJson = draftJson };
        await services.Hooks.QueueAfterCommitAsync(writer, change, await writer.ApplyAsync(change));
        if (kind == ChangeKind.Purged && (type.IsMedia || type.Form.HasAttachments))
        {
            await StoredFiles.ReleaseAsync(writer.Jobs, before!.Draft.Content, now);
        }
    }

    /// <summary>Refuses an entry that the built-in action behind a mutation is not enabled for.</summary>
    public async Task RequireEnabledAsync(ActionModel? action, string id, bool inTrash = false)
    {
        if (
            action is not null
            && services.Conditions.Of(action.Conditions, _drafts, caller, Scope.View) is { } enabled
            && await writer.CountAsync(
                _drafts with
                {
                    IsTrash = inTrash,
                },
                Filter.Both(enabled, Filter.Equal(MetaFields.Id, id))
            ) == 0
        )
        {
            throw ActionAccess.NotEnabled(action, services.Forms.TextsFor(type, caller));
        }
    }

    /// <summary>A list that was read without its hidden references, and is written back, must not lose them.</summary>
    private async Task<ContentItem> MergeAsync(
        Verdict verdict,
        PatchMerger merger,
        Integrity integrity,
        ContentItem? start,
        JsonElement patch
    )
    {
        var content = verdict.Merge(merger, start, patch);
        merger.PinnedReferences.UnionWith(await integrity.FindUnseenAsync(merger.DroppedReferences));
        return merger.PinnedReferences.Count == 0 ? content : merger.Merge(type, start, patch);
    }

    private static bool IsUnchanged(EntryState before, EntryState? now) =>
        (before.Draft.Version, before.Published?.Version, before.DeletedAt)
        == (now?.Draft.Version, now?.Published?.Version, now?.DeletedAt);

    private async Task<ContentItem> RunHooksAsync(HookedSave save)
    {
        var content = await services.Hooks.BeforeSaveAsync(save, cancellationToken);
        if (save.Pending.Before is { } before && !IsUnchanged(before, await writer.FindAsync(type, before.Id)))
        {
            throw new ContentException(
                ErrorCode.Conflict,
                $"A hook wrote to the {type.Name} that was being saved. It must use Change instead."
            );
        }

        return content;
    }
}
