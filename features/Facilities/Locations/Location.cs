namespace Facilities;

public enum LocationKind
{
    Site,
    Building,
    Floor,
    Room,
}

/// <summary>A place, inside another.</summary>
[Document("facilities.location")]
public sealed class Location : INoted
{
    public required string Name { get; init; }

    public LocationKind Kind { get; init; } = LocationKind.Room;

    public Ref<Location>? Parent { get; init; }

    public Ref<Department>? Department { get; init; }

    public int? Capacity { get; init; }

    public Colour? Colour { get; init; }

    public Footprint? Footprint { get; init; }

    public string? Notes { get; init; }
}

/// <summary>Where a room lies on its floor, in metres from the top left corner of the plan.</summary>
[ContentObject("facilities.footprint")]
public sealed record Footprint(decimal X, decimal Y, decimal Width, decimal Depth);
