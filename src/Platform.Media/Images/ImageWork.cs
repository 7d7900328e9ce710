namespace Platform.Media;

/// <summary>Runs work on pixels, as much at once as there are cores, so that memory stays bounded however many ask.</summary>
internal sealed class ImageWork : IDisposable
{
    private readonly SemaphoreSlim _turns = new(Environment.ProcessorCount);
    private int _waiting;

    public async Task<T> RunAsync<T>(Func<T> work)
    {
        try
        {
            if (Interlocked.Increment(ref _waiting) > Limits.WaitingImages)
            {
                throw new ContentException(ErrorCode.Unavailable, "Too many images are being made. Try again shortly.");
            }

            await _turns.WaitAsync();
        }
        finally
        {
            Interlocked.Decrement(ref _waiting);
        }

        try
        {
            // On a thread of its own, so that requests keep theirs.
            return await Task.Factory.StartNew(
                Run,
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        }
        finally
        {
            _turns.Release();
        }

        T Run()
        {
            Vips.Load();
            return work();
        }
    }

    public void Dispose() => _turns.Dispose();
}
