using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Configuration;
using Platform.Drivers;

namespace Platform.Tests.Stores;

public enum Era
{
    Ancient,
    Medieval,
    Modern,
}

/// <summary>Exhibits are kept wherever a test says. Halls and loans stay in the built-in store, and refer to and from them.</summary>
public sealed class Museum : Feature
{
    /// <summary>A feature is made by scanning, so this is how the test that is starting a host reaches it.</summary>
    internal static readonly AsyncLocal<PersistenceDriver<Exhibit>?> Driver = new();

    public override void Describe(FeatureBuilder feature) =>
        feature
            .Extend<Exhibit>(exhibit =>
            {
                if (Driver.Value is { } driver)
                {
                    exhibit.StoredIn(driver);
                }

                exhibit.Field(e => e.Weight).Min(0);
                exhibit.Field(e => e.Insured).ReadableWhen(caller => caller.Role != "viewer");
                exhibit.Action("rename").Run(RenameAsync).InBulk().Needs(Operation.Read);
            })
            .Extend<Loan>(loan => loan.Field(l => l.Exhibit).RestrictDelete());

    private static async Task RenameAsync(Entry<Exhibit> entry, IContent content) =>
        await content
            .Of<Exhibit>()
            .UpdateAsync(entry.Id, new Patch<Exhibit>().Set(e => e.Name, entry.Value.Name + "!"));

    [Document("museum.exhibit")]
    public sealed class Exhibit
    {
        public required string Name { get; set; }
        public string? Code { get; set; }
        public Era Era { get; set; }
        public decimal? Weight { get; set; }
        public DateOnly? Found { get; set; }
        public string? Insured { get; set; }
        public string? Curator { get; set; }
        public Ref<Hall>? Hall { get; set; }
        public List<string> Tags { get; set; } = [];

        /// <summary>The key, for the stores that need one. It is no content.</summary>
        internal int Number { get; set; }
    }

    [Document("museum.hall")]
    public sealed record Hall(string Name);

    [Document("museum.loan")]
    public sealed record Loan(string To, Ref<Exhibit>? Exhibit, List<Ref<Exhibit>> Spares);

    public sealed class Shout : IBeforeSave<Exhibit>
    {
        public Task BeforeSaveAsync(ISaveContext<Exhibit> save, CancellationToken cancellationToken)
        {
            save.Change(new Patch<Exhibit>().Set(e => e.Code, save.Entry.Get(e => e.Code)?.ToUpperInvariant()));
            if (save.Entry.Get(e => e.Name) == "fake")
            {
                save.Refuse(e => e.Name, "Only originals.");
            }

            return Task.CompletedTask;
        }
    }
}

/// <summary>What takes a store that can filter.</summary>
public sealed class MuseumRules : Feature
{
    public override void Describe(FeatureBuilder feature) =>
        feature
            .Extend<Museum.Exhibit>(exhibit =>
            {
                exhibit.Field(e => e.Code).Unique();
                exhibit
                    .VisibleWhen((e, caller) => e.Curator != "nobody")
                    .EditableWhen((e, caller) => e.Curator == null || e.Curator == caller.Role);
                exhibit.Reverse<Museum.Loan>("loans", l => l.Exhibit);
            })
            .Extend<Museum.Hall>(hall => hall.Reverse<Museum.Exhibit>("exhibits", e => e.Hall));
}

public sealed class MuseumContext(DbContextOptions<MuseumContext> options) : DbContext(options)
{
    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        var exhibits = modelBuilder.Entity<Museum.Exhibit>().ToTable("exhibits");
        exhibits.HasKey(e => e.Number);
        exhibits.Property(e => e.Hall).HasConversion(hall => hall!.Id, id => new Ref<Museum.Hall>(id));
    }
}

internal static class OwnTables
{
    /// <summary>On PostgreSQL the tables share the platform's database. On SQLite they have a file beside it.</summary>
    public static TestHostOptions AddContext<TContext>(this TestHostOptions options)
        where TContext : DbContext =>
        options.ConfigureServices(services =>
            services.AddDbContext<TContext>(
                (provider, builder) =>
                {
                    var settings = provider.GetRequiredService<IConfiguration>();
                    _ = settings.GetConnectionString("Platform") is { } postgres
                        ? builder.UseNpgsql($"{postgres};Pooling=false")
                        : builder.UseSqlite($"Data Source={settings["Platform:DataDirectory"]}/own.db;Pooling=false");
                }
            )
        );

    public static async Task CreateTablesAsync<TContext>(this TestHost host)
        where TContext : DbContext
    {
        var database = host.Services.GetRequiredService<TContext>().Database;
        await database.ExecuteSqlRawAsync(database.GenerateCreateScript());
    }

    /// <summary>The museum, with its exhibits in a driver.</summary>
    public static TestHostOptions AddMuseum(this TestHostOptions options, PersistenceDriver<Museum.Exhibit> driver)
    {
        Museum.Driver.Value = driver;
        return options.AddFeature<Museum>();
    }
}
