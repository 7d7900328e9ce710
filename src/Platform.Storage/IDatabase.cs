using System.Data.Common;
using Microsoft.EntityFrameworkCore;

namespace Platform.Storage;

/// <summary>Everything that differs between databases.</summary>
internal interface IDatabase
{
    /// <summary>Starts a transaction that sees one committed state throughout.</summary>
    Statement BeginRead { get; }

    /// <summary>
    /// Starts a transaction once no other process is writing. With one writer at a time, the order of the change log is the
    /// order of the commits.
    /// </summary>
    Statement BeginWrite { get; }

    /// <summary>Counts the tables named by its one parameter.</summary>
    Statement CountTables { get; }

    /// <summary>The collation that compares text byte by byte, or null if that is the default.</summary>
    string? BinaryCollation { get; }

    ISearchDialect Search { get; }

    /// <summary>Refreshes, where that is due, the statistics by which the planner chooses among a type's indexes.</summary>
    Task OptimiseAsync(Connection connection, TableLayout layout, bool wasJustFilled);

    void Configure(DbContextOptionsBuilder options);

    Task<DbConnection> OpenAsync(CancellationToken cancellationToken);

    /// <summary>Stops the statement that is running, where the driver would not heed a cancellation token.</summary>
    void Interrupt(DbConnection connection);

    /// <summary>Finds out without creating it.</summary>
    Task<bool> ExistsAsync(CancellationToken cancellationToken);

    /// <summary>
    /// Creates the database if need be, and takes the lock that lets one process at a time start. Null when another has it.
    /// The lock ends with the process, however that ends.
    /// </summary>
    Task<IAsyncDisposable?> TryLockStartAsync(CancellationToken cancellationToken);

    /// <summary>Applies pending migrations. The caller holds the start lock.</summary>
    Task MigrateAsync(DbContext context, CancellationToken cancellationToken);

    /// <summary>Says in one line why the database cannot be used, or null when the error is a fault of ours.</summary>
    string? Explain(DbException error);
}

/// <summary>A full-text index with one document for each revision. Its terms are made in C#, and hold only letters and digits.</summary>
internal interface ISearchDialect
{
    IEnumerable<string> Create(string table);

    /// <summary>Takes the revision, the entry, and then the values of <see cref="Document"/>.</summary>
    string Insert(string table);

    /// <summary>Takes the revision.</summary>
    string Delete(string table);

    /// <summary>Selects Entry, Revision and a whole-number Rank, greater for a better match, of the query <c>{0}</c>.</summary>
    string Hits(string table);

    object[] Document(IReadOnlyList<string> titleTerms, IReadOnlyList<string> otherTerms);

    /// <summary>A query that needs one term of each group.</summary>
    string Query(IEnumerable<IEnumerable<SearchTerm>> groups);
}
