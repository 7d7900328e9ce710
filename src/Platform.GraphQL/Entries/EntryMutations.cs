namespace Platform.GraphQL;

/// <summary>The mutation fields of one document type.</summary>
internal sealed class EntryMutations(ContentModel model, TypeModel type)
{
    private static readonly Input Id = new("id", "ID!", "The entry.");
    private static readonly Input Expected = new(
        "expectedVersion",
        "Int",
        "Refuse with CONFLICT unless the entry is still at this version."
    );
    private static readonly Input Locale = new("locale", "String", "The locale of the localised values given.");
    private static readonly Input Publish = new("publish", "Boolean", "Whether to publish in the same step.", "false");
    private static readonly Input At = new(
        "at",
        "DateTime",
        "When to do it, in place of any earlier plan. Now if left out."
    );

    private readonly ApiNames _names = new(type);

    private string Noun => type.Label.ToLowerInvariant();

    public void Add(SchemaParts parts)
    {
        if (!type.IsForm)
        {
            AddSaving(parts);
        }

        if (type.HasDrafts)
        {
            AddPublishing(parts);
        }

        AddTrash(parts);
    }

    private void AddSaving(SchemaParts parts)
    {
        var data = new Input("data", _names.Input + "!", "The values.");
        var version = new Input("version", "Int!", "The version to go back to.");
        parts
            .Mutation.Operation(_names.Create!, _names.Type, $"Creates one {Noun}.", [data, Locale, Publish], call =>
                SaveAsync(call, null, null)
            )
            .Operation(
                _names.Update!,
                _names.Type,
                $"Changes some fields of one {Noun}.",
                [Id, data, Expected, Locale, Publish],
                UpdateAsync
            )
            .Operation(
                _names.Revert!,
                _names.Type,
                "Saves an earlier version, in all locales, as a new one.",
                [Id, version, Expected],
                RevertAsync
            );
    }

    private void AddPublishing(SchemaParts parts)
    {
        var action = new Input("action", "ScheduledAction!", "Which plan.");
        parts
            .Mutation.Operation(
                _names.Publish!,
                _names.Type,
                "Publishes the newest version, if every rule holds.",
                [Id, Expected, At],
                PublishAsync
            )
            .Operation(
                _names.Unpublish!,
                _names.Type,
                "Takes the entry off the published stage.",
                [Id, At],
                UnpublishAsync
            )
            .Operation(
                _names.CancelSchedule!,
                _names.Type,
                "Drops a plan to publish or unpublish.",
                [Id, action],
                CancelAsync
            );
    }

    private void AddTrash(SchemaParts parts)
    {
        Input[] changes =
        [
            new(
                "data",
                _names.Input,
                "Changes, such as another value for one that was taken meanwhile. It then comes back as a draft."
            ),
            Locale,
            new("asDraft", "Boolean", "Whether to leave it unpublished even if it was published.", "false"),
        ];
        parts
            .Mutation.Operation(_names.Delete, "ID", $"Moves one {Noun} to the trash.", [Id], DeleteAsync)
            .Operation(
                _names.Restore,
                _names.Type,
                "Brings an entry back from the trash.",
                type.IsForm ? [Id] : [Id, .. changes],
                RestoreAsync
            )
            .Operation(
                _names.Purge,
                "ID",
                "Removes an entry from the trash for good, with its history.",
                [Id],
                PurgeAsync
            )
            .Operation(
                _names.EmptyTrash,
                "Int",
                "Purges every entry in the trash, and answers with their number.",
                [],
                EmptyAsync
            );
    }

    private ValueTask<object?> UpdateAsync(FieldCall call) =>
        SaveAsync(call, call.Text(Id.Name), call.Number(Expected.Name));

    private ValueTask<object?> SaveAsync(FieldCall call, string? id, int? expectedVersion)
    {
        var options = new SaveOptions
        {
            Publish = call.Flag(Publish.Name),
            Locale = call.Text(Locale.Name),
            ExpectedVersion = expectedVersion,
        };
        var request = new SaveRequest(type, id, call.Json("data")!.Value, options);
        return AnswerAsync(
            call,
            call.Service<WriteOperations>().SaveAsync(call.Caller, request, call.Context.RequestAborted),
            options.Locale
        );
    }

    private ValueTask<object?> RevertAsync(FieldCall call) =>
        AnswerAsync(
            call,
            call.Service<WriteOperations>().RevertAsync(VersionedRequestOf(call), call.Number("version")!.Value)
        );

    private ValueTask<object?> PublishAsync(FieldCall call) =>
        AnswerAsync(
            call,
            TimeOf(call) is { } at
                ? call.Service<Scheduling>().ScheduleAsync(VersionedRequestOf(call), ScheduledAction.Publish, at)
                : call.Service<WriteOperations>().PublishAsync(VersionedRequestOf(call))
        );

    private ValueTask<object?> UnpublishAsync(FieldCall call) =>
        AnswerAsync(
            call,
            TimeOf(call) is { } at
                ? call.Service<Scheduling>().ScheduleAsync(RequestOf(call), ScheduledAction.Unpublish, at)
                : call.Service<WriteOperations>().UnpublishAsync(RequestOf(call))
        );

    private ValueTask<object?> CancelAsync(FieldCall call) =>
        AnswerAsync(
            call,
            call.Service<Scheduling>()
                .CancelAsync(RequestOf(call), Enum.Parse<ScheduledAction>(call.Text("action")!, ignoreCase: true))
        );

    private ValueTask<object?> RestoreAsync(FieldCall call)
    {
        var locale = call.Text(Locale.Name);
        return AnswerAsync(
            call,
            call.Service<TrashOperations>()
                .RestoreAsync(RequestOf(call), call.Json("data"), locale, call.Flag("asDraft")),
            locale
        );
    }

    private async ValueTask<object?> DeleteAsync(FieldCall call)
    {
        await call.Service<TrashOperations>().DeleteAsync(RequestOf(call));
        return call.Text(Id.Name);
    }

    private async ValueTask<object?> PurgeAsync(FieldCall call)
    {
        await call.Service<TrashOperations>().PurgeAsync(RequestOf(call));
        return call.Text(Id.Name);
    }

    private async ValueTask<object?> EmptyAsync(FieldCall call) =>
        await call.Service<TrashOperations>().EmptyAsync(call.Caller, type, call.Context.RequestAborted);

    private EntryRequest RequestOf(FieldCall call) =>
        new(call.Caller, type, call.Text(Id.Name)!, call.Context.RequestAborted);

    private EntryRequest VersionedRequestOf(FieldCall call) =>
        RequestOf(call) with
        {
            ExpectedVersion = call.Number(Expected.Name),
        };

    private static DateTimeOffset? TimeOf(FieldCall call) =>
        (DateTimeOffset?)call.Value(At.Name, MetaFields.PublishedAt.ValueType);

    /// <summary>Each answer reads afresh, so that it sees its own write and those of the fields before it.</summary>
    private async ValueTask<object?> AnswerAsync(FieldCall call, Task<StoredEntry> writing, string? locale = null)
    {
        var entry = await writing;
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
