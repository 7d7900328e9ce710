using System.Text.Json;
using Microsoft.Extensions.DependencyInjection;

namespace Platform.Content;

/// <summary>Runs the features' hooks: the ones before a save at once, and the ones after a commit as jobs.</summary>
internal sealed class Hooks(ContentModel model, RevisionJson json, IServiceScopeFactory scopes)
{
    private readonly AsyncLocal<int> _depth = new();

    /// <summary>Each hook class is a kind of job, so a slow or failing one holds up no other.</summary>
    public IEnumerable<IJobHandler> JobHandlers =>
        model.Documents.SelectMany(type => type.AfterCommit).Distinct().Select(hook => new AfterCommitJobs(this, hook));

    /// <summary>Creates each hook once, so that a missing service stops the start rather than the first save.</summary>
    public async Task CheckAsync()
    {
        await using var scope = scopes.CreateAsyncScope();
        var problems = new ModelProblems();
        foreach (var (type, hook) in model.Documents.SelectMany(type => type.Hooks.Select(hook => (type, hook))))
        {
            try
            {
                scope.ServiceProvider.GetRequiredService(hook);
            }
            catch (InvalidOperationException error)
            {
                var feature = model.Features.First(feature => feature.Classes.Contains(hook));
                var message = $"The hook {hook.Name} cannot be created: {error.Message}";
                problems.Add(
                    new ModelProblem(
                        feature.Name,
                        type.Name,
                        null,
                        message,
                        "Add the service in the feature's ConfigureServices."
                    )
                );
            }
        }

        problems.ThrowIfAny();
    }

    public async Task<ContentItem> BeforeSaveAsync(HookedSave save, CancellationToken cancellationToken)
    {
        var type = save.Revision.Content.Type;
        if (++_depth.Value > Limits.HookDepth)
        {
            throw new ContentException(
                ErrorCode.Limit,
                $"Hooks have started saves {Limits.HookDepth} levels deep, last of {type.Name}. They may be in a loop."
            );
        }

        await using var scope = scopes.CreateAsyncScope();
        scope.ServiceProvider.GetRequiredService<ScopeBinding>().Caller = save.Caller;
        var content = scope.ServiceProvider.GetRequiredService<TypedContent>().Bound();
        return await HookCalls
            .For(type)
            .BeforeSaveAsync(
                type.BeforeSave.Select(scope.ServiceProvider.GetRequiredService),
                save,
                content,
                cancellationToken
            );
    }

    /// <summary>The job holds the version itself, which retention or a purge may remove before it runs.</summary>
    public async Task QueueAfterCommitAsync(IContentWriter writer, EntryChange change, long sequence)
    {
        var entry = change.Entry;
        foreach (var hook in entry.Type.AfterCommit)
        {
            var draft = entry.Draft;
            var committed = new Committed(
                sequence,
                change.Kind,
                change.Caller.Id,
                entry.Type.Name,
                entry.Id,
                draft.Version,
                entry.Status,
                draft.CreatedAt,
                draft.SavedAt,
                entry.PublishedAt,
                json.Write(draft.Content)
            );
            await writer.Jobs.AddAsync(
                new Job(KindOf(hook), Subject: null, JsonSerializer.Serialize(committed), change.At)
            );
        }
    }

    private static string KindOf(Type hook) => $"hook:{hook.FullName}";

    private async Task AfterCommitAsync(Type hook, Job job, CancellationToken cancellationToken)
    {
        var committed = JsonSerializer.Deserialize<Committed>(job.Payload)!;
        var type = model.FindStored(committed.Type)
            ?? throw new InvalidOperationException($"The type {committed.Type} is not installed.");
        var revision = new Revision(
            committed.Id,
            committed.Version,
            committed.CreatedAt,
            committed.SavedAt,
            committed.By,
            json.Read(type, committed.Content)
        );
        var entry = new StoredEntry(revision, committed.Status, committed.PublishedAt);

        await using var scope = scopes.CreateAsyncScope();
        await HookCalls
            .For(type)
            .AfterCommitAsync(
                scope.ServiceProvider.GetRequiredService(hook),
                committed,
                entry,
                model.Locales.Default,
                cancellationToken
            );
    }

    private sealed class AfterCommitJobs(Hooks hooks, Type hook) : IJobHandler
    {
        public string Kind { get; } = KindOf(hook);

        public bool IsTransactional => false;

        public Task RunAsync(Job job, CancellationToken cancellationToken) =>
            hooks.AfterCommitAsync(hook, job, cancellationToken);
    }
}

/// <summary>The stored form of a change that a hook has yet to hear of.</summary>
internal sealed record Committed(
    long Sequence,
    ChangeKind Kind,
    string? By,
    string Type,
    string Id,
    int Version,
    EntryStatus Status,
    DateTimeOffset CreatedAt,
    DateTimeOffset SavedAt,
    DateTimeOffset? PublishedAt,
    string Content
);
