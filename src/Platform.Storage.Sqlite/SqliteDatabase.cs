using System.Data.Common;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace Platform.Storage.Sqlite;

/// <summary>One file in WAL mode, synced on every commit.</summary>
internal sealed class SqliteDatabase(string directory, int lockTimeoutSeconds) : IDatabase
{
    public const string FileName = "platform.db";

    private const int FewestToAnalyse = 1_000;

    private static readonly Statement AnalysedRows = Statement.Of(
        "SELECT CAST(stat AS INTEGER) FROM sqlite_stat1 WHERE tbl = @p0 LIMIT 1"
    );

    private readonly string _path = Path.Combine(directory, FileName);

    public Statement BeginRead { get; } = Statement.Of("BEGIN");

    public Statement BeginWrite { get; } = Statement.Of("BEGIN IMMEDIATE");

    public Statement CountTables { get; } =
        Statement.Of("SELECT COUNT(*) FROM sqlite_schema WHERE type = 'table' AND name = @p0");

    public string? BinaryCollation => null;

    public ISearchDialect Search { get; } = new SqliteSearch();

    /// <summary>
    /// Not <c>PRAGMA optimize</c>: it also records that small tables are small, those inside the full-text index among
    /// them, and the scans that this leads to make each write slower than the last as they grow.
    /// </summary>
    public async Task OptimiseAsync(Connection connection, TableLayout layout, bool wasJustFilled)
    {
        var rows = await connection.NumberAsync(Statement.Of($"SELECT COUNT(*) FROM \"{layout.MainTable}\""));
        var hasStatistics = await connection.NumberAsync(CountTables, "sqlite_stat1") == 1;
        var analysed = hasStatistics ? await connection.NumberAsync(AnalysedRows, layout.MainTable) : 0;
        if (rows >= FewestToAnalyse && rows > 2 * analysed)
        {
            await connection.ExecuteAsync(
                Statement.Of($"ANALYZE \"{layout.MainTable}\"; ANALYZE \"{layout.ValuesTable}\"")
            );
        }
    }

    public void Configure(DbContextOptionsBuilder options) =>
        options.UseSqlite(ConnectionString(pooled: true), sqlite =>
            sqlite.MigrationsAssembly(typeof(SqliteDatabase).Assembly)
        );

    public async Task<DbConnection> OpenAsync(CancellationToken cancellationToken)
    {
        var connection = new SqliteConnection(ConnectionString(pooled: false));
        try
        {
            await connection.OpenAsync(cancellationToken);
            await using var command = connection.CreateCommand();
            command.CommandText = "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA temp_store = MEMORY";
            await command.ExecuteNonQueryAsync(cancellationToken);
            return connection;
        }
        catch
        {
            await connection.DisposeAsync();
            throw;
        }
    }

    public void Interrupt(DbConnection connection) =>
        SQLitePCL.raw.sqlite3_interrupt(((SqliteConnection)connection).Handle);

    public Task<bool> ExistsAsync(CancellationToken cancellationToken) => Task.FromResult(File.Exists(_path));

    public async Task<IAsyncDisposable?> TryLockStartAsync(CancellationToken cancellationToken)
    {
        FileStream held;
        try
        {
            held = new FileStream(
                Path.Combine(directory, "start.lock"),
                FileMode.OpenOrCreate,
                FileAccess.Read,
                FileShare.None
            );
        }
        catch (IOException) when (File.Exists(Path.Combine(directory, "start.lock")))
        {
            return null;
        }

        try
        {
            // Opening creates the file, in WAL mode.
            await using var connection = await OpenAsync(cancellationToken);
            return held;
        }
        catch
        {
            await held.DisposeAsync();
            throw;
        }
    }

    public async Task MigrateAsync(DbContext context, CancellationToken cancellationToken)
    {
        // EF Core's own lock is a row, which a killed process leaves behind for good.
        await context.Database.ExecuteSqlRawAsync("DROP TABLE IF EXISTS __EFMigrationsLock", cancellationToken);
        await context.Database.MigrateAsync(cancellationToken);

        // SQLite rebuilds a table to change it, with foreign keys off meanwhile.
        var orphaned = context.Database.SqlQuery<string>(
            $"SELECT DISTINCT \"table\" AS Value FROM pragma_foreign_key_check"
        );
        if (await orphaned.ToListAsync(cancellationToken) is [_, ..] tables)
        {
            throw new StartupException(
                $"After migrating {_path}, rows of {string.Join(", ", tables)} refer to nothing. Restore a backup."
            );
        }
    }

    public string? Explain(DbException error) =>
        (error as SqliteException)?.SqliteErrorCode switch
        {
            SQLitePCL.raw.SQLITE_BUSY or SQLitePCL.raw.SQLITE_LOCKED => Locked(),
            SQLitePCL.raw.SQLITE_READONLY or SQLitePCL.raw.SQLITE_CANTOPEN or SQLitePCL.raw.SQLITE_PERM =>
                $"The database {_path} cannot be written. Give this user write access to it and its folder, or set Platform:DataDirectory.",
            SQLitePCL.raw.SQLITE_FULL or SQLitePCL.raw.SQLITE_IOERR =>
                $"The disk that holds {_path} is full or failing.",
            SQLitePCL.raw.SQLITE_NOTADB or SQLitePCL.raw.SQLITE_CORRUPT =>
                $"The file {_path} is damaged or is not a database. Restore it from a backup, or set Platform:DataDirectory.",
            _ => null,
        };

    private string Locked() =>
        $"The database {_path} is locked by another program (waited {lockTimeoutSeconds} s). Close it, or set Platform:DataDirectory.";

    private string ConnectionString(bool pooled) =>
        new SqliteConnectionStringBuilder
        {
            DataSource = _path,
            Pooling = pooled,
            DefaultTimeout = lockTimeoutSeconds,
            ForeignKeys = true,
        }.ToString();
}
