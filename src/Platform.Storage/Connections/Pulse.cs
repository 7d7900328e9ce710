namespace Platform.Storage;

/// <summary>Wakes everyone who waits. Take <see cref="Next"/> before looking for work, so that no signal falls in between.</summary>
internal sealed class Pulse
{
    private TaskCompletionSource? _next;

    public Task Next =>
        LazyInitializer
            .EnsureInitialized(ref _next, () => new(TaskCreationOptions.RunContinuationsAsynchronously))
            .Task;

    public void Signal() => Interlocked.Exchange(ref _next, null)?.TrySetResult();
}
