using static Facilities.SampleData;

namespace Facilities;

/// <summary>Writes <see cref="SampleData"/>, with dates around today.</summary>
internal sealed class FacilitiesSamples(IContent content, CancellationToken cancellationToken)
{
    private readonly DateOnly _today = DateOnly.FromDateTime(DateTime.Today);
    private readonly Dictionary<string, string> _ids = [];

    public async Task AddAsync()
    {
        await AddSuppliersAsync();
        await AddPlacesAsync();
        await AddEquipmentAsync();
        foreach (var (name, room, permits) in Staff)
        {
            var department = Rooms.Single(other => other.Name == room).Department;
            await AddAsync(
                name,
                new StaffMember
                {
                    Name = name,
                    Email = $"{name.Replace(' ', '.').ToLowerInvariant()}@example.com",
                    Department = Find<Department>(department)!,
                    Location = Find<Location>(room),
                    Permits = permits,
                }
            );
        }
    }

    /// <summary>Their table outlives the platform's own database, so they may be there already.</summary>
    private async Task AddSuppliersAsync()
    {
        foreach (var (name, city, leadTime) in Suppliers)
        {
            if (
                await content.Of<Supplier>().Query().Where(s => s.Name == name).FirstAsync(cancellationToken) is
                { } existing
            )
            {
                _ids[name] = existing.Id;
                continue;
            }

            var email = $"orders@{name.Split(' ')[0].ToLowerInvariant()}.example";
            await AddAsync(
                name,
                new Supplier
                {
                    Name = name,
                    City = city,
                    Email = email,
                    LeadTime = leadTime,
                    Preferred = leadTime < 10,
                }
            );
        }
    }

    private async Task AddPlacesAsync()
    {
        foreach (var (name, costCentre, _) in Departments)
        {
            await AddAsync(name, new Department { Name = name, CostCentre = costCentre });
        }

        foreach (var (name, kind, parent) in Places)
        {
            await AddAsync(
                name,
                new Location
                {
                    Name = name,
                    Kind = kind,
                    Parent = Find<Location>(parent),
                }
            );
        }

        foreach (var (name, floor, department, capacity, footprint) in Rooms)
        {
            await AddAsync(
                name,
                new Location
                {
                    Name = name,
                    Parent = Find<Location>(floor),
                    Department = Find<Department>(department),
                    Capacity = capacity,
                    Colour = new Colour(Departments.Single(other => other.Name == department).Colour),
                    Footprint = footprint,
                }
            );
        }
    }

    private async Task AddEquipmentAsync()
    {
        foreach (var (index, (name, kind, status, room, price, months)) in Things.Index())
        {
            await AddAsync(
                name,
                new Equipment
                {
                    Name = name,
                    Tag = $"EQ-{index + 1:0000}",
                    Kind = kind,
                    Status = status,
                    Location = Find<Location>(room),
                    Supplier = Find<Supplier>(Suppliers[(int)kind].Name),
                    Price = price,
                    PurchasedOn = _today.AddMonths(-months),
                    InspectedOn = index % 4 == 3 ? null : _today.AddDays(-11 * (index + 1)),
                }
            );
        }

        foreach (var (task, thing, days, isDone) in Jobs)
        {
            await AddAsync(
                task,
                new MaintenanceJob
                {
                    Task = task,
                    Equipment = Find<Equipment>(thing)!,
                    DueOn = _today.AddDays(days),
                    Done = isDone,
                }
            );
        }
    }

    private async Task AddAsync<T>(string name, T value)
        where T : class =>
        _ids[name] = (await content.Of<T>().CreateAsync(value, cancellationToken: cancellationToken)).Id;

    private Ref<T>? Find<T>(string? name)
        where T : class => name is null ? null : new Ref<T>(_ids[name]);
}
