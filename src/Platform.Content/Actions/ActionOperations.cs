using System.Security.Cryptography;
using System.Text.Json;

namespace Platform.Content;

/// <summary>What a caller wants run.</summary>
internal sealed record ActionRequest(Caller Caller, ActionModel Action, RunPlan Plan)
{
    /// <summary>One entry, or a selection. Null for the list, and for all that the plan matches.</summary>
    public IReadOnlyList<string>? Ids { get; init; }

    public JsonElement? Input { get; init; }

    public string? Key { get; init; }
}

/// <summary>Starts actions, each once, and tells how they stand.</summary>
internal sealed class ActionOperations(
    FormEngine forms,
    IContentStore store,
    IActionRuns runs,
    ActionSubjects subjects,
    ActionCalls calls,
    ActionRunner runner,
    Inputs inputs,
    RevisionJson json
)
{
    // A short run is kept only so that a repeated request finds it.
    private static readonly TimeSpan ShortRunKept = TimeSpan.FromHours(1);

    public async Task<ActionRun> StartAsync(ActionRequest request)
    {
        request.Caller.Require(request.Action);
        QueryPlanner.CheckCount("key", request.Key?.Length ?? 0, Limits.SubmissionKeyLength);
        var id = string.IsNullOrEmpty(request.Key) ? RandomNumberGenerator.GetHexString(64) : FingerprintOf(request);
        try
        {
            if (await runs.FindAsync(id) is null)
            {
                await BeginAsync(id, request);
            }
        }
        catch (ContentException)
        {
            // The same request may have come twice at once, and this one be refused for what the other did.
            if (await runs.FindAsync(id) is null)
            {
                throw;
            }
        }

        var run = (await FindAsync(request.Caller, id))!;
        return run is { IsJob: false, Plan.IsSelection: false, Result: { Error: { } code } result }
            ? throw new ContentException(code, result.Message!) { Fields = result.Fields }
            : run;
    }

    /// <summary>Null for another caller's.</summary>
    public async Task<ActionRun?> FindAsync(Caller caller, string id)
    {
        if (await runs.FindAsync(id) is not { } run || run.CallerId != caller.Id)
        {
            return null;
        }

        var isAbandoned = forms.Clock.GetUtcNow() > run.StartedAt.AddMinutes(2 * Limits.ActionMinutes);
        if (run is { IsJob: false, Status: RunStatus.Running } && isAbandoned)
        {
            await runner.AbandonAsync(run, "actions.interrupted");
            return await runs.FindAsync(id);
        }

        return run;
    }

    public async Task<List<ActionRun>> ListJobsAsync(Caller caller) =>
        caller.Id is { } callerId ? await runs.ListJobsAsync(callerId, Limits.JobsPerCaller) : [];

    public async Task<ActionRun> CancelAsync(Caller caller, string id)
    {
        var run = await FindAsync(caller, id)
            ?? throw new ContentException(ErrorCode.NotFound, "You have no action run with this id.");
        if (run.Status == RunStatus.Running)
        {
            await runner.CancelAsync(run);
        }

        return (await runs.FindAsync(id))!;
    }

    /// <summary>What an action's input starts with, as a patch. Null when it is not prefilled.</summary>
    public async Task<JsonElement?> DescribeInputAsync(Caller caller, ActionModel action, string? id)
    {
        caller.Require(action);
        var entry =
            action.Target == ActionTarget.Entry && id is not null
                ? await subjects.RequireAsync(caller, action, id, null)
                : null;
        if (await calls.PrefillAsync(caller, action, entry) is not { } instance)
        {
            return null;
        }

        var all = InstanceWriter.ToStablePatch(forms.Model, action.Input!, instance);
        var readable = all.EnumerateObject().Where(member => caller.CanRead(action.Input!.FindField(member.Name)!));
        return JsonSerializer.SerializeToElement(readable.ToDictionary(member => member.Name, member => member.Value));
    }

    private async Task BeginAsync(string id, ActionRequest request)
    {
        var (caller, action, plan) = request;
        var entry =
            !plan.IsSelection && request.Ids is [var only]
                ? await subjects.RequireAsync(caller, action, only, plan.ExpectedVersion)
                : null;
        var input = action.Input is null ? null : await JudgeAsync(request, entry);
        var steps = await StepsOfAsync(request);
        var isJob = action.IsInBackground || (action.IsBulk && steps.Count > Limits.EntriesWithoutJob);
        if (isJob && await runs.CountOpenJobsAsync(caller.Id!) >= Limits.JobsPerCaller)
        {
            throw new ContentException(
                ErrorCode.Limit,
                $"You have {Limits.JobsPerCaller} actions running in the background. Wait for one, or cancel it."
            );
        }

        var now = forms.Clock.GetUtcNow();
        var run = new ActionRun(
            id,
            action.Type.Name,
            action.Name,
            caller.Id!,
            plan with
            {
                Input = isJob && input is not null ? json.Write(input) : null,
            }
        )
        {
            IsJob = isJob,
            StartedAt = now,
        };

        var isNew = await store.WriteAsync(
            async writer =>
            {
                var isAdded = await runs.TryAddAsync(
                    run,
                    steps,
                    now + (isJob ? TimeSpan.FromDays(Limits.ReceiptDays) : ShortRunKept)
                );
                if (isAdded && isJob)
                {
                    await writer.Jobs.AddAsync(ActionJobs.For(action, id, now));
                }

                return isAdded;
            },
            CancellationToken.None
        );
        if (isNew && !isJob)
        {
            await runner.RunNowAsync(new RunningAction(run, action, caller, input));
        }
    }

    private async Task<List<RunStep>> StepsOfAsync(ActionRequest request)
    {
        var (caller, action, plan) = request;
        if (action.Target != ActionTarget.List)
        {
            return await subjects.SelectAsync(caller, action, request.Ids, plan);
        }

        await subjects.QueryAsync(caller, action, plan);
        return [new RunStep(0, null, null)];
    }

    private async Task<ContentItem> JudgeAsync(ActionRequest request, StoredEntry? entry)
    {
        var (caller, action, _) = request;
        var start = await calls.PrefillAsync(caller, action, entry) is { } instance
            ? Inputs.ContentOf(forms.Model, action.Input!, instance)
            : null;
        return await inputs.JudgeAsync(new FormOccasion(caller, action.Input!), request.Input, start);
    }

    private static string FingerprintOf(ActionRequest request)
    {
        object?[] arguments = [request.Plan with { Language = "" }, request.Ids, request.Input?.GetRawText()];
        return Fingerprints.Of(
            [request.Action.ToString(), request.Caller.Id, request.Key],
            JsonSerializer.SerializeToUtf8Bytes(arguments),
            request.Action.Input?.Form.HasPasswords == true
        );
    }
}
