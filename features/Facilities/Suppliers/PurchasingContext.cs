using System.ComponentModel.DataAnnotations;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Facilities;

/// <summary>Stands for the database of an application that was there before the platform. It is a SQLite file of its own.</summary>
public sealed class PurchasingContext(DbContextOptions<PurchasingContext> options) : DbContext(options)
{
    public DbSet<Supplier> Suppliers => Set<Supplier>();

    internal static void Configure(IServiceProvider services, DbContextOptionsBuilder options)
    {
        var directory = services.GetRequiredService<IConfiguration>()["Platform:DataDirectory"] ?? "data";
        var file = Path.Combine(
            services.GetRequiredService<IHostEnvironment>().ContentRootPath,
            directory,
            "purchasing.db"
        );
        options.UseSqlite(new SqliteConnectionStringBuilder { DataSource = file, Pooling = false }.ToString());
    }
}

/// <summary>An ordinary EF Core entity.</summary>
[Document("facilities.supplier")]
public sealed class Supplier : INoted
{
    public int Id { get; set; }

    [MaxLength(120)]
    public required string Name { get; set; }

    public string? City { get; set; }

    [EmailAddress]
    public string? Email { get; set; }

    [Range(0, 365)]
    public int? LeadTime { get; set; }

    public bool Preferred { get; set; }

    public string? Notes { get; set; }
}
