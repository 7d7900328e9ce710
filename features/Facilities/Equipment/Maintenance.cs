namespace Facilities;

/// <summary>Work that a piece of equipment needs.</summary>
[Document("facilities.maintenance")]
public sealed class MaintenanceJob
{
    public required string Task { get; init; }

    public required Ref<Equipment> Equipment { get; init; }

    public required DateOnly DueOn { get; init; }

    public bool Done { get; init; }
}

/// <summary>What "Schedule maintenance" asks for.</summary>
[ContentObject("facilities.maintenance-request")]
public sealed record MaintenanceRequest(DateOnly DueOn, string Task);

internal sealed class MaintenanceRequestConfiguration : EntityConfiguration<MaintenanceRequest>
{
    public override void Configure(EntityBuilder<MaintenanceRequest> request)
    {
        request.Field(r => r.DueOn).Min(r => request.Context.Today);
        request.Field(r => r.Task).MaxLength(200);
    }
}

internal sealed class Maintenance : EntityConfiguration<MaintenanceJob>
{
    public static async Task<ActionAnswer> ScheduleAsync(
        Entry<Equipment> entry,
        MaintenanceRequest request,
        CallContext call
    )
    {
        await call
            .Content.Of<MaintenanceJob>()
            .CreateAsync(
                new MaintenanceJob
                {
                    Task = request.Task,
                    Equipment = entry.Ref,
                    DueOn = request.DueOn,
                }
            );
        await SetStatusAsync(entry, EquipmentStatus.Maintenance, call.Content);
        return ActionAnswer.Message(
            call.Text("maintenanceScheduled", new { date = request.DueOn.ToString("d", call.Culture) })
        );
    }

    public static async Task<ActionAnswer> FinishAsync(Entry<Equipment> entry, IContent content)
    {
        var jobs = content.Of<MaintenanceJob>();
        foreach (
            var job in (
                await jobs.Query().Where(j => j.Equipment == entry.Ref && !j.Done).PageAsync(first: 500)
            ).Entries
        )
        {
            await jobs.UpdateAsync(job.Id, new Patch<MaintenanceJob>().Set(j => j.Done, true));
        }

        await SetStatusAsync(entry, EquipmentStatus.Operational, content);
        return ActionAnswer.Reload();
    }

    public override void Configure(EntityBuilder<MaintenanceJob> job)
    {
        job.Icon("calendar-time").Hue(Hue.Yellow).Route("facilities/maintenance").SubtitledBy(j => j.Equipment);
        job.Table(table =>
            table.Column(j => j.Task).Column(j => j.DueOn).Column(j => j.Done).SortBy(j => j.DueOn, descending: true)
        );
        job.Summary(card => card.Fields(j => j.DueOn, j => j.Done));
        job.Stat("overdue", stat =>
            stat.Icon("clock").Hue(Hue.Orange).Where((j, context) => !j.Done && j.DueOn < context.Today)
        );
        job.Shortlist("upcoming", j => j.DueOn, list => list.Where(j => !j.Done));
    }

    private static Task<Entry<Equipment>> SetStatusAsync(
        Entry<Equipment> entry,
        EquipmentStatus status,
        IContent content
    ) => content.Of<Equipment>().UpdateAsync(entry.Id, new Patch<Equipment>().Set(e => e.Status, status));
}
