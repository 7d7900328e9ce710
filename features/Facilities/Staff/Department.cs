namespace Facilities;

/// <summary>A part of the organisation, with rooms of its own. The class is nearly all that it needs.</summary>
[Document("facilities.department")]
public sealed class Department : INoted
{
    public required string Name { get; init; }

    public string? CostCentre { get; init; }

    public string? Notes { get; init; }
}

internal sealed class DepartmentConfiguration : EntityConfiguration<Department>
{
    public override void Configure(EntityBuilder<Department> department) =>
        department.Icon("sitemap").Hue(Hue.Violet).Table(table => table.SortBy(d => d.Name));
}
