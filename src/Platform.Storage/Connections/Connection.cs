using System.Data.Common;
using System.Globalization;
using Microsoft.Extensions.Logging;

namespace Platform.Storage;

/// <summary>An open connection with its prepared commands. One caller uses it at a time.</summary>
internal sealed class Connection(DbConnection connection, IDatabase database, ILogger logger) : IAsyncDisposable
{
    private const int MostCommands = 256;

    private readonly Dictionary<Statement, DbCommand> _commands = [];

    /// <summary>Stops its queries, so that one whose request has timed out or gone does not run on. Never set for a write.</summary>
    public CancellationToken Abandoned { get; set; }

    /// <summary>Set once its transaction is in an unknown state. Nothing more may run on it.</summary>
    public bool IsBroken { get; set; }

    public bool IsOpen => connection.State == System.Data.ConnectionState.Open;

    /// <summary>Whether its open transaction has added a job, so that the commit should wake the runner.</summary>
    public bool HasAddedJobs { get; set; }

    public async ValueTask ExecuteAsync(Statement statement, params IReadOnlyList<object?> values) =>
        await Bind(statement, values).ExecuteNonQueryAsync();

    /// <summary>The first column of the first row, or 0 when there is none.</summary>
    public async ValueTask<long> NumberAsync(Statement statement, params IReadOnlyList<object?> values)
    {
        long number = 0;
        await ForEachAsync(statement, values, row =>
            number = Convert.ToInt64(row.GetValue(0), CultureInfo.InvariantCulture)
        );
        return number;
    }

    public async ValueTask<List<T>> QueryAsync<T>(
        Statement statement,
        IReadOnlyList<object?> values,
        Func<DbDataReader, T> read
    )
    {
        var rows = new List<T>();
        await ForEachAsync(statement, values, row => rows.Add(read(row)));
        return rows;
    }

    public async ValueTask ForEachAsync(Statement statement, IReadOnlyList<object?> values, Action<DbDataReader> read)
    {
        using var interruption = Abandoned.UnsafeRegister(static self => ((Connection)self!).Interrupt(), this);
        try
        {
            await using var reader = await Bind(statement, values).ExecuteReaderAsync(Abandoned);
            while (await reader.ReadAsync(Abandoned))
            {
                read(reader);
            }
        }
        catch (DbException) when (Abandoned.IsCancellationRequested)
        {
            throw new OperationCanceledException(Abandoned);
        }
    }

    public async ValueTask DisposeAsync()
    {
        ForgetCommands();
        await connection.DisposeAsync();
    }

    private void Interrupt() => database.Interrupt(connection);

    private DbCommand Bind(Statement statement, IReadOnlyList<object?> values)
    {
        if (IsBroken)
        {
            throw new ContentException(
                ErrorCode.Unavailable,
                "The transaction was lost, and nothing was saved. Try again."
            );
        }

        if (logger.IsEnabled(LogLevel.Debug))
        {
            logger.LogDebug("{Sql}", statement.Sql);
        }

        var command = _commands.GetValueOrDefault(statement) ?? Prepare(statement);
        for (var index = 0; index < statement.Parameters.Count; index++)
        {
            command.Parameters[index].Value = values[statement.Parameters[index].Position] ?? DBNull.Value;
        }

        return command;
    }

    private DbCommand Prepare(Statement statement)
    {
        if (_commands.Count >= MostCommands)
        {
            ForgetCommands();
        }

        var command = connection.CreateCommand();
        command.CommandText = statement.Sql;
        foreach (var (name, _) in statement.Parameters)
        {
            var parameter = command.CreateParameter();
            parameter.ParameterName = name;
            command.Parameters.Add(parameter);
        }

        return _commands[statement] = command;
    }

    private void ForgetCommands()
    {
        foreach (var command in _commands.Values)
        {
            command.Dispose();
        }

        _commands.Clear();
    }
}

internal static class DataReaderExtensions
{
    public static object? ValueOrNull(this DbDataReader reader, int column) =>
        reader.GetValue(column) is var value and not DBNull ? value : null;

    public static long? NumberOrNull(this DbDataReader reader, int column) =>
        reader.IsDBNull(column) ? null : reader.GetInt64(column);

    public static DateTimeOffset Instant(this DbDataReader reader, int column) =>
        new(reader.GetInt64(column), TimeSpan.Zero);

    public static DateTimeOffset? InstantOrNull(this DbDataReader reader, int column) =>
        reader.IsDBNull(column) ? null : reader.Instant(column);
}
