using Platform.Fields;
using static Platform.Content.JsonMembers;

namespace Platform.GraphQL;

/// <summary>What actions answer with, and the fields that follow and cancel them.</summary>
internal static class ActionRunSchema
{
    public const string Name = "ActionRun";

    private const int EntriesShown = 100;

    public static void Add(SchemaParts parts, ContentModel model)
    {
        AddEnums(parts);
        AddAnswers(parts);
        AddRun(parts, model);
        var id = new Input("id", "ID!", "The run.");
        parts
            .Query.Operation("actionRun", Name, "One of the caller's own runs, or null.", [id], async call =>
                await (await OperationsAsync(call)).FindAsync(call.Caller, call.Text(id.Name)!)
            )
            .Operation("actionRuns", $"[{Name}!]!", "The caller's newest runs in the background.", [], async call =>
                await (await OperationsAsync(call)).ListJobsAsync(call.Caller)
            );
        parts.Mutation.Operation(
            "cancelActionRun",
            Name,
            "Stops one of the caller's runs. What is done stays done.",
            [id],
            async call => await (await OperationsAsync(call)).CancelAsync(call.Caller, call.Text(id.Name)!)
        );
    }

    /// <summary>Runs are read through a connection of their own, and a request must not hold one while it waits for another.</summary>
    private static async Task<ActionOperations> OperationsAsync(FieldCall call)
    {
        await call.Session.RestartAsync();
        return call.Service<ActionOperations>();
    }

    private static void AddRun(SchemaParts parts, ContentModel model)
    {
        Input[] paging =
        [
            new("first", "Int", $"How many, at most {Limits.PageSize}.", $"{EntriesShown}"),
            new("skip", "Int", "How many to pass over first."),
            new("status", "[ActionEntryStatus!]", "Only those that have one of these."),
        ];
        parts
            .Object<ActionRun>(Name, "One running of an action.")
            .Field("id", "ID!", "What `actionRun` takes.", run => run.Id)
            .Field("type", "String!", "The document type's name.", run => run.Type)
            .Field("action", "String!", "The action's name.", run => run.Action)
            .Field("label", "String!", "What people call the action.", [], (run, context) =>
            {
                var call = new FieldCall(context);
                var action = model.FindStored(run.Type)?.FindAction(run.Action);
                return action is null ? run.Action : call.TextsOf(action.Type).LabelOf(action);
            })
            .Field("startedAt", "DateTime!", "When it was asked for.", run => SharedTypes.Instant(run.StartedAt))
            .Field("status", "ActionStatus!", "How it stands.", run => ConstantOf(run.Status))
            .Field("total", "Int!", "How many entries it is for. An action for the list counts as one.", run =>
                run.Count(StepStatus.Any)
            )
            .Field("done", "Int!", "How many are done.", run => run.Count(StepStatus.Done))
            .Field("failed", "Int!", "How many failed, or were interrupted.", run =>
                run.Count(StepStatus.Failed | StepStatus.Unknown)
            )
            .Operation("entries", "[ActionEntry!]!", "The result for each entry, in order.", paging, ListEntriesAsync)
            .Field("message", "String", "What to tell the caller.", run => run.Result.Message)
            .Field("tone", "Tone!", "What the message conveys.", run => ConstantOf(run.Result.Tone))
            .Field("reload", "Boolean!", "Whether what is on screen may be out of date.", run => run.Result.Reload)
            .Field("navigation", "ActionNavigation", "Where to go.", run => run.Result.Navigation)
            .Field("dialog", "ActionDialog", "What to show.", run => run.Result.Dialog)
            .Field("download", "ActionDownload", "A file to save.", run => run.Result.Download);
    }

    private static async ValueTask<object?> ListEntriesAsync(FieldCall call)
    {
        var (first, skip) = (call.Number("first") ?? EntriesShown, call.Number("skip") ?? 0);
        QueryPlanner.CheckCount("first", first, Limits.PageSize);
        QueryPlanner.CheckCount("skip", skip, Limits.Skip);
        var statuses = call.Json("status") is null
            ? StepStatus.Any
            : call.Texts("status")
                .Aggregate(default(StepStatus), (all, name) => all | Enum.Parse<StepStatus>(name, ignoreCase: true));
        await call.Session.RestartAsync();
        var steps = await call.Service<IActionRuns>()
            .ListStepsAsync(call.Context.Parent<ActionRun>().Id, statuses, skip, first);
        call.Session.Spend(steps.Count);
        return steps.FindAll(step => step.EntryId is not null);
    }

    private static void AddAnswers(SchemaParts parts)
    {
        parts
            .Object<RunStep>("ActionEntry", "What an action did with one entry.")
            .Field("id", "ID!", "The entry.", step => step.EntryId)
            .Field("title", "String", "The text that named it then.", step => step.Title)
            .Field("status", "ActionEntryStatus!", "Whether it was done.", step => ConstantOf(step.Status))
            .Field("message", "String", "What the handler said, or why it was not done.", step => step.Message);
        parts
            .Object<Navigation>("ActionNavigation", "A screen of a type, or an address.")
            .Field("type", "String", "The document type's name.", place => place.Type)
            .Field("id", "ID", "The entry.", place => place.Id)
            .Field("scope", "Scope", "Which screen.", place => place.Scope is { } scope ? ConstantOf(scope) : null)
            .Field("url", "String", "An http or https address, or one relative to the admin.", place => place.Url);
        parts
            .Object<ShownDialog>("ActionDialog", "A dialog to show.")
            .Field("title", "String!", "Its heading.", dialog => dialog.Title)
            .Field("content", "JSON!", "Its text, as a form's markup.", dialog => dialog.Content.ToElement())
            .Field("image", "String", "The address of a picture.", dialog => dialog.Image)
            .Field("renderer", "String", "The key of an admin module's component.", dialog => dialog.Renderer)
            .Field("data", "JSON", "What that component is passed.", dialog => dialog.Data);
        parts
            .Object<FileContent>("ActionDownload", "A file.")
            .Field("name", "String!", "What to save it as.", file => file.Name)
            .Field("contentType", "String!", "Its media type.", file => file.ContentType)
            .Field("base64", "String!", "Its bytes.", file => Convert.ToBase64String(file.Content));
    }

    private static void AddEnums(SchemaParts parts)
    {
        parts.Enum(
            "ActionStatus",
            "How a run stands.",
            ("RUNNING", "It has not ended. Ask again."),
            ("DONE", "Everything was done."),
            ("FAILED", "Something was not done."),
            ("CANCELLED", "It was stopped before everything was done.")
        );
        parts.Enum(
            "ActionEntryStatus",
            "What became of one entry.",
            ("WAITING", "Its turn has not come."),
            ("RUNNING", "It is being done."),
            ("DONE", "It was done."),
            ("FAILED", "It was refused, or the handler failed."),
            ("SKIPPED", "It was never started."),
            ("UNKNOWN", "It was interrupted, and is not tried again.")
        );
        parts.Enum(
            "Tone",
            "What a message conveys.",
            ("NEUTRAL", "Nothing in particular."),
            ("PRIMARY", "It matters most."),
            ("SUCCESS", "All is well."),
            ("WARNING", "Take care."),
            ("DANGER", "Something is wrong.")
        );
    }
}
