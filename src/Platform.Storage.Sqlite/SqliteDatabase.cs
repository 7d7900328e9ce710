using System.Data.Common;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace Platform.Storage.Sqlite;

/// <summary>One file in WAL mode, synced on every commit.</summary>
internal sealed class SqliteDatabase(string directory, int lockTimeoutSeconds) : IDatabase
{
    public const string FileName = "platform.db";

    private readonly string _path = Path.Combine(directory, FileName);

    public Statement BeginRead { get; } = Statement.Of("BEGIN");

    public Statement BeginWrite { get; } = Statement.Of("BEGIN IMMEDIATE");

    public Statement CountTables { get; } =
        Statement.Of("SELECT COUNT(*) FROM sqlite_schema WHERE type = 'table' AND name = @p0");

    // Looks at every table, and analyses the ones whose size has changed much.
    public Statement Optimise { get; } = Statement.Of("PRAGMA optimize = 0x10002");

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

    public async Task MigrateAsync(PlatformDbContext context, CancellationToken cancellationToken)
    {
        await using var migrating = await TakeMigrationLockAsync(cancellationToken);
        await using var connection = await OpenAsync(cancellationToken);

        var known = context.Database.GetMigrations().ToList();
        var applied = (await context.Database.GetAppliedMigrationsAsync(cancellationToken)).ToList();
        if (applied.Except(known).Any())
        {
            throw new StartupException(
                $"The database {_path} was written by a newer version of Platform. Run that version, or a later one."
            );
        }

        if (known.Except(applied).Any())
        {
            // EF Core's own lock is a row, which a killed process leaves behind for good. We hold the file lock instead.
            await context.Database.ExecuteSqlRawAsync("DROP TABLE IF EXISTS __EFMigrationsLock", cancellationToken);
            await context.Database.MigrateAsync(cancellationToken);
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

    private async Task<FileStream> TakeMigrationLockAsync(CancellationToken cancellationToken)
    {
        var pause = TimeSpan.FromMilliseconds(100);
        for (var waited = TimeSpan.Zero; ; waited += pause)
        {
            try
            {
                return new FileStream(
                    Path.Combine(directory, "migration.lock"),
                    FileMode.OpenOrCreate,
                    FileAccess.Read,
                    FileShare.None
                );
            }
            catch (IOException) when (waited.TotalSeconds < lockTimeoutSeconds)
            {
                await Task.Delay(pause, cancellationToken);
            }
            catch (IOException error)
            {
                throw new StartupException(Locked(), error);
            }
        }
    }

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
