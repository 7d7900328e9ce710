using System.ComponentModel.DataAnnotations;
using Microsoft.EntityFrameworkCore;
using Platform.Drivers;

namespace Platform.Tests.Stores;

/// <summary>Classes that know nothing of the platform, with keys, navigations and column types as applications have them.</summary>
public class ExistingTablesTests(ExistingTablesTests.Shared shared) : IClassFixture<ExistingTablesTests.Shared>
{
    private readonly TestHost _host = shared.Host;

    [Fact]
    public async Task Keys_become_ids_foreign_keys_references_and_the_rest_fields()
    {
        var country = await _host.CreateAsync("LegacyCountry", "{ code: \"NO\", name: \"Norway\" }");
        var customer = await _host.CreateAsync("LegacyCustomer", "{ name: \"Ann\", countryCode: \"NO\" }");
        var order = await _host.CreateAsync(
            "LegacyOrder",
            $"{{ customerId: \"{customer}\", placedAt: \"2030-01-02T03:04:05+01:00\", boxes: 3, ratio: 0.1 }}"
        );

        Assert.Equal("NO", country);
        Assert.True(Guid.TryParse(order, out _));
        await _host
            .SendAsync(
                "{ legacyOrders(where: { placedAt: { gt: \"2030-01-01T00:00:00Z\" }, customerId: { countryCode: { name: { eq: \"Norway\" } } } }) { nodes { placedAt boxes ratio customerId { name } } } }"
            )
            .Is("{'nodes':[{'placedAt':'2030-01-02T02:04:05Z','boxes':3,'ratio':0.1,'customerId':{'name':'Ann'}}]}");
        await _host
            .SendAsync("mutation { createLegacyOrder(data: { boxes: 40000 }) { id } }")
            .FailsAt("boxes:type", "customerId:required", "placedAt:required");
        await _host
            .SendAsync(
                $"mutation {{ createLegacyOrder(data: {{ customerId: \"0{customer}\", placedAt: \"2030-01-01T00:00:00Z\" }}) {{ id }} }}"
            )
            .FailsAt("customerId:reference");
        await _host
            .SendAsync("mutation { createLegacyCountry(data: { code: \"NO\", name: \"Again\" }) { id } }")
            .FailsAt("code:unique");
        await _host.UpdateAsync("LegacyCountry", "NO", "{ code: \"SE\" }").FailsAt("code:scope");
        var form = await _host.SendAsync("{ form(name: \"legacy.order\") }").Value();
        Assert.Equal(
            ["Customer", "Placed at", "Boxes", "Ratio"],
            form!["fields"]!.AsArray().Select(field => field.Text("label"))
        );

        var refusal = await _host
            .SendAsync($"mutation {{ deleteLegacyCustomer(id: \"{customer}\") }}")
            .Fails("CONFLICT", "other rows may still refer");
        Assert.DoesNotContain("FOREIGN", refusal.ToJsonString(), StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public async Task The_applications_own_writes_show_at_once_are_conflicts_and_survive_ours()
    {
        var database = _host.Services.GetRequiredService<Ledger>();
        var row = database.Add(new Customer { Name = "Bob", PasswordHash = "kept" }).Entity;
        var blank = database.Add(new Customer()).Entity;
        var archived = database.Add(new Customer { Name = "Old", IsArchived = true }).Entity;
        await database.SaveChangesAsync();
        var version = (await _host.Content.Of<Customer>().FindAsync($"{row.Id}"))!.Meta.Version;

        row.Name = "Robert";
        await database.SaveChangesAsync();

        await _host
            .UpdateAsync("LegacyCustomer", $"{row.Id}", "{ name: \"Rob\" }", more: $"expectedVersion: {version}")
            .Fails("CONFLICT");
        await _host.UpdateAsync("LegacyCustomer", $"{row.Id}", "{ name: \"Rob\" }").Data();
        await _host
            .UpdateAsync("LegacyCustomer", $"{blank.Id}", "{ address: { city: \"Rome\" } }", "name")
            .Is("{'name':''}");
        await database.Entry(row).ReloadAsync();
        Assert.Equal(("Rob", "kept"), (row.Name, row.PasswordHash));
        Assert.Null(await _host.Content.Of<Customer>().FindAsync($"{archived.Id}"));
    }

    [Fact]
    public async Task Owned_objects_are_stored_and_changed_in_place_and_private_setters_stay_private()
    {
        var id = await _host.CreateAsync(
            "LegacyCustomer",
            "{ name: \"Cy\", address: { city: \"Oslo\" }, sites: [{ name: \"A\" }, { name: \"B\" }] }"
        );
        await using var scope = _host.Services.CreateAsyncScope();
        var database = scope.ServiceProvider.GetRequiredService<Ledger>();
        var row = await database.Set<Customer>().SingleAsync(customer => customer.Name == "Cy");
        row.Address!.Geocode = "59N";
        row.Sites[1].Gate = "east";
        await database.SaveChangesAsync();

        await _host
            .UpdateAsync(
                "LegacyCustomer",
                id,
                "{ address: { city: \"Bergen\" }, sites: [{ _key: \"item-1\", name: \"B2\" }, { name: \"C\" }] }",
                "_subtitle"
            )
            .Is($"{{'_subtitle':'#{id}'}}");
        await _host.UpdateAsync("LegacyCustomer", id, "{ balance: 5 }").FailsAt("balance:scope");

        row = await database.Set<Customer>().AsNoTracking().SingleAsync(customer => customer.Name == "Cy");
        Assert.Equal(("Bergen", "59N"), (row.Address!.City, row.Address.Geocode));
        Assert.Equal([("B2", "east"), ("C", null)], row.Sites.Select(site => (site.Name, site.Gate)).Order());
    }

    [Fact]
    public async Task A_transaction_refuses_a_write_that_it_could_not_undo()
    {
        var countries = _host.Content.Of<Country>();

        var refusal = await Assert.ThrowsAsync<InvalidOperationException>(() =>
            _host.Content.TransactionAsync(() => countries.CreateAsync(new Country { Code = "DK", Name = "Denmark" }))
        );

        Assert.Contains("outside the transaction", refusal.Message);
        Assert.Null(await countries.FindAsync("DK"));
    }

    [Fact]
    public async Task A_table_that_does_not_fit_stops_the_start_and_names_the_fix()
    {
        var withoutContext = await Assert.ThrowsAsync<StartupException>(() =>
            TestHost.StartAsync(options => options.AddFeature<Misfit>())
        );
        var onSqlite = await Assert.ThrowsAsync<StartupException>(() =>
            TestHost.StartAsync(options => options.AddFeature<Misfit>().AddContext<Ledger>())
        );

        Assert.Contains("AddDbContext<Ledger>()", withoutContext.Message);
        Assert.Contains("field seen: Its database cannot filter or sort by it", onSqlite.Message);
        Assert.Contains("field scratch: Ledger does not store it", onSqlite.Message);
        Assert.Contains("field total: The database computes it", onSqlite.Message);
        Assert.Contains("Nothing would give a new Visit its key", onSqlite.Message);
    }

    [Fact]
    public async Task A_driver_that_hangs_is_given_up_on_and_holds_up_no_other_write()
    {
        var clock = Hosts.NewClock();
        var driver = new Hanging();
        await using var host = await Databases.StartAsync(options => options.AddMuseum(driver).Use(clock));

        var hanging = host.SendAsync("mutation { createMuseumExhibit(data: { name: \"x\" }) { id } }");
        await driver.Reached.Task.WaitAsync(Hosts.Patience);
        await host.CreateAsync("MuseumHall", "{ name: \"Open\" }");
        clock.Advance(TimeSpan.FromSeconds(10));

        await hanging.Fails("UNAVAILABLE", "within 10 seconds");
    }

    public sealed class Shared : SharedHost
    {
        protected override void Configure(TestHostOptions options) => options.AddFeature<Legacy>().AddContext<Ledger>();

        protected override Task FillAsync() => Host.CreateTablesAsync<Ledger>();
    }

    public sealed class Legacy : Feature
    {
        [ContentObject("legacy.address")]
        public sealed class Address
        {
            public string? City { get; set; }
            public string? Geocode { get; set; }
        }

        public sealed class Site
        {
            public string? Name { get; set; }
            public string? Gate { get; set; }
        }

        public override void Describe(FeatureBuilder feature) =>
            feature
                .Extend<Address>(address => address.Ignore(a => a.Geocode))
                .ContentObject<Site>("legacy.site", site => site.Ignore(s => s.Gate))
                .Document<Country>("legacy.country", country =>
                    country.StoredIn(new DbContextDriver<Ledger, Country>())
                )
                .Document<Customer>("legacy.customer", customer =>
                    customer
                        .StoredIn(new DbContextDriver<Ledger, Customer>())
                        .Ignore(c => c.PasswordHash)
                        .SubtitledBy(c => $"#{c.Id}")
                        .Field(c => c.CountryCode)
                        .RefersTo<Country>()
                )
                .Document<Order>("legacy.order", order =>
                    order.StoredIn(new DbContextDriver<Ledger, Order>()).Field(o => o.CustomerId).RefersTo<Customer>()
                );
    }

    public sealed class Misfit : Feature
    {
        public override void Describe(FeatureBuilder feature) =>
            feature.Document<Visit>("misfit.visit", visit => visit.StoredIn(new DbContextDriver<Ledger, Visit>()));
    }

    public sealed class Ledger(DbContextOptions<Ledger> options) : DbContext(options)
    {
        protected override void OnModelCreating(ModelBuilder modelBuilder)
        {
            modelBuilder.Entity<Customer>().OwnsOne(customer => customer.Address);
            modelBuilder.Entity<Customer>().OwnsMany(customer => customer.Sites, sites => sites.HasKey("Id"));
            modelBuilder.Entity<Order>().Property(order => order.PlacedAt).HasColumnType("timestamp");
            modelBuilder.Entity<Visit>().Property(visit => visit.Id).ValueGeneratedNever();
            modelBuilder.Entity<Visit>().Property(visit => visit.Total).HasComputedColumnSql("1", stored: true);
            modelBuilder.Entity<Country>();
            modelBuilder.Entity<Visit>().Ignore(visit => visit.Scratch);
            modelBuilder.Entity<Customer>().HasQueryFilter(customer => !customer.IsArchived);
            modelBuilder
                .Entity<Order>()
                .HasOne(order => order.Customer)
                .WithMany(customer => customer.Orders)
                .OnDelete(DeleteBehavior.Restrict);
        }
    }

    public sealed class Country
    {
        [Key]
        public string Code { get; set; } = null!;
        public string Name { get; set; } = null!;
    }

    public sealed class Customer
    {
        public int Id { get; set; }
        public string Name { get; set; } = "";
        public string? CountryCode { get; set; }
        public string? PasswordHash { get; set; }
        public bool IsArchived { get; set; }
        public List<Order> Orders { get; } = [];
        public Legacy.Address? Address { get; set; }
        public List<Legacy.Site> Sites { get; set; } = [];
        public decimal Balance { get; private set; }
        public byte[]? Photo { get; set; }
    }

    public sealed class Order
    {
        public Guid OrderId { get; set; }
        public int CustomerId { get; set; }
        public Customer Customer { get; set; } = new();
        public DateTime PlacedAt { get; set; }
        public short Boxes { get; set; }
        public float Ratio { get; set; }
    }

    public sealed class Visit
    {
        public int Id { get; set; }
        public DateTimeOffset Seen { get; set; }
        public string? Scratch { get; set; }
        public int Total { get; set; }
    }

    private sealed class Hanging : PersistenceDriver<Museum.Exhibit>
    {
        public TaskCompletionSource Reached { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public override DriverAbilities Abilities => DriverAbilities.Create;

        public override Task<string> CreateAsync(Museum.Exhibit value, DriverCall context)
        {
            Reached.SetResult();
            return new TaskCompletionSource<string>().Task;
        }

        public override Task<IReadOnlyList<DriverEntry<Museum.Exhibit>>> ReadAsync(
            IReadOnlyList<string> ids,
            DriverCall context
        ) => throw new NotSupportedException();

        public override Task<IReadOnlyList<DriverEntry<Museum.Exhibit>>> SearchAsync(
            DriverQuery query,
            DriverCall context
        ) => throw new NotSupportedException();

        public override Task<int> CountAsync(DriverQuery query, DriverCall context) =>
            throw new NotSupportedException();
    }
}
