using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Platform.Content;

/// <summary>Calls the drivers, and turns what they hold into entries.</summary>
internal sealed class DriverStore(
    ContentModel model,
    IServiceScopeFactory scopes,
    TimeProvider clock,
    ILogger<DriverStore> logger
)
{
    private readonly HashSet<TypeModel> _concerned = FindConcerned(model);
    private readonly AsyncLocal<bool> _isAllOrNothing = new();
    private byte[] _versionSecret = [];

    public bool HasDrivers => _concerned.Count > 0;

    public ILogger Logger => logger;

    public ContentModel Model => model;

    /// <summary>Whether a query of this type can reach a driver.</summary>
    public bool Concerns(TypeModel type) => _concerned.Contains(type);

    /// <param name="versionSecret">The same in every process. Without it, a version would let hidden values be guessed.</param>
    /// <param name="cancellationToken">Signals that start-up was abandoned.</param>
    public async Task InitializeAsync(byte[] versionSecret, CancellationToken cancellationToken)
    {
        _versionSecret = versionSecret;
        foreach (var type in model.Documents.Where(type => type.Driver is not null))
        {
            try
            {
                await using var scope = scopes.CreateAsyncScope();
                await type.Driver!.InitializeAsync(type, new DriverCall(scope.ServiceProvider, cancellationToken));
            }
            catch (Exception error) when (error is not (OperationCanceledException or StartupException))
            {
                throw new StartupException($"The driver of {type.Name} failed to start: {error}", error);
            }
        }
    }

    /// <summary>Runs a transaction that someone relies on, and that a driver's write could therefore not be part of.</summary>
    public async Task<T> AllOrNothingAsync<T>(
        IContentStore store,
        Func<Task<T>> work,
        CancellationToken cancellationToken
    )
    {
        _isAllOrNothing.Value = true;
        return await store.WriteAsync(_ => work(), cancellationToken);
    }

    public void RequireOutsideTransaction(TypeModel type)
    {
        if (_isAllOrNothing.Value)
        {
            throw new InvalidOperationException(
                $"{type.Name} is kept by a driver, which could not undo its write. Write it outside the transaction."
            );
        }
    }

    public async Task<T> CallAsync<T>(
        TypeModel type,
        Func<IDriver, DriverCall, Task<T>> call,
        CancellationToken abandoned
    )
    {
        using var timeout = new CancellationTokenSource(TimeSpan.FromSeconds(Limits.DriverSeconds), clock);
        using var either = CancellationTokenSource.CreateLinkedTokenSource(abandoned, timeout.Token);
        await using var scope = scopes.CreateAsyncScope();
        try
        {
            // On a thread of its own, so that the limit also holds for code that blocks.
            var context = new DriverCall(scope.ServiceProvider, either.Token);
            return await Task.Run(() => call(type.Driver!, context), either.Token).WaitAsync(either.Token);
        }
        catch (Exception error)
            when (error is System.Data.Common.DbException or HttpRequestException or IOException or TimeoutException)
        {
            throw new ContentException(
                ErrorCode.Unavailable,
                $"The store of {type.Name} cannot be used just now. The log says why.",
                error
            );
        }
        catch (OperationCanceledException) when (timeout.IsCancellationRequested)
        {
            throw new ContentException(
                ErrorCode.Unavailable,
                $"The store of {type.Name} did not answer within {Limits.DriverSeconds} seconds. A write may still take effect."
            );
        }
    }

    /// <summary>Its version is a digest of its values, so that a change by anyone, through us or not, is a conflict.</summary>
    public StoredEntry ToEntry(TypeModel type, DriverEntry<object> held)
    {
        var values = InstanceWriter.ToStablePatch(model, type, held.Value);
        var digest = HMACSHA256.HashData(_versionSecret, JsonMarshal.GetRawUtf8Value(values));
        var content = new PatchMerger(model, model.Locales.Default, Caller.System, new FieldErrors())
            .Merge(type, null, values)
            .WithKey(held.Id);
        var version = BitConverter.ToInt32(digest) & int.MaxValue;
        return new StoredEntry(
            new Revision(held.Id, version, default, default, null, content),
            EntryStatus.Published,
            null
        );
    }

    private static HashSet<TypeModel> FindConcerned(ContentModel model)
    {
        var concerned = model.Documents.Where(type => type.Driver is not null).ToHashSet();
        while (model.Documents.FirstOrDefault(type => !concerned.Contains(type) && LeadsThere(type)) is { } next)
        {
            concerned.Add(next);
        }

        return concerned;

        bool LeadsThere(TypeModel type) =>
            type.WithNestedTypes()
                .SelectMany(nested => nested.Fields)
                .Any(field =>
                    field.Kind is FieldKind.Reference or FieldKind.Reverse && concerned.Contains(field.Target)
                );
    }
}
