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
    ScopeBinding Binding,
    IMediaLibrary Library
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

    public async Task<Entry<MediaFile>> AddFileAsync(
        Stream bytes,
        string name,
        MediaOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        Binding.RequireWritable();
        var entry = await Library.AddAsync(
            await Callers.GetAsync(),
            bytes,
            name,
            options ?? new MediaOptions(),
            cancellationToken
        );
        Binding.HasWritten = true;
        return InstanceReader.ToEntry<MediaFile>(entry, Model.Locales.Default);
    }

    public async Task<Html> RenderAsync(
        RichText text,
        RichTextOptions? options = null,
        Stage stage = Stage.Published,
        string? locale = null,
        CancellationToken cancellationToken = default
    )
    {
        await using var session = await OpenAsync(cancellationToken);
        var view = new View(Model.Types[0], stage, Model.Locales.Resolve(locale));
        return (await DeliveredText.LoadAsync(new EntryGraph(session), view, text)).ToHtml(options);
    }

    public async ValueTask<ReadSession> OpenAsync(CancellationToken cancellationToken) =>
        new ReadSession(Store, await Callers.GetAsync(), cancellationToken) { Parent = Binding.Session };
}
