using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;

namespace Platform.Storage.Sqlite;

/// <summary>Lets scripts/add-migration see the model. It opens no database.</summary>
internal sealed class DesignTimeContextFactory : IDesignTimeDbContextFactory<PlatformDbContext>
{
    public PlatformDbContext CreateDbContext(string[] args)
    {
        var options = new DbContextOptionsBuilder<PlatformDbContext>();
        new SqliteDatabase(Path.GetTempPath(), lockTimeoutSeconds: 1).Configure(options);
        return new PlatformDbContext(options.Options, new WriteGate());
    }
}
