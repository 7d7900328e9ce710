namespace Platform.Content;

/// <summary>The C# API's adapter over the operations.</summary>
internal sealed class TypedContent(
    ContentModel model,
    IContentStore store,
    WriteOperations writes,
    ICallerSource callers
) : IContent
{
    public ContentModel Model => model;

    public WriteOperations Writes => writes;

    public IContent AsSystem() => new TypedContent(model, store, writes, new SystemCaller());

    public IEntries<T> Of<T>()
        where T : class
    {
        return model.Find(typeof(T)) is { IsDocument: true } type
            ? new TypedEntries<T>(this, type)
            : throw new InvalidOperationException(
                $"{typeof(T).Name} is not a [Document] class of an installed feature."
            );
    }

    public async Task TransactionAsync(Func<Task> work, CancellationToken cancellationToken = default)
    {
        // Looking up the caller may read the database, which is better done before other writers wait for us.
        await callers.GetAsync();
        await store.WriteAsync(
            async _ =>
            {
                await work();
                return true;
            },
            cancellationToken
        );
    }

    public ValueTask<Caller> CallerAsync() => callers.GetAsync();

    public async ValueTask<ReadSession> OpenAsync(CancellationToken cancellationToken) =>
        new ReadSession(store, await callers.GetAsync(), cancellationToken);

    private sealed class SystemCaller : ICallerSource
    {
        public ValueTask<Caller> GetAsync() => ValueTask.FromResult(Caller.System);
    }
}
