using System.Text.Json;

namespace Platform.Content;

internal enum ScheduledAction
{
    Publish,
    Unpublish,
}

/// <summary>What is planned for an entry and, if its time came and it was refused, why.</summary>
internal sealed record Schedule(string EntryId, ScheduledAction Action, DateTimeOffset At, string? Failure);

/// <summary>Publishing and unpublishing at a later time. An entry has at most one plan for each.</summary>
internal sealed class Scheduling(ContentModel model, WriteUnits units, WriteOperations writes) : IJobHandler
{
    // One kind for both actions keeps them in order when both are overdue.
    private const string JobKind = "schedule";

    public string Kind => JobKind;

    public bool IsTransactional => true;

    public static void RequireDrafts(TypeModel type)
    {
        if (!type.HasDrafts)
        {
            throw new ContentException(
                ErrorCode.Validation,
                $"{type.Name} has no drafts, so its entries are always live."
            );
        }
    }

    public static ValueTask CancelAsync(IContentWriter writer, string id, ScheduledAction action) =>
        writer.Jobs.CancelAsync(JobKind, SubjectOf(id, action));

    /// <summary>Plans are part of the draft, and as private as it is.</summary>
    public static async ValueTask<ILookup<string, Schedule>> FindAsync(
        ReadSession session,
        TypeModel type,
        IEnumerable<string> ids
    )
    {
        var subjects = ids.SelectMany(id => Enum.GetValues<ScheduledAction>().Select(action => SubjectOf(id, action)));
        var jobs = session.Caller.CanRead(type, Stage.Draft)
            ? await session.ReadAsync(reader => reader.Jobs.FindAsync(JobKind, subjects))
            : [];
        var schedules =
            from job in jobs
            let plan = Plan.Of(job)
            orderby job.DueAt
            select new Schedule(plan.Id, plan.Action, job.DueAt, job.Failure);
        return schedules.ToLookup(schedule => schedule.EntryId);
    }

    public Task<StoredEntry> ScheduleAsync(EntryRequest request, ScheduledAction action, DateTimeOffset at) =>
        units.RunAsync(request, Operation.Publish, async (unit, entry) =>
        {
            RequireDrafts(request.Type);
            if (at <= unit.Now)
            {
                throw new ContentException(
                    new FieldError(
                        "at",
                        "past",
                        "This time has passed. Choose a later one, or leave it out to act now."
                    )
                );
            }

            if (action == ScheduledAction.Publish)
            {
                await RehearseAsync(request, entry);
            }

            var plan = new Plan(request.Type.Name, entry.Id, action, request.Caller.Id);
            await CancelAsync(unit.Writer, entry.Id, action);
            await unit.Writer.Jobs.AddAsync(
                new Job(JobKind, SubjectOf(entry.Id, action), JsonSerializer.Serialize(plan), at)
            );
            return entry.Newest;
        });

    public Task<StoredEntry> CancelAsync(EntryRequest request, ScheduledAction action) =>
        units.RunAsync(request, Operation.Publish, async (unit, entry) =>
        {
            await CancelAsync(unit.Writer, entry.Id, action);
            return entry.Newest;
        });

    /// <summary>The right was checked when the plan was made. History names whoever made it.</summary>
    public Task RunAsync(Job job, CancellationToken cancellationToken)
    {
        var plan = Plan.Of(job);
        var type = model.FindStored(plan.Type)
            ?? throw new InvalidOperationException($"The type {plan.Type} is not installed.");
        var request = new EntryRequest(Caller.System with { Id = plan.By }, type, plan.Id, cancellationToken);
        return plan.Action == ScheduledAction.Publish ? writes.PublishAsync(request) : writes.UnpublishAsync(request);
    }

    private static string SubjectOf(string id, ScheduledAction action) => $"{id}/{action}";

    /// <summary>Runs the hooks and rules of a publish while someone is there to hear of a refusal, and undoes what they wrote.</summary>
    private async Task RehearseAsync(EntryRequest request, EntryState entry)
    {
        try
        {
            await units.StartAsync<bool>(
                request.Caller,
                request.Type,
                [],
                async unit =>
                {
                    await unit.CheckAsync(new PendingSave(entry, model.Locales.Default) { GoesLive = true });
                    throw new RehearsedException();
                },
                request.CancellationToken
            );
        }
        catch (RehearsedException)
        {
            // Throwing is how a unit of work is rolled back.
        }
    }

    private sealed class RehearsedException : Exception;

    private sealed record Plan(string Type, string Id, ScheduledAction Action, string? By)
    {
        public static Plan Of(Job job) => JsonSerializer.Deserialize<Plan>(job.Payload)!;
    }
}
