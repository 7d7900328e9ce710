namespace Facilities;

internal sealed class EquipmentConfiguration : EntityConfiguration<Equipment>
{
    public const string Technician = "technician";

    public override void Configure(EntityBuilder<Equipment> equipment)
    {
        equipment.Icon("tool").Hue(Hue.Blue).Route("facilities/equipment").Help(HelpAsync);
        equipment.SubtitledBy(e => e.Tag).PicturedBy(e => $"features/facilities/pictures/{e.Kind}.svg");
        equipment.Use(Fields).Use(Lists).Use(Dashboard).Use(EquipmentActions.Configure);
        equipment.Detail(page =>
            page.Section(null, e => e.Status, e => e.Kind, e => e.Location, e => e.InspectedOn, e => e.Notes)
                .Section("purchase", e => e.Supplier, e => e.Price, e => e.PurchasedOn)
                .Section("purchase", "age")
                .Related<MaintenanceJob>(job => job.Equipment)
        );
    }

    private static void Fields(EntityBuilder<Equipment> equipment)
    {
        equipment
            .Field(e => e.Tag)
            .Unique()
            .Pattern("^EQ-[0-9]{4}$")
            .Placeholder("EQ-0001")
            .Width(50)
            .NotIn(Scope.Edit);
        equipment.Field(e => e.Kind).Width(50);
        equipment
            .Field(e => e.Status)
            .NotIn(Scope.Add)
            .Badge(EquipmentStatus.Operational, Hue.Green)
            .Badge(EquipmentStatus.Maintenance, Hue.Yellow)
            .Badge(EquipmentStatus.OutOfOrder, Hue.Red);
        equipment.Field(e => e.Price).Currency("EUR").Min(0).Width(50);
        equipment.Field(e => e.PurchasedOn).Width(50);
        equipment.Field(e => e.InspectedOn).In(Scope.Index, Scope.View);
        equipment.Form(form =>
            form.Fields(e => e.Name, e => e.Tag, e => e.Kind, e => e.Status, e => e.Location, e => e.Notes)
                .Section("purchase", section => section.Fields(e => e.Supplier, e => e.Price, e => e.PurchasedOn))
        );
        equipment.Derive("age", (Entry<Equipment> entry, CallContext call) =>
            Rule.YearsBetween(entry.Get(e => e.PurchasedOn), call.Today)
        );

        equipment.OnChange(
            e => e.Status,
            then =>
            {
                then.When(e => e.Status == EquipmentStatus.OutOfOrder)
                    .Adjust(e => e.Notes, new() { Tone = Tone.Warning, Rows = 6 });
                then.When(e => e.Status != EquipmentStatus.OutOfOrder)
                    .Adjust(e => e.Notes, new() { Tone = Tone.Neutral });
            }
        );
        equipment.OnLoad(Scope.Add, SuggestTagAsync);
        equipment.OnLoad(Scope.View, (ScreenLoad<Equipment> load) =>
        {
            if (load.Entry!.Get(e => e.Status) == EquipmentStatus.OutOfOrder)
            {
                load.Notice("doNotUse", Tone.Danger);
            }
        });
    }

    private static void Lists(EntityBuilder<Equipment> equipment)
    {
        equipment.Summary(card => card.Fields(e => e.Status, e => e.Location));
        equipment.Table(table =>
            table
                .Column(e => e.Name)
                .Column(e => e.Status, column => column.Width(150))
                .Column(e => e.Location)
                .Column(e => e.Price)
                .Column("age", column => column.Width(110))
                .Filters(e => e.Status, e => e.Location)
                .SortBy(e => e.Name)
        );
        equipment.Cards(cards => cards.SortBy(e => e.Name));
        equipment.Board(e => e.Status, board => board.SortBy(e => e.Name));
        equipment.Table("rounds", rounds =>
            rounds
                .ForRoles(Technician)
                .Preferred()
                .Icon("clipboard-check")
                .Where(e => e.Status != EquipmentStatus.Retired)
                .Column(e => e.Name)
                .Column(e => e.Location)
                .Column(e => e.Status)
                .Column(e => e.InspectedOn)
                .SortBy(e => e.InspectedOn)
        );

        // A scanner types what a QR code holds into the search box.
        equipment.OnFetch(
            (ListFetch<Equipment> fetch) =>
            {
                if (QrCodes.TagIn(fetch.Search) is { } tag)
                {
                    fetch.Query = fetch.Query.Where(e => e.Tag == tag);
                    fetch.Search = null;
                }
            }
        );
    }

    private static void Dashboard(EntityBuilder<Equipment> equipment)
    {
        equipment.Stat("inUse", stat =>
            stat.Icon("tool").Where(e => e.Status == EquipmentStatus.Operational).LeadsTo("table")
        );
        equipment.Stat("outOfOrder", stat =>
            stat.Icon("alert-triangle").Hue(Hue.Red).Where(e => e.Status == EquipmentStatus.OutOfOrder).LeadsTo("board")
        );
        equipment.Stat("value", stat =>
            stat.Icon("cash").Where(e => e.Status != EquipmentStatus.Retired).Sum(e => e.Price)
        );
        equipment.Chart("byStatus", ChartKind.Donut, e => e.Status, chart => chart.LeadsTo("board"));
        equipment.Chart("bySupplier", ChartKind.Bar, e => e.Supplier, chart => chart.Sum(e => e.Price).NotOnHome());
        equipment.Trend("spending", e => e.PurchasedOn, 6, Period.Year, trend => trend.Sum(e => e.Price));
    }

    private static async Task<string> HelpAsync(CallContext call)
    {
        var count = await call.Content.Of<Equipment>().Query().Where(e => e.InspectedOn == null).CountAsync();
        return call.Text("equipmentHelp", new { count });
    }

    private static async Task SuggestTagAsync(ScreenLoad<Equipment> load, CallContext call)
    {
        var last = await call
            .Content.AsSystem()
            .Of<Equipment>()
            .Query()
            .OrderBy(e => e.Tag, descending: true)
            .FirstAsync();
        var number = last is null
            ? 0
            : int.Parse(last.Value.Tag[^4..], System.Globalization.CultureInfo.InvariantCulture);
        load.Set(e => e.Tag, $"EQ-{number + 1:0000}");
    }
}
