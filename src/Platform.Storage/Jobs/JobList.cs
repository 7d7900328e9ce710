namespace Platform.Storage;

/// <summary>A job that this process holds. Its attempt is the proof: whoever claims it next raises that number.</summary>
internal sealed record ClaimedJob(long Id, int Attempt, Job Job);

/// <summary>The jobs table. A job's <c>run_at</c> is when it is due, when its lease ends or when to try again; null once given up.</summary>
internal sealed class JobList(Connection connection) : IJobList
{
    private const string Held = "id = @p0 AND attempts = @p1";

    private static readonly Dictionary<int, Statement> FindBySize = PaddedList.Sizes.ToDictionary(
        size => size,
        size =>
            Statement.Of(
                $"SELECT kind, subject, payload, due_at, run_at, failure FROM jobs WHERE subject IN ({Statement.Placeholders(size)}) AND kind = @p{size}"
            )
    );

    private static readonly Statement Add = Statement.Of(
        "INSERT INTO jobs (kind, subject, payload, due_at, run_at, attempts) VALUES (@p0, @p1, @p2, @p3, @p3, 0)"
    );

    private static readonly Statement Cancel = Statement.Of("DELETE FROM jobs WHERE kind = @p0 AND subject = @p1");
    private static readonly Statement Count = Statement.Of("SELECT COUNT(*) FROM jobs WHERE kind = @p0");
    private static readonly Statement AnyDue = Statement.Of(
        "SELECT 1 FROM jobs WHERE kind = @p0 AND run_at <= @p1 LIMIT 1"
    );

    private static readonly Statement Claim = Statement.Of(
        """
        UPDATE jobs SET run_at = @p2, attempts = attempts + 1
        WHERE id = (SELECT id FROM jobs WHERE kind = @p0 AND run_at <= @p1 ORDER BY run_at, id LIMIT 1)
        RETURNING kind, subject, payload, due_at, run_at, failure, id, attempts
        """
    );

    private static readonly Statement Move = Statement.Of(
        $"UPDATE jobs SET run_at = @p2, failure = @p3 WHERE {Held} RETURNING 1"
    );
    private static readonly Statement Remove = Statement.Of($"DELETE FROM jobs WHERE {Held} RETURNING 1");

    public async ValueTask<List<Job>> FindAsync(string kind, IEnumerable<string> subjects)
    {
        var jobs = new List<Job>();
        foreach (var chunk in subjects.Distinct().Chunk(PaddedList.Longest))
        {
            var values = PaddedList.Of([.. chunk]);
            jobs.AddRange(await connection.QueryAsync(FindBySize[values.Count], [.. values, kind], Read));
        }

        return jobs;
    }

    public ValueTask AddAsync(Job job)
    {
        connection.HasAddedJobs = true;
        return connection.ExecuteAsync(Add, job.Kind, job.Subject, job.Payload, job.DueAt.UtcTicks);
    }

    public async ValueTask<long> CountAsync(string kind) => await connection.NumberAsync(Count, kind);

    public ValueTask CancelAsync(string kind, string subject) => connection.ExecuteAsync(Cancel, kind, subject);

    public async ValueTask<bool> IsAnyDueAsync(string kind, DateTimeOffset now) =>
        await connection.NumberAsync(AnyDue, kind, now.UtcTicks) == 1;

    public async Task<ClaimedJob?> ClaimAsync(string kind, DateTimeOffset now, TimeSpan lease) =>
        (
            await connection.QueryAsync(Claim, [kind, now.UtcTicks, (now + lease).UtcTicks], row => new ClaimedJob(
                row.GetInt64(6),
                row.GetInt32(7),
                Read(row)
            ))
        ).FirstOrDefault();

    /// <summary>Sets when the job may next be claimed. False when it is no longer ours.</summary>
    public async Task<bool> MoveAsync(ClaimedJob job, DateTimeOffset? runAt, string? failure) =>
        await connection.NumberAsync(Move, job.Id, job.Attempt, runAt?.UtcTicks, failure) == 1;

    /// <summary>False when it is no longer ours.</summary>
    public async Task<bool> RemoveAsync(ClaimedJob job) =>
        await connection.NumberAsync(Remove, job.Id, job.Attempt) == 1;

    private static Job Read(System.Data.Common.DbDataReader row) =>
        new(row.GetString(0), (string?)row.ValueOrNull(1), row.GetString(2), row.Instant(3))
        {
            Failure = row.IsDBNull(4) ? row.GetString(5) : null,
        };
}
