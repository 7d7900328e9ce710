using System.Runtime.CompilerServices;

namespace Platform.Content;

/// <summary>A line of the change log. It is live when the published stage changed.</summary>
internal sealed record LoggedChange(
    long Sequence,
    ChangeKind Kind,
    string EntryId,
    int Version,
    DateTimeOffset At,
    bool IsLive
);

/// <summary>The log of every process's changes, in the order in which they were committed.</summary>
internal interface IChangeLog
{
    /// <summary>Counts the caller among the followers until the result is disposed.</summary>
    /// <exception cref="ContentException">There are too many.</exception>
    IDisposable Follow();

    Task<long> LatestAsync(CancellationToken cancellationToken);

    /// <summary>For a follower: waits until there are changes of a type after a sequence, and gives some of them.</summary>
    Task<List<LoggedChange>> NextAsync(TypeModel type, long after, CancellationToken cancellationToken);
}

/// <summary>A change that a caller may know of, with the entry as the view shows it now.</summary>
internal sealed record VisibleChange(LoggedChange Change, StoredEntry? Entry, Caller Caller);

/// <summary>Follows the change log for one caller. A slow reader only falls behind: nothing is buffered for it.</summary>
internal sealed class ChangeStream(IChangeLog log, IContentStore store, ICallerSource callers)
{
    private const int MostRemembered = 10_000;

    /// <summary>Ends with a <see cref="ContentException"/> when the caller has lost the right to read.</summary>
    public async IAsyncEnumerable<VisibleChange> ReadAsync(
        View view,
        string? onlyId,
        long after,
        [EnumeratorCancellation] CancellationToken cancellationToken
    )
    {
        var shown = new HashSet<string>();
        while (true)
        {
            var changes = await log.NextAsync(view.Type, after, cancellationToken);
            after = changes[^1].Sequence;
            changes.RemoveAll(change =>
                change.Kind == ChangeKind.Purged
                || (view.Stage == Stage.Published && !change.IsLive)
                || (onlyId ?? change.EntryId) != change.EntryId
            );
            foreach (
                var visible in changes.Count == 0 ? [] : await VisibleAsync(view, changes, shown, cancellationToken)
            )
            {
                yield return visible;
            }
        }
    }

    private async Task<List<VisibleChange>> VisibleAsync(
        View view,
        List<LoggedChange> changes,
        HashSet<string> shown,
        CancellationToken cancellationToken
    )
    {
        var caller = await callers.GetAfreshAsync();
        await using var session = new ReadSession(store, caller, cancellationToken);
        var ids = changes.Select(change => change.EntryId).ToHashSet();
        var entries = (await session.LoadAsync(view, ids)).ToDictionary(entry => entry.Id);
        if (caller.Secure(view).Rule is null)
        {
            return changes.ConvertAll(change => new VisibleChange(
                change,
                entries.GetValueOrDefault(change.EntryId),
                caller
            ));
        }

        var elsewhere = await VisibleElsewhereAsync(session, view, ids);
        var visible = new List<VisibleChange>();
        foreach (var change in changes)
        {
            var isRemoval = change.Kind is ChangeKind.Unpublished or ChangeKind.Deleted;
            if (entries.TryGetValue(change.EntryId, out var entry))
            {
                visible.Add(new VisibleChange(change, entry, caller));
                if (shown.Count < MostRemembered)
                {
                    shown.Add(change.EntryId);
                }
            }
            else if (shown.Remove(change.EntryId) || (isRemoval && WasVisible(change)))
            {
                // To this caller, an entry that a rule now hides has gone.
                var gone = view.Stage == Stage.Published ? ChangeKind.Unpublished : ChangeKind.Deleted;
                visible.Add(new VisibleChange(isRemoval ? change : change with { Kind = gone }, null, caller));
            }
        }

        return visible;

        bool WasVisible(LoggedChange change) =>
            elsewhere.Exists(entry =>
                entry.Id == change.EntryId && (view.Stage == Stage.Draft || entry.Revision.Version == change.Version)
            );
    }

    /// <summary>An entry that has left the view has no row there to judge, but the same version may be a draft or in the trash.</summary>
    private static async Task<List<StoredEntry>> VisibleElsewhereAsync(
        ReadSession session,
        View view,
        HashSet<string> ids
    )
    {
        var drafts = session.Caller.Secure(view with { Stage = Stage.Draft });
        var unpublished = await session.ReadAsync(reader => reader.LoadAsync(drafts, ids));
        return
        [
            .. unpublished,
            .. await session.ReadAsync(reader => reader.LoadAsync(drafts with { IsTrash = true }, ids)),
        ];
    }
}
