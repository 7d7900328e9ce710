namespace Facilities;

/// <summary>Questions about who and what is where.</summary>
internal static class Whereabouts
{
    private const int RoomsShown = 6;

    public static async Task<IReadOnlyList<Entry<Equipment>>> EquipmentAtAsync(
        Ref<Location> location,
        IContent content,
        int first = 50
    )
    {
        var query = content
            .Of<Equipment>()
            .Query()
            .Where(e =>
                e.Location == location
                || e.Location.Matches(one =>
                    one.Parent == location
                    || one.Parent.Matches(two =>
                        two.Parent == location || two.Parent.Matches(three => three.Parent == location)
                    )
                )
            );
        return (await query.OrderBy(e => e.Name).PageAsync(first)).Entries;
    }

    /// <summary>The largest rooms, and how many people work in each. Someone who may not read the staff learns only the capacity.</summary>
    public static async Task<object> OccupancyAsync(IEntryQuery<Location> rooms, IContent content)
    {
        var occupancy = new List<object>();
        foreach (var room in (await rooms.OrderBy(l => l.Capacity, descending: true).PageAsync(RoomsShown)).Entries)
        {
            occupancy.Add(
                new
                {
                    Name = room.Get(l => l.Name),
                    Capacity = room.Get(l => l.Capacity),
                    Staff = await CountStaffAsync(room.Ref, content),
                }
            );
        }

        return occupancy;
    }

    private static async Task<int?> CountStaffAsync(Ref<Location> room, IContent content)
    {
        try
        {
            return await content.Of<StaffMember>().Query().Where(s => s.Location == room).CountAsync();
        }
        catch (ContentException refusal) when (refusal.Code == ErrorCode.Forbidden)
        {
            return null;
        }
    }
}
