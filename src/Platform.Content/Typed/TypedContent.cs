namespace Platform.Content;

/// <summary>The C# API's adapter over the operations.</summary>
internal sealed record TypedContent(
    ContentModel Model,
    IContentStore Store,
    WriteOperations Writes,
    TrashOperations Trash,
    Scheduling Scheduling,
    ICallerSource Callers
) : IContent
{
    public IContent AsSystem() => As(Caller.System);

    public TypedContent As(Caller caller) => this with { Callers = new FixedCaller(caller) };

    public IEntries<T> Of<T>()
        where T : class
    {
        return Model.Find(typeof(T)) is { IsDocument: true } type
            ? new TypedEntries<T>(this, type)
            : throw new InvalidOperationException(
                $"{typeof(T).Name} is not a [Document] class of an installed feature."
            );
    }

    public async Task TransactionAsync(Func<Task> work, CancellationToken cancellationToken = default)
    {
        // Looking up the caller may read the database, which is better done before other writers wait for us.
        await Callers.GetAsync();
        await Store.WriteAsync(
            async _ =>
            {
                await work();
                return true;
            },
            cancellationToken
        );
    }

    public async ValueTask<ReadSession> OpenAsync(CancellationToken cancellationToken) =>
        new ReadSession(Store, await Callers.GetAsync(), cancellationToken);
}
