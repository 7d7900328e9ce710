namespace Platform.Content;

/// <summary>Work to do later, which outlives a crash.</summary>
/// <param name="Kind">Names its handler. Jobs of one kind run in the order in which they are due.</param>
/// <param name="Subject">What it is about, so that it can be found and cancelled. Unique within its kind.</param>
/// <param name="Payload">Whatever its handler needs.</param>
/// <param name="DueAt">When to run it.</param>
internal sealed record Job(string Kind, string? Subject, string Payload, DateTimeOffset DueAt)
{
    /// <summary>Why it was given up. Null while it is still to run.</summary>
    public string? Failure { get; init; }
}

/// <summary>The jobs, as one transaction sees them. Only a writer may change them, so a job commits with its cause.</summary>
internal interface IJobList
{
    ValueTask<List<Job>> FindAsync(string kind, IEnumerable<string> subjects);

    ValueTask AddAsync(Job job);

    ValueTask<long> CountAsync(string kind);

    ValueTask CancelAsync(string kind, string subject);
}

/// <summary>Runs the jobs of one kind. A job that throws is tried again, unless it was refused for a reason that will not pass.</summary>
internal interface IJobHandler
{
    string Kind { get; }

    /// <summary>
    /// Whether a job runs in the transaction that removes it, and so takes effect exactly once. It must then be quick.
    /// Otherwise it runs outside any transaction, at least once.
    /// </summary>
    bool IsTransactional { get; }

    Task RunAsync(Job job, CancellationToken cancellationToken);
}
