namespace Platform;

/// <summary>What a server check counts as when it throws, takes too long or cannot be reached by a client.</summary>
public enum WhenUnreachable
{
    /// <summary>The value is accepted.</summary>
    Pass,

    /// <summary>The value is refused, with the code <c>unreachable</c>.</summary>
    Fail,
}

/// <summary>
/// A check that runs on the server, and that clients ask for as people type. It runs only for a value that has passed
/// the other checks, and may run several times, so it must change nothing. One instance serves all requests.
/// </summary>
/// <param name="name">Names it among the checks of its field.</param>
/// <param name="whenUnreachable">What no answer counts as.</param>
public abstract class ServerCheck<TValue>(string name, WhenUnreachable whenUnreachable) : IServerCheck
{
    /// <summary>Names it among the checks of its field.</summary>
    public string Name { get; } = name;

    /// <summary>What no answer counts as.</summary>
    public WhenUnreachable WhenUnreachable { get; } = whenUnreachable;

    /// <summary>How long a client waits after the last keystroke.</summary>
    public virtual TimeSpan Debounce => TimeSpan.FromMilliseconds(500);

    /// <summary>Judges a value, and reports to the context what is wrong with it.</summary>
    public abstract Task CheckAsync(TValue value, CheckContext context, CancellationToken cancellationToken);

    Task IServerCheck.CheckAsync(object value, CheckContext context, CancellationToken cancellationToken) =>
        CheckAsync((TValue)value, context, cancellationToken);
}

/// <summary>Takes what a <see cref="ServerCheck{TValue}"/> finds.</summary>
public sealed class CheckContext : FormRequest
{
    internal CheckContext(Question question)
        : base(question) { }

    internal List<Finding> Findings { get; } = [];

    /// <summary>Refuses the value. It may be called once for each code.</summary>
    /// <param name="code">Names the error, and is its message's key unless another is given.</param>
    /// <param name="message">A resource's key, or a text. It may hold <c>{label}</c> and the names of the data.</param>
    /// <param name="data">An object whose properties tell more, such as <c>new { limit = 3 }</c>.</param>
    public void Fail(string code, string? message = null, object? data = null) =>
        Findings.Add(new Finding(code, message, data, IsWarning: false));

    /// <summary>Says something about the value without refusing it.</summary>
    /// <inheritdoc cref="Fail" path="/param"/>
    public void Warn(string code, string? message = null, object? data = null) =>
        Findings.Add(new Finding(code, message, data, IsWarning: true));
}

internal sealed record Finding(string Code, string? Message, object? Data, bool IsWarning);

internal interface IServerCheck
{
    string Name { get; }

    WhenUnreachable WhenUnreachable { get; }

    TimeSpan Debounce { get; }

    Task CheckAsync(object value, CheckContext context, CancellationToken cancellationToken);
}
