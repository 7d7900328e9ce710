using System.Data.Common;
using System.Globalization;
using Microsoft.Extensions.Logging;

namespace Platform.Storage;

/// <summary>An open connection with its prepared commands. One caller uses it at a time.</summary>
internal sealed class Connection(DbConnection connection, ILogger logger) : IAsyncDisposable
{
    private const int MostCommands = 256;

    private readonly Dictionary<Statement, DbCommand> _commands = [];

    /// <summary>Set once its transaction is in an unknown state. Nothing more may run on it.</summary>
    public bool IsBroken { get; set; }

    public async ValueTask ExecuteAsync(Statement statement, params IReadOnlyList<object?> values) =>
        await Bind(statement, values).ExecuteNonQueryAsync();

    public async ValueTask<long> NumberAsync(Statement statement, params IReadOnlyList<object?> values) =>
        Convert.ToInt64(await Bind(statement, values).ExecuteScalarAsync(), CultureInfo.InvariantCulture);

    public async ValueTask<List<T>> QueryAsync<T>(
        Statement statement,
        IReadOnlyList<object?> values,
        Func<DbDataReader, T> read
    )
    {
        await using var reader = await Bind(statement, values).ExecuteReaderAsync();
        var rows = new List<T>();
        while (await reader.ReadAsync())
        {
            rows.Add(read(reader));
        }

        return rows;
    }

    public async ValueTask DisposeAsync()
    {
        ForgetCommands();
        await connection.DisposeAsync();
    }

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
    public static long? NumberOrNull(this DbDataReader reader, int column) =>
        reader.IsDBNull(column) ? null : reader.GetInt64(column);

    public static DateTimeOffset Instant(this DbDataReader reader, int column) =>
        new(reader.GetInt64(column), TimeSpan.Zero);

    public static DateTimeOffset? InstantOrNull(this DbDataReader reader, int column) =>
        reader.IsDBNull(column) ? null : reader.Instant(column);
}
