namespace Platform.GraphQL;

/// <summary>The mutation fields of one document type.</summary>
internal sealed class EntryMutations(ContentModel model, TypeModel type)
{
    private static readonly Input Id = new("id", "ID!", "The entry.");
    private static readonly Input Version = new(
        "expectedVersion",
        "Int",
        "Refuse with CONFLICT unless the entry is still at this version."
    );
    private static readonly Input Locale = new("locale", "String", "The locale of the localised values given.");
    private static readonly Input Publish = new("publish", "Boolean", "Whether to publish in the same step.", "false");

    public void Add(SchemaParts parts)
    {
        var names = new ApiNames(type);
        var noun = type.Label.ToLowerInvariant();
        var data = new Input("data", names.Input + "!", "The values.");
        parts
            .Mutation.Operation(names.Create, names.Type, $"Creates one {noun}.", [data, Locale, Publish], call =>
                SaveAsync(call, null, null)
            )
            .Operation(
                names.Update,
                names.Type,
                $"Changes some fields of one {noun}.",
                [Id, data, Version, Locale, Publish],
                UpdateAsync
            )
            .Operation(names.Delete, "ID", $"Takes one {noun} off both stages.", [Id], DeleteAsync);
        if (type.HasDrafts)
        {
            parts
                .Mutation.Operation(
                    names.Publish!,
                    names.Type,
                    "Publishes the newest version, if every rule holds.",
                    [Id, Version],
                    PublishAsync
                )
                .Operation(
                    names.Unpublish!,
                    names.Type,
                    "Takes the entry off the published stage.",
                    [Id],
                    UnpublishAsync
                );
        }
    }

    private ValueTask<object?> UpdateAsync(FieldCall call) =>
        SaveAsync(call, call.Text(Id.Name), call.Number(Version.Name));

    private async ValueTask<object?> SaveAsync(FieldCall call, string? id, int? expectedVersion)
    {
        var options = new SaveOptions
        {
            Publish = call.Flag(Publish.Name),
            Locale = call.Text(Locale.Name),
            ExpectedVersion = expectedVersion,
        };
        var request = new SaveRequest(type, id, call.Json("data")!.Value, options);
        var saved = await call.Service<WriteOperations>().SaveAsync(call.Caller, request, call.Context.RequestAborted);
        return await AnswerAsync(call, saved, options.Locale);
    }

    private async ValueTask<object?> PublishAsync(FieldCall call)
    {
        var writes = call.Service<WriteOperations>();
        var entry = await writes.PublishAsync(
            call.Caller,
            type,
            call.Text(Id.Name)!,
            call.Number(Version.Name),
            call.Context.RequestAborted
        );
        return await AnswerAsync(call, entry, locale: null);
    }

    private async ValueTask<object?> UnpublishAsync(FieldCall call)
    {
        var entry = await call.Service<WriteOperations>()
            .UnpublishAsync(call.Caller, type, call.Text(Id.Name)!, call.Context.RequestAborted);
        return await AnswerAsync(call, entry, locale: null);
    }

    private async ValueTask<object?> DeleteAsync(FieldCall call)
    {
        var id = call.Text(Id.Name)!;
        await call.Service<WriteOperations>().DeleteAsync(call.Caller, type, id, call.Context.RequestAborted);
        return id;
    }

    /// <summary>Each answer reads afresh, so that it sees its own write and those of the fields before it.</summary>
    private async ValueTask<object?> AnswerAsync(FieldCall call, StoredEntry entry, string? locale)
    {
        var session = call.Session;
        try
        {
            var view = new View(type, Stage.Draft, model.Locales.Resolve(locale));
            return await new Lookahead(call.Context, model.Locales, session).EntryAsync(view, entry);
        }
        catch (ContentException error)
        {
            throw new ContentException(
                error.Code,
                $"The entry {entry.Id} was saved, but the answer could not be read. {error.Message}"
            );
        }
        finally
        {
            await session.RestartAsync();
        }
    }
}
