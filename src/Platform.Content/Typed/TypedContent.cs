namespace Platform.Content;

/// <summary>The C# API's adapter over the operations.</summary>
internal sealed record TypedContent(
    ContentModel Model,
    IContentStore Store,
    WriteOperations Writes,
    TrashOperations Trash,
    Scheduling Scheduling,
    ICallerSource Callers,
    DriverStore Drivers,
    ScopeBinding Binding
) : IContent
{
    public IContent AsSystem() => As(Caller.System);

    public TypedContent As(Caller caller) => this with { Callers = new FixedCaller(caller) };

    public TypedContent Bound() => Binding.Caller is { } caller ? As(caller) : this;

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
        Binding.RequireWritable();
        await Callers.GetAsync();
        await Drivers.AllOrNothingAsync(
            Store,
            async () =>
            {
                await work();
                return true;
            },
            cancellationToken
        );
    }

    public async ValueTask<ReadSession> OpenAsync(CancellationToken cancellationToken) =>
        new ReadSession(Store, await Callers.GetAsync(), cancellationToken) { Parent = Binding.Session };
}
