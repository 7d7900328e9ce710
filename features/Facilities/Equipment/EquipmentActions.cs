using System.Net;
using System.Text;

namespace Facilities;

/// <summary>Where to put the selected equipment.</summary>
[ContentObject("facilities.assignment")]
public sealed record Assignment(Ref<Location> Location);

internal static class EquipmentActions
{
    public static void Configure(EntityBuilder<Equipment> equipment)
    {
        equipment
            .Action("scheduleMaintenance")
            .Run(Maintenance.ScheduleAsync)
            .Prefill((CallContext call) => new MaintenanceRequest(call.Today.AddDays(7), Task: ""))
            .EnabledWhen(e => e.Status == EquipmentStatus.Operational)
            .InTransaction()
            .Icon("calendar-time")
            .Order(-5);
        equipment
            .Action("finishMaintenance")
            .Run(Maintenance.FinishAsync)
            .EnabledWhen(e => e.Status == EquipmentStatus.Maintenance)
            .InTransaction()
            .Icon("checks")
            .Tone(Tone.Success)
            .At(ActionPosition.Row, ActionPosition.Footer);
        equipment.Action("qrCode").Run(ShowQrCode).Needs(Operation.Read).Icon("qrcode");
        equipment
            .Action("showLocation")
            .Run((Entry<Equipment> entry) => ActionAnswer.Navigate(entry.Get(e => e.Location)!))
            .EnabledWhen(e => e.Location != null)
            .Needs(Operation.Read)
            .Icon("map-pin")
            .At(ActionPosition.Row);

        equipment
            .Action("assignToLocation")
            .Run(AssignAsync)
            .InBulk()
            .InTransaction()
            .EnabledWhen(e => e.Status != EquipmentStatus.Retired)
            .For(caller => caller.Role != EquipmentConfiguration.Technician)
            .Confirm("confirmMove")
            .Icon("map-pin");
        equipment.Action("inspect").Run(InspectAsync).InBulk().InBackground().Icon("clipboard-check");
        equipment.Action("labels").Run(PrintLabels).Needs(Operation.Read).Icon("printer");
        equipment.Action("report").Run(ReportAsync).Needs(Operation.Read).Icon("download");

        equipment.Action("delete").EnabledWhen(e => e.Status == EquipmentStatus.Retired);
    }

    private static ActionAnswer ShowQrCode(Equipment equipment, QrCodes codes) =>
        ActionAnswer.Dialog(equipment.Name, text: equipment.Tag, image: codes.DataUrlOf(equipment.Tag));

    private static async Task AssignAsync(Entry<Equipment> entry, Assignment assignment, IContent content) =>
        await content
            .Of<Equipment>()
            .UpdateAsync(entry.Id, new Patch<Equipment>().Set(e => e.Location, assignment.Location));

    private static async Task InspectAsync(Entry<Equipment> entry, CallContext call)
    {
        if (entry.Get(e => e.Status) is EquipmentStatus.OutOfOrder or EquipmentStatus.Retired)
        {
            throw new ContentException(ErrorCode.Conflict, "cannotInspect");
        }

        await call
            .Content.Of<Equipment>()
            .UpdateAsync(entry.Id, new Patch<Equipment>().Set(e => e.InspectedOn, call.Today));
    }

    private static ActionAnswer PrintLabels(IReadOnlyList<Entry<Equipment>> selection, QrCodes codes)
    {
        var labels =
            from entry in selection
            let tag = entry.Get(e => e.Tag) ?? ""
            let caption = WebUtility.HtmlEncode($"{tag} {entry.Get(e => e.Name)}")
            let picture = $"""<img src="{codes.DataUrlOf(tag)}" alt="" width="120">"""
            select $"""<figure style="display:inline-block;width:4cm">{picture}<figcaption>{caption}</figcaption></figure>""";
        return Page("labels", string.Concat(labels));
    }

    private static async Task<ActionAnswer> ReportAsync(IEntryQuery<Equipment> listed, CallContext call)
    {
        var rows = new StringBuilder();
        Page<Equipment>? page = null;
        do
        {
            page = await listed.OrderBy(e => e.Name).PageAsync(first: 500, after: page?.EndCursor);
            foreach (var entry in page.Entries)
            {
                string?[] cells =
                [
                    entry.Get(e => e.Tag),
                    entry.Get(e => e.Name),
                    entry.Get(e => e.InspectedOn)?.ToString("d", call.Culture),
                ];
                rows.Append("<tr>")
                    .AppendJoin("", cells.Select(cell => $"<td>{WebUtility.HtmlEncode(cell)}</td>"))
                    .Append("</tr>");
            }
        } while (page.HasNextPage);

        return Page("inspections", $"""<table cellpadding="6">{rows}</table>""");
    }

    private static ActionAnswer Page(string name, string body) =>
        ActionAnswer.Download(
            $"{name}.html",
            "text/html",
            Encoding.UTF8.GetBytes(
                $"""<!doctype html><meta charset="utf-8"><title>{name}</title><body style="font-family:sans-serif">{body}</body>"""
            )
        );
}
