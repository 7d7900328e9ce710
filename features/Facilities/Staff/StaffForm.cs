namespace Facilities;

/// <summary>What people fill in for a <see cref="StaffMember"/>: the name in two parts, and "has left" in place of "active".</summary>
[ContentObject("facilities.staff-form")]
public sealed class StaffForm
{
    public required string FirstName { get; init; }

    public required string LastName { get; init; }

    public required string Email { get; init; }

    public string? Phone { get; init; }

    public required Ref<Department> Department { get; init; }

    public Ref<Location>? Location { get; init; }

    public IReadOnlyList<Permit> Permits { get; init; } = [];

    public bool HasLeft { get; init; }

    internal static StaffForm From(Entry<StaffMember> entry)
    {
        var names = (entry.Get(s => s.Name) ?? "").Split(' ');
        return new StaffForm
        {
            FirstName = string.Join(' ', names[..^1]),
            LastName = names[^1],
            Email = entry.Get(s => s.Email) ?? "",
            Phone = entry.Get(s => s.Phone),
            Department = entry.Get(s => s.Department)!,
            Location = entry.Get(s => s.Location),
            Permits = entry.Get(s => s.Permits) ?? [],
            HasLeft = !entry.Get(s => s.Active),
        };
    }

    internal static IEntryQuery<Location> RoomsOf(Ref<Department>? department, IContent content) =>
        content
            .Of<Location>()
            .Query()
            .Where(l => department != null && l.Department == department)
            .OrderBy(l => l.Name);

    internal Patch<StaffMember> ToPatch() =>
        new Patch<StaffMember>()
            .Set(s => s.Name, $"{FirstName.Trim()} {LastName.Trim()}")
            .Set(s => s.Email, Email)
            .Set(s => s.Phone, Phone)
            .Set(s => s.Department, Department)
            .Set(s => s.Location, Location)
            .Set(s => s.Permits, Permits)
            .Set(s => s.Active, !HasLeft);
}

internal sealed class StaffFormConfiguration : EntityConfiguration<StaffForm>
{
    public override void Configure(EntityBuilder<StaffForm> form)
    {
        form.Field(f => f.FirstName).Width(50);
        form.Field(f => f.LastName).Width(50);
        form.Field(f => f.Email).Email();
        form.Field(f => f.Phone).Phone();
        form.Field(f => f.Location)
            .OptionsFrom(
                query => StaffForm.RoomsOf(query.Get((StaffForm f) => f.Department), query.Content),
                f => f.Department
            );
        form.Field(f => f.HasLeft).Toggle();
        form.When(f => f.Department != null).Enable(f => f.Location);
        form.When(f => f.HasLeft).Clear(f => f.Permits);

        form.OnChange(f => f.Department, then => then.Clear(f => f.Location));
        form.OnBlur(
            f => f.LastName,
            then =>
                then.When(f =>
                        string.IsNullOrEmpty(f.Email)
                        && !string.IsNullOrEmpty(f.FirstName)
                        && !string.IsNullOrEmpty(f.LastName)
                    )
                    .Compute(
                        f => f.Email,
                        f =>
                            (f.FirstName.Trim() + "." + f.LastName.Trim()).Replace(" ", "-").ToLowerInvariant()
                            + "@example.com"
                    )
        );

        form.Form(layout =>
            layout
                .Step("person", step => step.Fields(f => f.FirstName, f => f.LastName, f => f.Email, f => f.Phone))
                .Step("workplace", step => step.Fields(f => f.Department, f => f.Location))
                .Step("access", step => step.Fields(f => f.Permits, f => f.HasLeft))
        );
    }
}
