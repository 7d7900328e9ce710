using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;

namespace Platform.Storage.Postgres;

/// <summary>Lets scripts/add-migration see the model. It opens no database.</summary>
internal sealed class DesignTimeContextFactory : IDesignTimeDbContextFactory<PlatformDbContext>
{
    public PlatformDbContext CreateDbContext(string[] args)
    {
        var options = new DbContextOptionsBuilder<PlatformDbContext>();
        options.UseNpgsql(postgres => postgres.MigrationsAssembly(typeof(PostgresDatabase).Assembly));
        return new PlatformDbContext(options.Options, new WriteGate());
    }
}
