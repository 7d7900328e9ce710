namespace Platform.Hosting;

/// <summary>Runs changes to accounts one at a time, so that a rule such as "one administrator remains" holds under a race.</summary>
internal sealed class AccountLock
{
    private readonly WriteGate _turns = new();

    public Task<IDisposable> EnterAsync() => _turns.EnterAsync(CancellationToken.None);
}
