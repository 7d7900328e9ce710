using Microsoft.Extensions.Logging;

namespace Platform.Content;

/// <summary>Takes one step of a run. It is claimed before the handler is called, so no entry is ever done twice.</summary>
internal sealed class ActionSteps(
    FormEngine forms,
    IActionRuns runs,
    ActionSubjects subjects,
    ActionCalls calls,
    DriverStore drivers,
    IContentStore store,
    ILogger<ActionSteps> logger
)
{
    private const StepStatus Open = StepStatus.Waiting | StepStatus.Running;

    /// <summary>
    /// Runs the handler for one step or, given several, once for them all. Null when it was cancelled before it could start.
    /// </summary>
    public async Task<RunResult?> TakeAsync(
        RunningAction running,
        IReadOnlyList<RunStep> steps,
        CancellationToken cancellationToken
    )
    {
        var (run, action, _, _) = running;
        int? position = action.Target == ActionTarget.Selection ? null : steps[0].Position;
        await using var call = calls.Begin(running, cancellationToken);
        try
        {
            return await (
                action.IsInTransaction
                    ? drivers.AllOrNothingAsync(store, AttemptAsync, CancellationToken.None)
                    : AttemptAsync()
            );
        }
        catch (Exception error)
        {
            var hasLeftChanges = call.Binding.HasWritten && !action.IsInTransaction;
            var isStopped = error is OperationCanceledException && cancellationToken.IsCancellationRequested;
            if (isStopped && action.IsInTransaction && run.IsJob)
            {
                // Rolled back, so it is still waiting for whoever carries the job on.
                return null;
            }

            var failure = isStopped
                ? new RunResult { Error = ErrorCode.Unavailable, Message = call.Context.Text("actions.stopped") }
                : FailureOf(error, running, call);
            var message = hasLeftChanges ? $"{failure.Message} {call.Context.Text("actions.partly")}" : failure.Message;
            await runs.MoveStepsAsync(
                run.Id,
                position,
                Open,
                isStopped ? StepStatus.Unknown : StepStatus.Failed,
                message
            );
            return failure with { Message = message, Tone = Tone.Danger, Reload = hasLeftChanges };
        }

        async Task<RunResult?> AttemptAsync()
        {
            if (!await runs.MoveStepsAsync(run.Id, position, StepStatus.Waiting, StepStatus.Running))
            {
                return null;
            }

            var entries = await EntriesOfAsync(running, steps);
            var result =
                entries is [] && action.Target != ActionTarget.List
                    ? new RunResult()
                    : await calls.RunAsync(running, call, entries);
            var isDropped = run.Plan.IsSelection && (result.Download ?? (object?)result.Dialog) is not null;
            var note = isDropped ? call.Context.Text("actions.dropped") : result.Message;
            await runs.MoveStepsAsync(
                run.Id,
                position,
                StepStatus.Running,
                StepStatus.Done,
                position is null ? null : note
            );
            return result;
        }
    }

    /// <summary>Read now, since a job may run long after it was asked for.</summary>
    private async Task<List<StoredEntry>> EntriesOfAsync(RunningAction running, IReadOnlyList<RunStep> steps)
    {
        var (run, action, caller, _) = running;
        if (action.Target != ActionTarget.Selection)
        {
            return steps[0].EntryId is { } id
                ? [await subjects.RequireAsync(caller, action, id, run.Plan.ExpectedVersion)]
                : [];
        }

        var allowed = await subjects.AllowedAsync(caller, action, [.. steps.Select(step => step.EntryId!)]);
        var refusal = ActionAccess.NotEnabled(action, forms.TextsFor(action.Type, caller)).Message;
        foreach (var step in steps.Where(step => !allowed.ContainsKey(step.EntryId!)))
        {
            await runs.MoveStepsAsync(run.Id, step.Position, Open, StepStatus.Failed, refusal);
        }

        return [.. steps.Select(step => allowed.GetValueOrDefault(step.EntryId!)).OfType<StoredEntry>()];
    }

    private RunResult FailureOf(Exception error, RunningAction running, FeatureCall call)
    {
        if (error is IncompleteEntryException)
        {
            return new RunResult { Error = ErrorCode.Validation, Message = call.Context.Text("actions.incomplete") };
        }

        if (error is ContentException refusal)
        {
            return new RunResult
            {
                Error = refusal.Code,
                Message = call.Context.Text(refusal.Message),
                Fields = refusal.Fields,
            };
        }

        logger.LogError(error, "The action {Action} failed in the run {Run}.", running.Action, running.Run.Id);
        return new RunResult { Error = ErrorCode.Internal, Message = call.Context.Text("actions.failed") };
    }
}
