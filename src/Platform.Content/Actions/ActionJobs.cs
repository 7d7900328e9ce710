using Microsoft.Extensions.DependencyInjection;

namespace Platform.Content;

/// <summary>
/// Runs actions in the background, a few entries to a job, so that runs take turns and a change of the caller's rights soon
/// counts. Each of the features' actions is a kind of its own, so a slow one holds up no other.
/// </summary>
internal sealed class ActionJobs(string kind, IServiceProvider services) : IJobHandler
{
    public string Kind => kind;

    public bool IsTransactional => false;

    public static IEnumerable<string> KindsIn(ContentModel model) =>
        model
            .Documents.SelectMany(type => type.Actions)
            .Where(action => action.IsBulk || action.IsInBackground)
            .Select(KindOf)
            .Distinct();

    public static Job For(ActionModel action, string runId, DateTimeOffset now) =>
        new(KindOf(action), Subject: null, runId, now);

    public async Task RunAsync(Job job, CancellationToken cancellationToken)
    {
        var (forms, runner) = (services.GetRequiredService<FormEngine>(), services.GetRequiredService<ActionRunner>());
        if (
            await services.GetRequiredService<IActionRuns>().FindAsync(job.Payload)
            is not { Status: RunStatus.Running } run
        )
        {
            return;
        }

        await runner.NoteInterruptionAsync(run);
        var action = forms.Model.FindStored(run.Type)?.FindAction(run.Action);
        var caller = await FindCallerAsync(run);
        if (action is null || caller?.Can(action) != true)
        {
            await runner.AbandonAsync(run, "actions.withdrawn");
            return;
        }

        var input = action.Input is null
            ? null
            : services.GetRequiredService<RevisionJson>().Read(action.Input, run.Plan.Input ?? "{}");
        if (!await runner.ProceedAsync(new RunningAction(run, action, caller, input), cancellationToken))
        {
            cancellationToken.ThrowIfCancellationRequested();
            await services
                .GetRequiredService<IContentStore>()
                .WriteAsync(
                    async writer =>
                    {
                        await writer.Jobs.AddAsync(For(action, run.Id, forms.Clock.GetUtcNow()));
                        return true;
                    },
                    CancellationToken.None
                );
        }
    }

    private static string KindOf(ActionModel action) => action.Handler is null ? "action" : $"action:{action}";

    private async Task<Caller?> FindCallerAsync(ActionRun run)
    {
        await using var scope = services.CreateAsyncScope();
        var caller = await scope.ServiceProvider.GetRequiredService<ICallerDirectory>().FindAsync(run.CallerId);
        return caller is null ? null : caller with { Language = run.Plan.Language };
    }
}
