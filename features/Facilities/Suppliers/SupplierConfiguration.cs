using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Platform.Drivers;

namespace Facilities;

internal sealed class SupplierConfiguration : EntityConfiguration<Supplier>
{
    public override void Configure(EntityBuilder<Supplier> supplier)
    {
        supplier.StoredIn(new SupplierTable()).Icon("truck").Hue(Hue.Orange).SubtitledBy(s => s.City);
        supplier.Table(table =>
            table
                .Column(s => s.Name)
                .Column(s => s.Email)
                .Column(s => s.LeadTime)
                .Column(s => s.Preferred)
                .SortBy(s => s.Name)
        );
        supplier.Detail(page =>
            page.Section(null, s => s.City, s => s.Email, s => s.LeadTime, s => s.Preferred, s => s.Notes)
                .Related<Equipment>(e => e.Supplier)
        );
    }

    /// <summary>An application that looks after its own schema would use <see cref="DbContextDriver{TContext, T}"/> as it is.</summary>
    private sealed class SupplierTable : DbContextDriver<PurchasingContext, Supplier>
    {
        public override async Task InitializeAsync(DriverCall context)
        {
            var database = context.Services.GetRequiredService<PurchasingContext>().Database;

            // Not EnsureCreated, which fails in one of two processes that start at once.
            var script = database.GenerateCreateScript().Replace("CREATE TABLE", "CREATE TABLE IF NOT EXISTS");
            await database.ExecuteSqlRawAsync(script, context.CancellationToken);
        }
    }
}
