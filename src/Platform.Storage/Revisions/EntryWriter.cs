namespace Platform.Storage;

/// <summary>Writes an entry's revision, its pointers, its query rows and its line in the change log, in one transaction.</summary>
internal sealed class EntryWriter(RevisionStore store, Connection connection)
    : EntryReader(store, connection, isCommitted: false),
        IContentWriter
{
    private static readonly Statement LastId = Statement.Of("SELECT COALESCE(MAX(id), 0) FROM entries");
    private static readonly Statement AnyChange = Statement.Of(
        "SELECT COUNT(*) FROM (SELECT 1 FROM changes LIMIT 1) AS one"
    );

    private static readonly Statement AddRevision = Statement.Of(
        "INSERT INTO revisions (entry, version, saved_at, saved_by, content) VALUES (@p0, @p1, @p2, @p3, @p4) RETURNING id"
    );

    private static readonly Statement AddEntry = Statement.Of(
        """
        INSERT INTO entries (id, draft_revision, published_revision, published_at, deleted_at, type, created_at)
        VALUES (@p0, @p1, @p2, @p3, @p4, @p5, @p6)
        """
    );

    private static readonly Statement PointEntry = Statement.Of(
        "UPDATE entries SET draft_revision = @p1, published_revision = @p2, published_at = @p3, deleted_at = @p4 WHERE id = @p0"
    );

    private static readonly Statement RemoveEntry = Statement.Of("DELETE FROM entries WHERE id = @p0");
    private static readonly Statement RemoveRevisions = Statement.Of("DELETE FROM revisions WHERE entry = @p0");

    private static readonly Statement RemoveOldRevisions = Statement.Of(
        "DELETE FROM revisions WHERE entry = @p0 AND version <= @p1 AND saved_at <= @p2 AND id NOT IN (@p3, @p4)"
    );

    private static readonly Statement LogChange = Statement.Of(
        """
        INSERT INTO changes (entry, type, kind, version, is_live, changed_at, changed_by)
        VALUES (@p0, @p1, @p2, @p3, @p4, @p5, @p6) RETURNING sequence
        """
    );

    private static readonly Statement RecordMigration = Statement.Of(
        "INSERT INTO content_migrations (name, ran_at) VALUES (@p0, @p1) ON CONFLICT DO NOTHING RETURNING 1"
    );

    public async ValueTask<string> NewIdAsync() =>
        EntryIds.Format(Store.Ids.Next(await Connection.NumberAsync(LastId)));

    public async ValueTask<bool> IsUnusedAsync() => await Connection.NumberAsync(AnyChange) == 0;

    public async ValueTask<bool> TryRecordMigrationAsync(string name, DateTimeOffset at) =>
        await Connection.NumberAsync(RecordMigration, name, at.UtcTicks) == 1;

    public async ValueTask<long> ApplyAsync(EntryChange change)
    {
        var type = change.Entry.Type;
        var id = EntryIds.Parse(change.Entry.Id);
        var after = change.DraftJson is null ? change.After : await AddRevisionAsync(id, change);
        if (after is null)
        {
            await Connection.ExecuteAsync(RemoveEntry, id);
            await Connection.ExecuteAsync(RemoveRevisions, id);
        }
        else
        {
            await Connection.ExecuteAsync(
                change.Before is null ? AddEntry : PointEntry,
                id,
                after.Draft.Number,
                after.Published?.Number,
                after.PublishedAt?.UtcTicks,
                after.DeletedAt?.UtcTicks,
                type.Name,
                after.Draft.CreatedAt.UtcTicks
            );
            await ApplyRetentionAsync(id, after, change.At);
        }

        await Store.Layouts.Of(type).Rows.ReplaceAsync(Connection, id, change.Before, after);

        // For those who follow the published stage, the version must not reveal a newer draft.
        var version = (change.IsLive ? (after?.Published ?? change.Before!.Published)! : change.Entry.Draft).Version;
        return await Connection.NumberAsync(
            LogChange,
            id,
            type.Name,
            change.Kind.ToString(),
            version,
            change.IsLive,
            change.At.UtcTicks,
            change.Caller.Id
        );
    }

    private async ValueTask<EntryState> AddRevisionAsync(long id, EntryChange change)
    {
        var after = change.After!;
        var draft = after.Draft;
        var number = await Connection.NumberAsync(
            AddRevision,
            id,
            draft.Version,
            draft.SavedAt.UtcTicks,
            draft.SavedBy,
            change.DraftJson
        );
        var stored = draft with { Number = number };
        return after with
        {
            Draft = stored,
            Published = after.Status == EntryStatus.Published ? stored : after.Published,
        };
    }

    private async ValueTask ApplyRetentionAsync(long id, EntryState entry, DateTimeOffset now)
    {
        var (versions, age) = (Store.Settings.KeepVersions, Store.Settings.KeepFor);
        if (entry.Draft.Version > 1 && (versions is not null || age is not null))
        {
            var savedBy = age is null ? long.MaxValue : now.UtcTicks - age.Value.Ticks;
            var inUse = entry.Published ?? entry.Draft;
            await Connection.ExecuteAsync(
                RemoveOldRevisions,
                id,
                entry.Draft.Version - (versions ?? 1),
                savedBy,
                entry.Draft.Number,
                inUse.Number
            );
        }
    }
}
