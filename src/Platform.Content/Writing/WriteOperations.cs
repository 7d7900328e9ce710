using System.Text;
using System.Text.Json;

namespace Platform.Content;

/// <summary>A create, when there is no id, or an update. The data is a patch in the shape of the API's input types.</summary>
internal sealed record SaveRequest(TypeModel Type, string? Id, JsonElement Data, SaveOptions Options);

/// <summary>The one write path. GraphQL and the C# API are thin adapters over it. Each operation answers with the draft.</summary>
internal sealed class WriteOperations(ContentModel model, IContentStore store, RevisionJson json, TimeProvider clock)
{
    public Task<StoredEntry> SaveAsync(Caller caller, SaveRequest request, CancellationToken cancellationToken)
    {
        var (type, id, data, options) = request;
        Authorise(caller, type, id is null ? Operation.Create : Operation.Update);
        if (options.Publish && type.HasDrafts)
        {
            Authorise(caller, type, Operation.Publish);
        }

        var locale = model.Locales.Resolve(options.Locale);
        var goesLive = options.Publish || !type.HasDrafts;
        return store.WriteAsync(
            async writer =>
            {
                var before = id is null ? null : await FindAsync(writer, type, id, options.ExpectedVersion);
                if (before is null && type.IsSingleton)
                {
                    await RefuseSecondAsync(writer, type);
                }

                var errors = new FieldErrors();
                var integrity = new Integrity(writer, model.Locales, id, errors);
                var merger = new PatchMerger(model, locale, errors);
                var content = merger.Merge(type, before?.Draft.Content, data);
                content = await SlugMaker.FillAsync(content, locale, integrity);

                new Validator(model.Locales, goesLive, errors).Check(content);
                await integrity.CheckUniqueAsync(content);
                await integrity.CheckReferencesAsync(merger.NewReferences);
                errors.ThrowIfAny();

                return await StoreAsync(writer, caller, before, content, goesLive);
            },
            cancellationToken
        );
    }

    public Task<StoredEntry> PublishAsync(
        Caller caller,
        TypeModel type,
        string id,
        int? expectedVersion,
        CancellationToken token
    )
    {
        Authorise(caller, type, Operation.Publish);
        return store.WriteAsync(
            async writer =>
            {
                var before = await FindAsync(writer, type, id, expectedVersion);

                var errors = new FieldErrors();
                new Validator(model.Locales, goesLive: true, errors).Check(before.Draft.Content);
                await new Integrity(writer, model.Locales, id, errors).CheckUniqueAsync(before.Draft.Content);
                errors.ThrowIfAny();

                return await StoreAsync(writer, caller, before, before.Draft.Content, goesLive: true);
            },
            token
        );
    }

    public Task<StoredEntry> UnpublishAsync(
        Caller caller,
        TypeModel type,
        string id,
        CancellationToken cancellationToken
    )
    {
        Authorise(caller, type, Operation.Publish);
        if (!type.HasDrafts)
        {
            throw new ContentException(
                ErrorCode.Validation,
                $"{type.Name} has no drafts, so its entries are always live."
            );
        }

        return store.WriteAsync(
            async writer =>
            {
                var before = await FindAsync(writer, type, id, expectedVersion: null);
                var after = before with { Published = null, PublishedAt = null };
                if (before.Published is not null)
                {
                    await writer.ApplyAsync(
                        new EntryChange(ChangeKind.Unpublished, before, after, caller, clock.GetUtcNow())
                    );
                }

                return after.In(Stage.Draft)!;
            },
            cancellationToken
        );
    }

    public Task DeleteAsync(Caller caller, TypeModel type, string id, CancellationToken cancellationToken)
    {
        Authorise(caller, type, Operation.Delete);
        return store.WriteAsync(
            async writer =>
            {
                var before = await FindAsync(writer, type, id, expectedVersion: null);
                await writer.ApplyAsync(
                    new EntryChange(ChangeKind.Deleted, before, After: null, caller, clock.GetUtcNow())
                );
                return before;
            },
            cancellationToken
        );
    }

    private void Authorise(Caller caller, TypeModel type, Operation operation)
    {
        caller.Require(type, operation);
        var needed =
            StoreCapabilities.Writes
            | (type.HasDrafts ? StoreCapabilities.Drafts : StoreCapabilities.None)
            | (type.IsLocalized ? StoreCapabilities.Locales : StoreCapabilities.None);
        if ((needed & ~store.Capabilities) is var missing and not StoreCapabilities.None)
        {
            throw new ContentException(ErrorCode.Forbidden, $"The store of {type.Name} does not support: {missing}.");
        }
    }

    private async Task<StoredEntry> StoreAsync(
        IContentWriter writer,
        Caller caller,
        EntryState? before,
        ContentItem content,
        bool goesLive
    )
    {
        var now = clock.GetUtcNow();
        var stored = json.Write(content);
        if (Encoding.UTF8.GetByteCount(stored) > Limits.EntryBytes)
        {
            throw new ContentException(
                ErrorCode.Limit,
                $"An entry can hold at most {Limits.EntryBytes / (1024 * 1024)} MB."
            );
        }

        var after = before ?? new EntryState(new Revision(writer.NewId(), Version: 1, now, now, content), null, null);
        var isNewVersion = before is null || stored != json.Write(before.Draft.Content);
        if (before is not null && isNewVersion)
        {
            after = after with
            {
                Draft = new Revision(
                    before.Draft.EntryId,
                    before.Draft.Version + 1,
                    before.Draft.CreatedAt,
                    now,
                    content
                ),
            };
        }

        var isPublishing = goesLive && after.Status != EntryStatus.Published;
        if (isPublishing)
        {
            after = after with { Published = after.Draft, PublishedAt = now };
        }

        if (isNewVersion || isPublishing)
        {
            var kind = isPublishing ? ChangeKind.Published : ChangeKind.Saved;
            await writer.ApplyAsync(
                new EntryChange(kind, before, after, caller, now) { DraftJson = isNewVersion ? stored : null }
            );
        }

        return after.In(Stage.Draft)!;
    }

    private static async Task<EntryState> FindAsync(
        IContentWriter writer,
        TypeModel type,
        string id,
        int? expectedVersion
    )
    {
        var state = await writer.FindAsync(type, id)
            ?? throw new ContentException(
                ErrorCode.NotFound,
                $"There is no {type.Name} with the id '{FieldErrors.Quote(id)}'."
            );
        if (expectedVersion is { } expected && expected != state.Draft.Version)
        {
            throw new ContentException(
                ErrorCode.Conflict,
                $"The entry was changed meanwhile: it is at version {state.Draft.Version}, not {expected}. Nothing was saved."
            );
        }

        return state;
    }

    private async Task RefuseSecondAsync(IContentWriter writer, TypeModel type)
    {
        if (await writer.CountAsync(new View(type, Stage.Draft, model.Locales.Default), filter: null) > 0)
        {
            throw new ContentException(
                ErrorCode.Conflict,
                $"{type.Name} has only one entry, and it exists already. Update it."
            );
        }
    }
}
