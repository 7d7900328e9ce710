using System.Reflection;
using Platform.Drivers;
using static Platform.Tests.Stores.Museum;

namespace Platform.Tests.Stores;

public class BuiltInStoreTests(BuiltInStoreTests.Store store)
    : StoreContract(store),
        IClassFixture<BuiltInStoreTests.Store>
{
    public sealed class Store : Filled
    {
        public override bool IsBuiltIn => true;

        protected override void Configure(TestHostOptions options) =>
            options.AddFeature<Museum>().AddFeature<MuseumRules>();
    }
}

[Trait(Databases.Once, "yes")]
public class MemoryDriverTests(MemoryDriverTests.Store store)
    : StoreContract(store),
        IClassFixture<MemoryDriverTests.Store>
{
    public sealed class Store : Filled
    {
        protected override void Configure(TestHostOptions options) =>
            options.AddMuseum(new MemoryDriver<Exhibit>()).AddFeature<MuseumRules>();
    }
}

[Trait(Databases.Once, "yes")]
public class LeastDriverTests(LeastDriverTests.Store store)
    : StoreContract(store),
        IClassFixture<LeastDriverTests.Store>
{
    public sealed class Store : Filled
    {
        public override bool Can(DriverAbilities ability) => false;

        protected override void Configure(TestHostOptions options) =>
            options.AddMuseum(
                new Shelf([.. Seeds.Select((seed, index) => new DriverEntry<Exhibit>($"shelf/{index}", seed))])
            );
    }

    /// <summary>The least that a driver can be. It would give wrong answers to any query that it had not asked for.</summary>
    private sealed class Shelf(List<DriverEntry<Exhibit>> entries) : PersistenceDriver<Exhibit>
    {
        public override DriverAbilities Abilities => DriverAbilities.None;

        public override async Task<IReadOnlyList<DriverEntry<Exhibit>>> ReadAsync(
            IReadOnlyList<string> ids,
            DriverCall context
        ) => entries.FindAll(entry => ids.Contains(entry.Id));

        public override async Task<IReadOnlyList<DriverEntry<Exhibit>>> SearchAsync(
            DriverQuery query,
            DriverCall context
        ) => [.. Enumerable.Reverse(entries).Skip(query.Skip).Take(query.Take)];

        public override async Task<int> CountAsync(DriverQuery query, DriverCall context) => entries.Count;
    }
}

public class DbContextDriverTests(DbContextDriverTests.Store store)
    : StoreContract(store),
        IClassFixture<DbContextDriverTests.Store>
{
    public sealed class Store : Filled
    {
        protected override void Configure(TestHostOptions options) =>
            options.AddMuseum(new Table()).AddFeature<MuseumRules>().AddContext<MuseumContext>();

        protected override async Task FillAsync()
        {
            await Host.CreateTablesAsync<MuseumContext>();
            await base.FillAsync();
        }
    }

    private sealed class Table : DbContextDriver<MuseumContext, Exhibit>
    {
        public override PropertyInfo? Key =>
            typeof(Exhibit).GetProperty(nameof(Exhibit.Number), BindingFlags.NonPublic | BindingFlags.Instance);
    }
}
