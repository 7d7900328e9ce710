namespace Facilities;

internal sealed class LocationConfiguration : EntityConfiguration<Location>
{
    public override void Configure(EntityBuilder<Location> location)
    {
        location.Icon("map-pin").Hue(Hue.Teal).SubtitledBy(l => l.Parent);
        location
            .Field(l => l.Kind)
            .Badge(LocationKind.Site, Hue.Grape)
            .Badge(LocationKind.Building, Hue.Indigo)
            .Badge(LocationKind.Floor, Hue.Cyan);
        location.Field(l => l.Parent).RestrictDelete();
        location.Field(l => l.Capacity).Min(0).Width(50);
        location.Field(l => l.Colour).Width(50);
        location.When(l => l.Kind == LocationKind.Room).Show(l => l.Capacity, l => l.Colour, l => l.Footprint);
        location.At(l => l.Footprint).Apply(Metres);

        location.Tree(l => l.Parent, tree => tree.Column(l => l.Kind).Column(l => l.Department).SortBy(l => l.Name));
        location.Table(table =>
            table
                .Column(l => l.Name)
                .Column(l => l.Kind, column => column.Width(130))
                .Column(l => l.Department)
                .Column(l => l.Capacity)
                .Column(l => l.Colour)
                .Filters(l => l.Kind)
                .SortBy(l => l.Name)
        );
        location.CustomList("plans", "facilities.floorPlans", plans =>
            plans.Icon("map-2").Where(l => l.Kind == LocationKind.Floor)
        );
        location.Summary(card => card.Fields(l => l.Kind, l => l.Department));

        location.Detail(page =>
            page.Section(
                    null,
                    l => l.Kind,
                    l => l.Parent,
                    l => l.Department,
                    l => l.Capacity,
                    l => l.Colour,
                    l => l.Notes
                )
                .Related<Location>(l => l.Parent, "inside")
                .Related<Equipment>(e => e.Location)
                .Related<StaffMember>(s => s.Location)
        );
        location.Detail("plan", page =>
            page.Renderer("facilities.floorPlan").Icon("map-2").When(l => l.Kind == LocationKind.Floor).Preferred()
        );

        location.CustomWidget("occupancy", "facilities.occupancy", Whereabouts.OccupancyAsync, widget =>
            widget.Where(l => l.Capacity > 0)
        );
    }

    private static void Metres(FormBuilder<Footprint> footprint)
    {
        footprint.Field(f => f.X).Min(0).Suffix("m").Width(25);
        footprint.Field(f => f.Y).Min(0).Suffix("m").Width(25);
        footprint.Field(f => f.Width).Above(0).Suffix("m").Width(25);
        footprint.Field(f => f.Depth).Above(0).Suffix("m").Width(25);
    }
}
