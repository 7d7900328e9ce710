namespace Facilities;

public enum EquipmentStatus
{
    Operational,
    Maintenance,
    OutOfOrder,
    Retired,
}

public enum EquipmentKind
{
    Instrument,
    Machine,
    Computer,
    Climate,
}

/// <summary>Something that has a tag on it, and that must be looked after.</summary>
[Document("facilities.equipment")]
public sealed class Equipment : INoted
{
    public required string Name { get; init; }

    public required string Tag { get; init; }

    public EquipmentKind Kind { get; init; }

    public EquipmentStatus Status { get; init; }

    public Ref<Location>? Location { get; init; }

    public Ref<Supplier>? Supplier { get; init; }

    public decimal? Price { get; init; }

    public DateOnly? PurchasedOn { get; init; }

    public DateOnly? InspectedOn { get; init; }

    public string? Notes { get; init; }
}
