using System.Text.Json;

namespace Platform.GraphQL;

/// <summary>The mutation fields of one document type.</summary>
internal sealed class EntryMutations(ContentModel model, TypeModel type)
{
    private static readonly Input Id = new("id", "ID!", "The entry.");
    public static readonly Input Expected = new(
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
        var data = new Input("data", _names.Input + "!", "The values.");
        var changes = new Input("data", _names.Input, "What the copy has otherwise.");
        var version = new Input("version", "Int!", "The version to go back to.");
        var plan = new Input("action", "ScheduledAction!", "Which plan.");
        Offer(_names.Create, $"Creates one {Noun}.", [data, Locale, Publish], call =>
            SaveAsync(call, StockActions.Add)
        );
        Offer(_names.Update, $"Changes some fields of one {Noun}.", [Id, data, Expected, Locale, Publish], call =>
            SaveAsync(call, StockActions.Edit, call.Text(Id.Name))
        );
        Offer(
            _names.Duplicate,
            "Creates a copy, in all locales, without the values that must be unique.",
            [Id, changes, Locale, Publish],
            DuplicateAsync
        );
        Offer(
            _names.Revert,
            "Saves an earlier version, in all locales, as a new one.",
            [Id, version, Expected],
            RevertAsync
        );
        Offer(_names.Publish, "Publishes the newest version, if every rule holds.", [Id, Expected, At], PublishAsync);
        Offer(_names.Unpublish, "Takes the entry off the published stage.", [Id, At], UnpublishAsync);
        Offer(_names.CancelSchedule, "Drops a plan to publish or unpublish.", [Id, plan], CancelAsync);
        if (_names.Delete is { } delete)
        {
            parts.Mutation.Operation(
                delete,
                "ID",
                type.Driver is null ? $"Moves one {Noun} to the trash." : $"Removes one {Noun} for good.",
                [Id],
                DeleteAsync
            );
        }

        if (type.Driver is null)
        {
            AddTrash(parts);
        }

        void Offer(string? name, string description, Input[] arguments, Func<FieldCall, ValueTask<object?>> run)
        {
            if (name is not null)
            {
                parts.Mutation.Operation(name, _names.Type, description, arguments, run);
            }
        }
    }

    private void AddTrash(SchemaParts parts)
    {
        var changes = new Input(
            "data",
            _names.Input,
            "Changes, such as another value for one that was taken meanwhile. It then comes back as a draft."
        );
        var asDraft = new Input(
            "asDraft",
            "Boolean",
            "Whether to leave it unpublished even if it was published.",
            "false"
        );
        Input[] arguments =
            type.IsForm ? [Id]
            : _names.Update is null ? [Id, asDraft]
            : [Id, changes, Locale, asDraft];
        parts
            .Mutation.Operation(
                _names.Restore!,
                _names.Type,
                "Brings an entry back from the trash.",
                arguments,
                RestoreAsync
            )
            .Operation(
                _names.Purge!,
                "ID",
                "Removes an entry from the trash for good, with its history.",
                [Id],
                PurgeAsync
            )
            .Operation(
                _names.EmptyTrash!,
                "Int",
                "Purges every entry in the trash, and answers with their number.",
                [],
                EmptyAsync
            );
    }

    private async ValueTask<object?> DuplicateAsync(FieldCall call)
    {
        var action = ActionFor(call, StockActions.Duplicate);
        var source = await call.Service<ActionSubjects>()
            .RequireAsync(call.Caller, action, call.Text(Id.Name)!, expectedVersion: null);
        return await SaveAsync(call, StockActions.Add, start: Duplicates.StartOf(source.Content, model, call.Caller));
    }

    private ValueTask<object?> SaveAsync(FieldCall call, string action, string? id = null, ContentItem? start = null)
    {
        var options = new SaveOptions
        {
            Publish = call.Flag(Publish.Name),
            Locale = call.Text(Locale.Name),
            ExpectedVersion = call.Number(Expected.Name),
        };
        var request = new SaveRequest(type, id, call.Json("data") ?? JsonElement.Parse("{}"), options)
        {
            Action = ActionFor(call, action),
            Start = start,
        };
        return AnswerAsync(
            call,
            call.Service<WriteOperations>().SaveAsync(call.Caller, request, call.Context.RequestAborted),
            options.Locale
        );
    }

    private ValueTask<object?> RevertAsync(FieldCall call) =>
        AnswerAsync(
            call,
            call.Service<WriteOperations>()
                .RevertAsync(RequestOf(call, StockActions.Edit), call.Number("version")!.Value)
        );

    private ValueTask<object?> PublishAsync(FieldCall call) =>
        AnswerAsync(
            call,
            TimeOf(call) is { } at
                ? call.Service<Scheduling>()
                    .ScheduleAsync(RequestOf(call, StockActions.Publish), ScheduledAction.Publish, at)
                : call.Service<WriteOperations>().PublishAsync(RequestOf(call, StockActions.Publish))
        );

    private ValueTask<object?> UnpublishAsync(FieldCall call) =>
        AnswerAsync(
            call,
            TimeOf(call) is { } at
                ? call.Service<Scheduling>()
                    .ScheduleAsync(RequestOf(call, StockActions.Unpublish), ScheduledAction.Unpublish, at)
                : call.Service<WriteOperations>().UnpublishAsync(RequestOf(call, StockActions.Unpublish))
        );

    private ValueTask<object?> CancelAsync(FieldCall call) =>
        AnswerAsync(
            call,
            call.Service<Scheduling>()
                .CancelAsync(RequestOf(call), Enum.Parse<ScheduledAction>(call.Text("action")!, ignoreCase: true))
        );

    private ValueTask<object?> RestoreAsync(FieldCall call)
    {
        var patch = call.Json("data");
        var locale = call.Text(Locale.Name);
        return AnswerAsync(
            call,
            call.Service<TrashOperations>()
                .RestoreAsync(
                    RequestOf(call, patch is null ? null : StockActions.Edit),
                    patch,
                    locale,
                    call.Flag("asDraft")
                ),
            locale
        );
    }

    private async ValueTask<object?> DeleteAsync(FieldCall call)
    {
        await call.Service<TrashOperations>().DeleteAsync(RequestOf(call, StockActions.Delete));
        return call.Text(Id.Name);
    }

    private async ValueTask<object?> PurgeAsync(FieldCall call)
    {
        await call.Service<TrashOperations>().PurgeAsync(RequestOf(call));
        return call.Text(Id.Name);
    }

    private async ValueTask<object?> EmptyAsync(FieldCall call) =>
        await call.Service<TrashOperations>().EmptyAsync(call.Caller, type, call.Context.RequestAborted);

    private EntryRequest RequestOf(FieldCall call, string? action = null) =>
        new(call.Caller, type, call.Text(Id.Name)!, call.Context.RequestAborted)
        {
            ExpectedVersion = call.Number(Expected.Name),
            Action = action is null ? null : ActionFor(call, action),
        };

    private ActionModel ActionFor(FieldCall call, string name)
    {
        var action = type.FindStock(name)!;
        call.Caller.Require(action);
        return action;
    }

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
