using System.Data.Common;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Platform.Storage;

/// <summary>The tables of action runs and their steps.</summary>
internal sealed class ActionRuns(ConnectionPool pool, QueuedWriter writer) : IActionRuns
{
    private const string Select =
        "SELECT id, type, name, caller, plan, is_job, started_at, status, is_cancelled, result FROM action_runs";
    private const string Move =
        "UPDATE action_steps SET status = @p2, message = @p3 WHERE run = @p0 AND (status & @p1) <> 0";

    private static readonly JsonSerializerOptions Stored = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter() },
    };

    private static readonly Statement RemoveOldSteps = Statement.Of(
        "DELETE FROM action_steps WHERE run IN (SELECT id FROM action_runs WHERE kept_until < @p0)"
    );
    private static readonly Statement RemoveOldRuns = Statement.Of("DELETE FROM action_runs WHERE kept_until < @p0");
    private static readonly Statement AddRun = Statement.Of(
        """
        INSERT INTO action_runs (id, type, name, caller, plan, is_job, started_at, kept_until, status, is_cancelled)
        VALUES (@p0, @p1, @p2, @p3, @p4, @p5, @p6, @p7, 0, FALSE) ON CONFLICT DO NOTHING RETURNING 1
        """
    );
    private static readonly Statement AddStep = Statement.Of(
        "INSERT INTO action_steps (run, ordinal, entry, title, status) VALUES (@p0, @p1, @p2, @p3, @p4)"
    );
    private static readonly Statement Find = Statement.Of($"{Select} WHERE id = @p0");
    private static readonly Statement JobsOf = Statement.Of(
        $"{Select} WHERE caller = @p0 AND is_job = TRUE ORDER BY started_at DESC, id LIMIT @p1"
    );
    private static readonly Statement CountOpenJobs = Statement.Of(
        "SELECT COUNT(*) FROM action_runs WHERE caller = @p0 AND is_job = TRUE AND status = 0"
    );
    private static readonly Statement CountSteps = Statement.Of(
        "SELECT status, COUNT(*) FROM action_steps WHERE run = @p0 GROUP BY status"
    );
    private static readonly Statement Steps = Statement.Of(
        "SELECT ordinal, entry, title, status, message FROM action_steps WHERE run = @p0 AND (status & @p1) <> 0 ORDER BY ordinal LIMIT @p3 OFFSET @p2"
    );
    private static readonly Statement MoveAll = Statement.Of($"{Move} RETURNING 1");
    private static readonly Statement MoveOne = Statement.Of($"{Move} AND ordinal = @p4 RETURNING 1");
    private static readonly Statement Cancel = Statement.Of(
        "UPDATE action_runs SET is_cancelled = TRUE WHERE id = @p0 RETURNING 1"
    );
    private static readonly Statement Finish = Statement.Of(
        "UPDATE action_runs SET status = @p1, result = @p2 WHERE id = @p0 AND status = 0 RETURNING 1"
    );

    public Task<bool> TryAddAsync(ActionRun run, IEnumerable<RunStep> steps, DateTimeOffset keptUntil) =>
        writer.RunAsync(
            async connection =>
            {
                var now = run.StartedAt.UtcTicks;
                await connection.ExecuteAsync(RemoveOldSteps, now);
                await connection.ExecuteAsync(RemoveOldRuns, now);
                var plan = JsonSerializer.Serialize(run.Plan, Stored);
                var isAdded =
                    await connection.NumberAsync(
                        AddRun,
                        run.Id,
                        run.Type,
                        run.Action,
                        run.CallerId,
                        plan,
                        run.IsJob,
                        now,
                        keptUntil.UtcTicks
                    ) == 1;
                foreach (var step in isAdded ? steps : [])
                {
                    await connection.ExecuteAsync(
                        AddStep,
                        run.Id,
                        step.Position,
                        step.EntryId,
                        step.Title,
                        (int)step.Status
                    );
                }

                return isAdded;
            },
            CancellationToken.None
        );

    public async Task<ActionRun?> FindAsync(string id) => (await ReadAsync(Find, [id])).FirstOrDefault();

    public Task<List<ActionRun>> ListJobsAsync(string callerId, int count) => ReadAsync(JobsOf, [callerId, count]);

    public Task<long> CountOpenJobsAsync(string callerId) =>
        pool.ReadAsync(connection => connection.NumberAsync(CountOpenJobs, callerId), CancellationToken.None);

    public Task<List<RunStep>> ListStepsAsync(string id, StepStatus statuses, int skip, int count) =>
        pool.ReadAsync(
            connection => connection.QueryAsync(Steps, [id, (int)statuses, skip, count], ReadStep),
            CancellationToken.None
        );

    public Task<bool> MoveStepsAsync(string id, int? position, StepStatus from, StepStatus to, string? message = null)
    {
        // A feature words it, and no database can hold NUL.
        object?[] values = [id, (int)from, (int)to, message?.Replace("\0", "")];
        return position is null ? ChangeAsync(MoveAll, values) : ChangeAsync(MoveOne, [.. values, position]);
    }

    public Task CancelAsync(string id, string message) =>
        writer.RunAsync(
            async _ =>
                await ChangeAsync(Cancel, [id])
                && await MoveStepsAsync(id, null, StepStatus.Waiting, StepStatus.Skipped, message),
            CancellationToken.None
        );

    public Task FinishAsync(string id, RunStatus status, RunResult result) =>
        ChangeAsync(Finish, [id, (int)status, JsonSerializer.Serialize(result, Stored)]);

    private static ActionRun ReadRun(DbDataReader row) =>
        new(
            row.GetString(0),
            row.GetString(1),
            row.GetString(2),
            row.GetString(3),
            JsonSerializer.Deserialize<RunPlan>(row.GetString(4), Stored)!
        )
        {
            IsJob = row.GetBoolean(5),
            StartedAt = row.Instant(6),
            Status = (RunStatus)row.GetInt32(7),
            IsCancelled = row.GetBoolean(8),
            Result = row.IsDBNull(9)
                ? new RunResult()
                : JsonSerializer.Deserialize<RunResult>(row.GetString(9), Stored)!,
        };

    private static RunStep ReadStep(DbDataReader row) =>
        new(row.GetInt32(0), (string?)row.ValueOrNull(1), (string?)row.ValueOrNull(2))
        {
            Status = (StepStatus)row.GetInt32(3),
            Message = (string?)row.ValueOrNull(4),
        };

    private Task<bool> ChangeAsync(Statement statement, object?[] values) =>
        writer.RunAsync(
            async connection => (await connection.QueryAsync(statement, values, _ => true)).Count > 0,
            CancellationToken.None
        );

    private Task<List<ActionRun>> ReadAsync(Statement statement, object?[] values) =>
        pool.ReadAsync<List<ActionRun>>(
            async connection =>
            {
                var runs = new List<ActionRun>();
                foreach (var run in await connection.QueryAsync(statement, values, ReadRun))
                {
                    var counts = await connection.QueryAsync(CountSteps, [run.Id], row =>
                        ((StepStatus)row.GetInt32(0), (int)row.GetInt64(1))
                    );
                    runs.Add(run with { Counts = counts.ToDictionary() });
                }

                return runs;
            },
            CancellationToken.None
        );
}
