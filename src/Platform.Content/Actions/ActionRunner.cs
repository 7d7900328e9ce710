using System.Collections.Concurrent;
using System.Globalization;

namespace Platform.Content;

/// <summary>Carries runs from their first step to their end.</summary>
internal sealed class ActionRunner(FormEngine forms, IActionRuns runs, ActionSteps steps)
{
    private readonly ConcurrentDictionary<string, CancellationTokenSource> _underWay = new();

    /// <summary>It goes on if its request is abandoned, so that a repeat of that request finds the answer.</summary>
    public async Task RunNowAsync(RunningAction running)
    {
        using var limit = new CancellationTokenSource(TimeSpan.FromMinutes(Limits.ActionMinutes), forms.Clock);
        if (!await ProceedAsync(running, limit.Token))
        {
            await AbandonAsync(running.Run, "actions.stopped");
        }
    }

    /// <summary>Takes the next few steps. True once the run has ended.</summary>
    public async Task<bool> ProceedAsync(RunningAction running, CancellationToken stopping)
    {
        var (run, action, _, _) = running;
        using var cancellation = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        _underWay[run.Id] = cancellation;
        try
        {
            var isWhole = action.Target == ActionTarget.Selection;
            var waiting = await runs.ListStepsAsync(
                run.Id,
                StepStatus.Waiting,
                0,
                isWhole ? Limits.SelectedEntries : Limits.EntriesWithoutJob
            );
            RunResult? last = null;
            foreach (
                var together in waiting
                    .Chunk(isWhole ? Limits.SelectedEntries : 1)
                    .TakeWhile(_ => !cancellation.IsCancellationRequested)
            )
            {
                last = await steps.TakeAsync(running, together, cancellation.Token);

                // A refusal is about one entry. A fault would most likely strike all the others too.
                if (last?.Error == ErrorCode.Internal)
                {
                    await runs.MoveStepsAsync(
                        run.Id,
                        null,
                        StepStatus.Waiting,
                        StepStatus.Skipped,
                        TextOf(run, "actions.skipped")
                    );
                    break;
                }
            }

            return await TryFinishAsync(run.Id, run.Plan.IsSelection && !isWhole ? null : last);
        }
        finally
        {
            _underWay.TryRemove(run.Id, out _);
        }
    }

    /// <summary>The step that is under way is told, if it runs in this process. Otherwise it ends by itself.</summary>
    public async Task CancelAsync(ActionRun run)
    {
        // Not awaited yet: a step in a transaction holds the writer until it has been told.
        var noting = runs.CancelAsync(run.Id, TextOf(run, "actions.cancelled"));
        try
        {
            await (_underWay.GetValueOrDefault(run.Id)?.CancelAsync() ?? Task.CompletedTask);
        }
        catch (ObjectDisposedException)
        {
            // It has just ended.
        }

        await noting;
        await TryFinishAsync(run.Id, null);
    }

    /// <summary>Notes that whoever was at a run has gone, in the middle of whichever step is still marked as running.</summary>
    public Task NoteInterruptionAsync(ActionRun run) =>
        runs.MoveStepsAsync(run.Id, null, StepStatus.Running, StepStatus.Unknown, TextOf(run, "actions.interrupted"));

    public async Task AbandonAsync(ActionRun run, string reason)
    {
        await NoteInterruptionAsync(run);
        await runs.MoveStepsAsync(run.Id, null, StepStatus.Waiting, StepStatus.Skipped, TextOf(run, reason));
        await TryFinishAsync(
            run.Id,
            new RunResult
            {
                Error = ErrorCode.Unavailable,
                Message = TextOf(run, reason),
                Tone = Tone.Danger,
                Reload = true,
            }
        );
    }

    private async Task<bool> TryFinishAsync(string id, RunResult? answer)
    {
        if (await runs.FindAsync(id) is not { } run)
        {
            return true;
        }

        if (run.Count(StepStatus.Waiting | StepStatus.Running) > 0)
        {
            return false;
        }

        var isComplete = run.Count(StepStatus.Done) == run.Count(StepStatus.Any);
        var status =
            isComplete ? RunStatus.Done
            : run.IsCancelled ? RunStatus.Cancelled
            : RunStatus.Failed;
        var tally = TallyOf(run, isComplete);
        await runs.FinishAsync(
            id,
            status,
            answer is { Message: null } && !isComplete
                ? answer with
                {
                    Message = tally.Message,
                    Tone = tally.Tone,
                }
                : answer ?? tally
        );
        return true;
    }

    private RunResult TallyOf(ActionRun run, bool isComplete)
    {
        var done = run.Count(StepStatus.Done);
        var message = Texts.Fill(TextOf(run, "actions.tally"), name =>
            (name == "done" ? done : run.Count(StepStatus.Any)).ToString(CultureInfo.InvariantCulture)
        );
        var tone =
            isComplete ? Tone.Success
            : done > 0 || run.IsCancelled ? Tone.Warning
            : Tone.Danger;
        return new RunResult
        {
            Message = message,
            Tone = tone,
            Reload = true,
        };
    }

    private string TextOf(ActionRun run, string key) =>
        (
            forms.Model.FindStored(run.Type) is { } type
                ? Texts.Of(type, forms.CultureOf(run.Plan.Language)).Find(key)
                : null
        ) ?? key;
}
