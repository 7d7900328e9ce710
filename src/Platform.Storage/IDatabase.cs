using System.Data.Common;
using Microsoft.EntityFrameworkCore;

namespace Platform.Storage;

/// <summary>Everything that differs between databases.</summary>
internal interface IDatabase
{
    /// <summary>Starts a transaction that sees one committed state throughout.</summary>
    Statement BeginRead { get; }

    /// <summary>Starts a transaction once no other process is writing.</summary>
    Statement BeginWrite { get; }

    /// <summary>Counts the tables named by its one parameter.</summary>
    Statement CountTables { get; }

    /// <summary>Refreshes the statistics that the query planner chooses indexes by.</summary>
    Statement Optimise { get; }

    void Configure(DbContextOptionsBuilder options);

    Task<DbConnection> OpenAsync(CancellationToken cancellationToken);

    /// <summary>Creates the database or brings it up to date.</summary>
    Task MigrateAsync(PlatformDbContext context, CancellationToken cancellationToken);

    /// <summary>Says in one line why the database cannot be used, or null when the error is a fault of ours.</summary>
    string? Explain(DbException error);
}
