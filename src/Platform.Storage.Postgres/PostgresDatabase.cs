using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace Platform.Storage.Postgres;

/// <summary>PostgreSQL, with advisory locks where SQLite has file locks.</summary>
internal sealed class PostgresDatabase : IDatabase
{
    // Advisory locks are per database. These spell "platform" and "starting".
    private const long WriteLock = 0x706C6174666F726D;
    private const long StartLock = 0x7374617274696E67;

    private readonly NpgsqlConnectionStringBuilder _address;

    /// <exception cref="ArgumentException">The connection string is malformed.</exception>
    public PostgresDatabase(string connectionString, int lockTimeoutSeconds)
    {
        _address = new NpgsqlConnectionStringBuilder(connectionString);
        if (string.IsNullOrEmpty(_address.Host) || string.IsNullOrEmpty(_address.Database))
        {
            throw new ArgumentException("It names no host or no database.");
        }

        // Trying GSS first makes Npgsql look for a Kerberos library, and complain where there is none.
        if (!connectionString.Contains("gss", StringComparison.OrdinalIgnoreCase))
        {
            _address.GssEncryptionMode = GssEncryptionMode.Disable;
        }

        BeginWrite = Statement.Of(
            $"BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL lock_timeout = '{lockTimeoutSeconds}s'; SELECT pg_advisory_xact_lock({WriteLock})"
        );
    }

    public Statement BeginRead { get; } = Statement.Of("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");

    public Statement BeginWrite { get; }

    public Statement CountTables { get; } =
        Statement.Of("SELECT COUNT(*) FROM pg_tables WHERE schemaname = current_schema() AND tablename = @p0");

    public string? BinaryCollation => "C";

    public ISearchDialect Search { get; } = new PostgresSearch();

    private string Place => $"The PostgreSQL database {_address.Database} at {_address.Host}:{_address.Port}";

    // Autovacuum looks after tables that grow in use.
    public async Task OptimiseAsync(Connection connection, TableLayout layout, bool wasJustFilled)
    {
        foreach (var table in wasJustFilled ? TableLayout.TablesOf(layout.MainTable) : [])
        {
            await connection.ExecuteAsync(Statement.Of($"ANALYZE \"{table}\""));
        }
    }

    public void Configure(DbContextOptionsBuilder options) =>
        options
            .UseNpgsql(_address.ConnectionString, postgres =>
                postgres.MigrationsAssembly(typeof(PostgresDatabase).Assembly)
            )
            // Npgsql finds out that a database is new by failing to read it. Real failures are thrown, and logged where they land.
            .ConfigureWarnings(warnings => warnings.Log((RelationalEventId.CommandError, LogLevel.Debug)));

    public Task<DbConnection> OpenAsync(CancellationToken cancellationToken) =>
        OpenAsync(_address.Database!, cancellationToken);

    public void Interrupt(DbConnection connection)
    {
        // Npgsql cancels by the token.
    }

    public async Task<bool> ExistsAsync(CancellationToken cancellationToken)
    {
        try
        {
            await using var connection = await OpenAsync(cancellationToken);
            return true;
        }
        catch (PostgresException error) when (error.SqlState == PostgresErrorCodes.InvalidCatalogName)
        {
            return false;
        }
    }

    public async Task<IAsyncDisposable?> TryLockStartAsync(CancellationToken cancellationToken)
    {
        if (!await ExistsAsync(cancellationToken))
        {
            await CreateAsync(cancellationToken);
        }

        var connection = await OpenAsync(cancellationToken);
        if (await RunAsync(connection, $"SELECT pg_try_advisory_lock({StartLock})", cancellationToken) is true)
        {
            return connection;
        }

        await connection.DisposeAsync();
        return null;
    }

    public async Task MigrateAsync(DbContext context, CancellationToken cancellationToken)
    {
        await using var connection = await OpenAsync(cancellationToken);
        if (await RunAsync(connection, "SHOW server_encoding", cancellationToken) is string encoding and not "UTF8")
        {
            throw new StartupException($"{Place} has the encoding {encoding}. Create it with ENCODING 'UTF8'.");
        }

        await context.Database.MigrateAsync(cancellationToken);
    }

    public string? Explain(DbException error) =>
        error switch
        {
            PostgresException { SqlState: PostgresErrorCodes.LockNotAvailable } =>
                $"{Place} is locked by another program.",

            // Connection, authorisation, unknown database, resources and operator intervention; then read-only and permissions.
            PostgresException
            {
                SqlState: ['0', '8', ..]
                    or ['2', '8', ..]
                    or ['3', 'D', ..]
                    or ['5', '3', ..]
                    or ['5', '7', ..]
                    or "25006"
                    or "42501"
            } refusal => $"{Place} cannot be used: {refusal.MessageText}. Check ConnectionStrings:Platform.",
            PostgresException => null,
            NpgsqlException =>
                $"{Place} cannot be reached: {error.GetBaseException().Message.TrimEnd('.')}. Check ConnectionStrings:Platform.",
            _ => null,
        };

    /// <summary>Removes the whole database. Only a test host, which made it, does this.</summary>
    public async Task DropAsync()
    {
        NpgsqlConnection.ClearPool(new NpgsqlConnection(_address.ConnectionString));
        await using var server = await OpenAsync("postgres", CancellationToken.None);
        await RunAsync(server, $"DROP DATABASE IF EXISTS {QuotedName()} WITH (FORCE)", CancellationToken.None);
    }

    private async Task CreateAsync(CancellationToken cancellationToken)
    {
        try
        {
            await using var server = await OpenAsync("postgres", cancellationToken);
            await RunAsync(
                server,
                $"CREATE DATABASE {QuotedName()} TEMPLATE template0 ENCODING 'UTF8'",
                cancellationToken
            );
        }
        catch (PostgresException error)
            when (error.SqlState is PostgresErrorCodes.DuplicateDatabase or PostgresErrorCodes.UniqueViolation)
        {
            // Another host that is starting got there first.
        }
    }

    private string QuotedName() => $"\"{_address.Database!.Replace("\"", "\"\"")}\"";

    /// <summary>Not pooled by the driver: we keep our own, and closing one must end its transaction and its locks.</summary>
    private async Task<DbConnection> OpenAsync(string database, CancellationToken cancellationToken)
    {
        var address = new NpgsqlConnectionStringBuilder(_address.ConnectionString)
        {
            Database = database,
            Pooling = false,
            MaxAutoPrepare = 256,
            AutoPrepareMinUsages = 2,
        };
        var connection = new NpgsqlConnection(address.ConnectionString);
        await connection.OpenAsync(cancellationToken);
        return connection;
    }

    private static async Task<object?> RunAsync(
        DbConnection connection,
        string sql,
        CancellationToken cancellationToken
    )
    {
        await using var command = connection.CreateCommand();
        command.CommandText = sql;
        return await command.ExecuteScalarAsync(cancellationToken);
    }
}
