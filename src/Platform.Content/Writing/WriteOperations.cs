using System.Text.Json;

namespace Platform.Content;

/// <summary>A create, when there is no id, or an update. The data is a patch in the shape of the API's input types.</summary>
internal sealed record SaveRequest(TypeModel Type, string? Id, JsonElement Data, SaveOptions Options)
{
    /// <summary>The built-in action that it is, when it comes from outside. The rules of that action and of its scope then hold.</summary>
    public ActionModel? Action { get; init; }

    /// <summary>What a new entry starts with, in place of the defaults.</summary>
    public ContentItem? Start { get; init; }
}

/// <summary>Which entry to act on, and for whom.</summary>
internal sealed record EntryRequest(Caller Caller, TypeModel Type, string Id, CancellationToken CancellationToken)
{
    public int? ExpectedVersion { get; init; }

    /// <inheritdoc cref="SaveRequest.Action"/>
    public ActionModel? Action { get; init; }
}

/// <summary>
/// Saving, publishing and reverting. GraphQL and the C# API are thin adapters over these, and each of these is a thin
/// one over <see cref="WriteUnit"/>. They answer with the draft.
/// </summary>
internal sealed class WriteOperations(ContentModel model, WriteUnits units)
{
    public async Task<StoredEntry> SaveAsync(Caller caller, SaveRequest request, CancellationToken cancellationToken)
    {
        var (type, id, data, options) = request;
        var operation = id is null ? Operation.Create : Operation.Update;
        Operation[] needed = options.Publish && type.HasDrafts ? [operation, Operation.Publish] : [operation];
        Array.ForEach(needed, one => caller.Require(type, one));
        var locale = model.Locales.Resolve(options.Locale);
        ActionModel? publishing = null;
        if (request.Action is not null && needed.Contains(Operation.Publish))
        {
            publishing = type.FindStock(StockActions.Publish)
                ?? throw new ContentException(ErrorCode.Forbidden, $"{type.Name} cannot be published in this way.");
            caller.Require(publishing);
        }

        await using var use = units.BeginUse(caller, type, id, isScoped: request.Action is not null, cancellationToken);
        await units.RehearseAsync(use, data, locale, options.Publish, request.Start);
        return await units.RunAsync(caller, type, needed, StoreAsync, cancellationToken);

        async Task<StoredEntry> StoreAsync(WriteUnit unit)
        {
            var before = id is null ? null : await unit.FindAsync(id, options.ExpectedVersion);
            await unit.RequireEnabledAsync(before is null ? null : request.Action, id!);
            var saved = await unit.SaveAsync(
                new PendingSave(before, locale)
                {
                    Start = before?.Draft.Content ?? request.Start,
                    Patch = data,
                    GoesLive = options.Publish,
                    Use = use,
                }
            );
            await unit.RequireEnabledAsync(publishing, saved.Id);
            return saved;
        }
    }

    public async Task<StoredEntry> PublishAsync(EntryRequest request)
    {
        var (caller, type, id, cancellationToken) = request;
        caller.Require(type, Operation.Publish);
        await using var use = units.BeginUse(caller, type, id, isScoped: false, cancellationToken);
        await units.RehearseAsync(use, patch: null, model.Locales.Default, goesLive: true);
        return await units.RunAsync(request, Operation.Publish, (unit, before) =>
            unit.SaveAsync(new PendingSave(before, model.Locales.Default) { GoesLive = true, Use = use })
        );
    }

    public Task<StoredEntry> UnpublishAsync(EntryRequest request) =>
        units.RunAsync(request, Operation.Publish, async (unit, before) =>
        {
            Scheduling.RequireDrafts(request.Type);
            await Scheduling.CancelAsync(unit.Writer, before.Id, ScheduledAction.Unpublish);
            var after = before with { Published = null, PublishedAt = null };
            if (before.Published is not null)
            {
                await unit.ApplyAsync(ChangeKind.Unpublished, before, after);
            }

            return after.Newest;
        });

    public Task<StoredEntry> RevertAsync(EntryRequest request, int version) =>
        units.RunAsync(request, Operation.Update, async (unit, before) =>
        {
            var found =
                version < int.MaxValue
                    ? await unit.Writer.ListVersionsAsync(request.Type, before.Id, version + 1, count: 1)
                    : [];
            if (found is not [var old] || old.Version != version)
            {
                throw new ContentException(
                    ErrorCode.NotFound,
                    $"The entry has no version {version}, or it is no longer kept."
                );
            }

            // Going back must not be a way to change what the caller may not.
            var content = old.Content.Taking(before.Draft.Content, field =>
                !field
                    .WithNestedFields()
                    .All(inner => request.Caller.CanWrite(inner) && (request.Action is null || inner.IsIn(Scope.Edit)))
            );
            return await unit.SaveAsync(new PendingSave(before, model.Locales.Default) { Start = content });
        });
}
