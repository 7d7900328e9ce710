using static Facilities.EquipmentKind;
using static Facilities.EquipmentStatus;

namespace Facilities;

/// <summary>An invented campus. Things refer to each other by name.</summary>
internal static class SampleData
{
    /// <summary>One for each <see cref="EquipmentKind"/>, in its order.</summary>
    public static readonly (string Name, string City, int LeadTime)[] Suppliers =
    [
        ("Meridian Instruments", "Leeds", 21),
        ("Anvil Machine Tools", "Bilbao", 45),
        ("Northgate Computing", "Dublin", 5),
        ("Brisa Climate Systems", "Porto", 9),
    ];

    public static readonly (string Name, string CostCentre, string Colour)[] Departments =
    [
        ("Research", "4100", "#12b886"),
        ("Production", "4200", "#fd7e14"),
        ("IT", "4300", "#4c6ef5"),
        ("Administration", "4400", "#be4bdb"),
    ];

    public static readonly (string Name, LocationKind Kind, string? Parent)[] Places =
    [
        ("Riverside campus", LocationKind.Site, null),
        ("Main building", LocationKind.Building, "Riverside campus"),
        ("Ground floor", LocationKind.Floor, "Main building"),
        ("First floor", LocationKind.Floor, "Main building"),
        ("Annex", LocationKind.Building, "Riverside campus"),
    ];

    public static readonly (string Name, string Floor, string Department, int Capacity, Footprint Footprint)[] Rooms =
    [
        ("Reception", "Ground floor", "Administration", 2, new(0, 0, 8, 7)),
        ("Workshop", "Ground floor", "Production", 6, new(8, 0, 14, 7)),
        ("Server room", "Ground floor", "IT", 1, new(22, 0, 6, 7)),
        ("Assembly hall", "Ground floor", "Production", 8, new(0, 9, 18, 8)),
        ("Store", "Ground floor", "Production", 0, new(18, 9, 10, 8)),
        ("Chemistry lab", "First floor", "Research", 5, new(0, 0, 12, 7)),
        ("Microscopy lab", "First floor", "Research", 3, new(12, 0, 9, 7)),
        ("Help desk", "First floor", "IT", 3, new(21, 0, 7, 7)),
        ("Open office", "First floor", "Administration", 6, new(0, 9, 28, 8)),
    ];

    public static readonly (
        string Name,
        EquipmentKind Kind,
        EquipmentStatus Status,
        string? Room,
        decimal Price,
        int Months
    )[] Things =
    [
        ("Centrifuge", Instrument, Operational, "Chemistry lab", 8_400, 30),
        ("Analytical balance", Instrument, Operational, "Chemistry lab", 2_150, 52),
        ("Gas chromatograph", Instrument, EquipmentStatus.Maintenance, "Chemistry lab", 31_900, 17),
        ("Fume hood", Climate, Operational, "Chemistry lab", 6_700, 58),
        ("Confocal microscope", Instrument, Operational, "Microscopy lab", 48_000, 8),
        ("Lathe", Machine, Operational, "Workshop", 14_250, 44),
        ("Laser cutter", Machine, OutOfOrder, "Workshop", 18_600, 26),
        ("Pillar drill", Machine, Operational, "Workshop", 1_320, 55),
        ("Soldering robot", Machine, EquipmentStatus.Maintenance, "Assembly hall", 27_500, 14),
        ("Pallet truck", Machine, Operational, "Store", 3_980, 39),
        ("Storage array", Computer, Operational, "Server room", 22_400, 5),
        ("Server room chiller", Climate, Operational, "Server room", 9_150, 41),
        ("Plotter", Computer, OutOfOrder, "Open office", 2_890, 33),
        ("Tape library", Computer, Retired, null, 5_600, 96),
    ];

    public static readonly (string Task, string Thing, int Days, bool IsDone)[] Jobs =
    [
        ("Replace the column", "Gas chromatograph", 3, false),
        ("Recalibrate the arm", "Soldering robot", -2, false),
        ("Replace the laser tube", "Laser cutter", 9, false),
        ("Clean the print heads", "Plotter", 14, false),
        ("Change the filters", "Fume hood", -40, true),
    ];

    public static readonly (string Name, string Room, Permit[] Permits)[] Staff =
    [
        ("Ines Duarte", "Chemistry lab", [Permit.Laboratory, Permit.AfterHours]),
        ("Tomas Lind", "Chemistry lab", [Permit.Laboratory]),
        ("Priya Nair", "Microscopy lab", [Permit.Laboratory]),
        ("Jonas Weber", "Workshop", [Permit.Workshop]),
        ("Marta Kowalska", "Workshop", [Permit.Workshop]),
        ("Samuel Okoro", "Assembly hall", [Permit.Workshop]),
        ("Lucia Ferrer", "Assembly hall", [Permit.Workshop, Permit.AfterHours]),
        ("Owen Price", "Help desk", [Permit.ServerRoom, Permit.AfterHours]),
        ("Hana Sato", "Open office", []),
        ("Elias Berg", "Reception", []),
    ];
}
