using System.Text.Json;
using System.Text.Json.Nodes;

namespace Platform.Content;

/// <summary>The numbers are stored.</summary>
internal enum RunStatus
{
    Running = 0,
    Done = 1,
    Failed = 2,
    Cancelled = 3,
}

/// <summary>The numbers are stored.</summary>
[Flags]
internal enum StepStatus
{
    Waiting = 1,
    Running = 2,
    Done = 4,
    Failed = 8,
    Skipped = 16,

    /// <summary>It was started, and nobody knows how far it came.</summary>
    Unknown = 32,
    Any = Waiting | Running | Done | Failed | Skipped | Unknown,
}

/// <summary>What was asked for, in the form in which a job finds it again.</summary>
internal sealed record RunPlan(bool IsSelection, string Language)
{
    public int? ExpectedVersion { get; init; }

    public JsonElement? Where { get; init; }

    public string? Search { get; init; }

    public string? Layout { get; init; }

    /// <summary>The locale in which entries are matched.</summary>
    public string? Locale { get; init; }

    /// <summary>The judged input, as a revision would hold it. Only a job has it.</summary>
    public string? Input { get; init; }
}

/// <summary>One running of an action.</summary>
internal sealed record ActionRun(string Id, string Type, string Action, string CallerId, RunPlan Plan)
{
    public bool IsJob { get; init; }

    public DateTimeOffset StartedAt { get; init; }

    public RunStatus Status { get; init; }

    public bool IsCancelled { get; init; }

    public RunResult Result { get; init; } = new();

    public IReadOnlyDictionary<StepStatus, int> Counts { get; init; } = new Dictionary<StepStatus, int>();

    public int Count(StepStatus statuses) => Counts.Where(pair => statuses.HasFlag(pair.Key)).Sum(pair => pair.Value);
}

/// <summary>An entry's part in a run. An action for the list has one, without an entry.</summary>
internal sealed record RunStep(int Position, string? EntryId, string? Title)
{
    public StepStatus Status { get; init; } = StepStatus.Waiting;

    public string? Message { get; init; }
}

/// <summary>What a run answers, in the caller's language.</summary>
internal sealed record RunResult
{
    public string? Message { get; init; }

    public Tone Tone { get; init; }

    public bool Reload { get; init; }

    public Navigation? Navigation { get; init; }

    public ShownDialog? Dialog { get; init; }

    public FileContent? Download { get; init; }

    /// <summary>Set when it was refused or failed, for the reason that <see cref="Message"/> gives.</summary>
    public ErrorCode? Error { get; init; }

    public IReadOnlyList<FieldError> Fields { get; init; } = [];
}

internal sealed record Navigation(string? Type, string? Id, Scope? Scope, string? Url);

internal sealed record ShownDialog(string Title, JsonArray Content, string? Image, string? Renderer, JsonElement? Data);

/// <summary>Where runs are kept. Inside a unit of work, a change is part of it.</summary>
internal interface IActionRuns
{
    /// <summary>False when there is one with this id already. Runs whose time is up are removed on the way.</summary>
    Task<bool> TryAddAsync(ActionRun run, IEnumerable<RunStep> steps, DateTimeOffset keptUntil);

    Task<ActionRun?> FindAsync(string id);

    /// <summary>Newest first.</summary>
    Task<List<ActionRun>> ListJobsAsync(string callerId, int count);

    Task<long> CountOpenJobsAsync(string callerId);

    Task<List<RunStep>> ListStepsAsync(string id, StepStatus statuses, int skip, int count);

    /// <summary>Changes the steps that have one of some statuses: all of them, or one. False when there was none.</summary>
    Task<bool> MoveStepsAsync(string id, int? position, StepStatus from, StepStatus to, string? message = null);

    /// <summary>Marks it as cancelled, and skips the steps that wait.</summary>
    Task CancelAsync(string id, string message);

    /// <summary>A run that has ended stays as it is.</summary>
    Task FinishAsync(string id, RunStatus status, RunResult result);
}
