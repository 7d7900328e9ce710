using System.Text.Json;

namespace Platform.Content;

/// <summary>Deleting, restoring and purging.</summary>
internal sealed class TrashOperations(ContentModel model, WriteUnits units)
{
    private const int PurgeBatch = 200;

    public Task DeleteAsync(EntryRequest request) => units.RunAsync(request, Operation.Delete, async (unit, before) =>
        {
            if (await Referrers.FindBlockerAsync(unit.Writer, model, request.Type, before.Id) is var (source, field))
            {
                throw new ContentException(
                    ErrorCode.Conflict,
                    $"It cannot be deleted while {source.PluralLabel.ToLowerInvariant()} refer to it as '{field.Label}'. Change those first."
                );
            }

            foreach (var plan in request.Type.Driver is null ? Enum.GetValues<ScheduledAction>() : [])
            {
                await Scheduling.CancelAsync(unit.Writer, before.Id, plan);
            }

            await unit.ApplyAsync(ChangeKind.Deleted, before, before with { DeletedAt = unit.Now });
            return before.Newest;
        });

    /// <summary>
    /// A published version goes live again only as it was, and only for a caller who may publish. The patch is how a
    /// unique value that was taken meanwhile is given up.
    /// </summary>
    public Task<StoredEntry> RestoreAsync(EntryRequest request, JsonElement? patch, string? locale, bool asDraft)
    {
        var (caller, type, id, cancellationToken) = request;
        Operation[] needed = patch is null ? [Operation.Delete] : [Operation.Delete, Operation.Update];
        return units.RunAsync(
            caller,
            type,
            needed,
            async unit =>
            {
                var before = await unit.FindAsync(id, inTrash: true);
                await unit.RequireEnabledAsync(request.Action, id, inTrash: true);
                var keepsPublished =
                    !asDraft && patch is null && caller.Can(type, Operation.Publish) && await IsFreeAsync(unit, before);
                return await unit.SaveAsync(
                    new PendingSave(before, model.Locales.Resolve(locale))
                    {
                        Patch = patch,
                        IsScoped = request.Action is not null,
                        KeepsPublished = keepsPublished,
                    }
                );
            },
            cancellationToken
        );
    }

    public Task PurgeAsync(EntryRequest request) =>
        units.RunAsync(
            request.Caller,
            request.Type,
            [Operation.Purge],
            async unit =>
            {
                var before = await unit.FindAsync(request.Id, inTrash: true);
                await unit.ApplyAsync(ChangeKind.Purged, before, after: null);
                return before.Newest;
            },
            request.CancellationToken
        );

    /// <summary>Purges what the caller may see and change, in batches so that other writers get their turn.</summary>
    public async Task<int> EmptyAsync(Caller caller, TypeModel type, CancellationToken cancellationToken)
    {
        var trash = caller.Secure(new View(type, Stage.Draft, model.Locales.Default) { IsTrash = true });
        var batch = new StoreQuery(trash, caller.EditRule(trash), Order: [], After: null, Skip: 0, PurgeBatch);
        var total = 0;
        while (
            await units.StartAsync(caller, type, [Operation.Purge], PurgeBatchAsync, cancellationToken)
                is var count
                    and > 0
        )
        {
            total += count;
        }

        return total;

        async Task<int> PurgeBatchAsync(WriteUnit unit)
        {
            var entries = await unit.Writer.ListAsync(batch);
            foreach (var entry in entries)
            {
                await unit.ApplyAsync(ChangeKind.Purged, await unit.Writer.FindAsync(type, entry.Id), after: null);
            }

            return entries.Count;
        }
    }

    private async Task<bool> IsFreeAsync(WriteUnit unit, EntryState entry)
    {
        if (entry.Published is not { } published)
        {
            return false;
        }

        var errors = new FieldErrors();
        var drafts = new View(entry.Type, Stage.Draft, model.Locales.Default);
        await new Integrity(unit.Writer, drafts, model.Locales, Caller.System, entry.Id, errors).CheckUniqueAsync(
            published.Content
        );
        return errors.IsEmpty;
    }
}
