namespace Facilities;

public enum Permit
{
    Laboratory,
    Workshop,
    ServerRoom,
    AfterHours,
}

/// <summary>Someone who works here. People add and edit them through <see cref="StaffForm"/>.</summary>
[Document("facilities.staff")]
public sealed class StaffMember
{
    public required string Name { get; init; }

    public required string Email { get; init; }

    public string? Phone { get; init; }

    public required Ref<Department> Department { get; init; }

    public Ref<Location>? Location { get; init; }

    public IReadOnlyList<Permit> Permits { get; init; } = [];

    public bool Active { get; init; } = true;
}

internal sealed class StaffConfiguration : EntityConfiguration<StaffMember>
{
    public override void Configure(EntityBuilder<StaffMember> staff)
    {
        staff.Icon("id-badge").Hue(Hue.Grape).Route("facilities/staff").SubtitledBy(s => s.Email);
        staff.Field(s => s.Email).Email().Unique();
        staff.Field(s => s.Phone).Phone();
        staff.Field(s => s.Department).RestrictDelete();
        staff
            .Field(s => s.Location)
            .OptionsFrom(
                query => StaffForm.RoomsOf(query.Get((StaffMember s) => s.Department), query.Content),
                s => s.Department
            );
        staff.EditWith(StaffForm.From, form => form.ToPatch());

        staff.Table(table =>
            table
                .Column(s => s.Name)
                .Column(s => s.Department)
                .Column(s => s.Location)
                .Column(s => s.Active)
                .Filters(s => s.Department)
                .SortBy(s => s.Name)
        );
        staff.Summary(card => card.Fields(s => s.Department, s => s.Location));
        staff.Detail(page =>
            page.Section("contact", s => s.Email, s => s.Phone)
                .Section("workplace", s => s.Department, s => s.Location)
                .Section("access", s => s.Permits, s => s.Active)
        );
        staff.Chart("byDepartment", ChartKind.Bar, s => s.Department, chart => chart.Where(s => s.Active));
    }
}
