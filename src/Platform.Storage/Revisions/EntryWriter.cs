namespace Platform.Storage;

/// <summary>Writes an entry's revision, its pointers, its query rows and its line in the change log, in one transaction.</summary>
internal sealed class EntryWriter(RevisionStore store, Connection connection)
    : EntryReader(store, connection, isCommitted: false),
        IContentWriter
{
    private static readonly Statement AnyChange = Statement.Of(
        "SELECT COUNT(*) FROM (SELECT 1 FROM changes LIMIT 1) AS one"
    );

    private static readonly Statement FindEntry = Statement.Of(
        "SELECT id, draft_revision, published_revision, published_at FROM entries WHERE id = @p0 AND type = @p1 AND deleted_at IS NULL"
    );

    private static readonly Statement EntriesAfter = Statement.Of(
        """
        SELECT id, draft_revision, published_revision, published_at FROM entries
        WHERE id > @p0 AND type = @p1 AND deleted_at IS NULL ORDER BY id LIMIT @p2
        """
    );

    private static readonly Statement AddRevision = Statement.Of(
        "INSERT INTO revisions (entry, version, saved_at, saved_by, content) VALUES (@p0, @p1, @p2, @p3, @p4) RETURNING id"
    );

    private static readonly Statement AddEntry = Statement.Of(
        "INSERT INTO entries (id, draft_revision, published_revision, published_at, type, created_at) VALUES (@p0, @p1, @p2, @p3, @p4, @p5)"
    );

    private static readonly Statement PointEntry = Statement.Of(
        "UPDATE entries SET draft_revision = @p1, published_revision = @p2, published_at = @p3 WHERE id = @p0"
    );

    private static readonly Statement MarkDeleted = Statement.Of("UPDATE entries SET deleted_at = @p1 WHERE id = @p0");

    private static readonly Statement LogChange = Statement.Of(
        "INSERT INTO changes (entry, type, kind, version, changed_at, changed_by) VALUES (@p0, @p1, @p2, @p3, @p4, @p5)"
    );

    public string NewId() => EntryIds.Format(Store.Ids.Next());

    public async ValueTask<bool> IsUnusedAsync() => await Connection.NumberAsync(AnyChange) == 0;

    public async ValueTask<EntryState?> FindAsync(TypeModel type, string id) =>
        (await ReadStatesAsync(type, FindEntry, [EntryIds.Parse(id), type.Name])).FirstOrDefault();

    public ValueTask<List<EntryState>> ListAfterAsync(TypeModel type, long id, int count) =>
        ReadStatesAsync(type, EntriesAfter, [id, type.Name, count]);

    public async ValueTask ApplyAsync(EntryChange change)
    {
        var draft = (change.After ?? change.Before)!.Draft;
        var type = draft.Content.Type;
        var id = EntryIds.Parse(draft.EntryId);
        var after = change.DraftJson is null ? change.After : await AddRevisionAsync(id, change);
        if (after is null)
        {
            await Connection.ExecuteAsync(MarkDeleted, id, change.At.UtcTicks);
        }
        else
        {
            await Connection.ExecuteAsync(
                change.Before is null ? AddEntry : PointEntry,
                id,
                after.Draft.Number,
                after.Published?.Number,
                after.PublishedAt?.UtcTicks,
                type.Name,
                draft.CreatedAt.UtcTicks
            );
        }

        await Store.Layouts.Of(type).Rows.ReplaceAsync(Connection, id, change.Before, after);
        await Connection.ExecuteAsync(
            LogChange,
            id,
            type.Name,
            change.Kind.ToString(),
            draft.Version,
            change.At.UtcTicks,
            change.Caller.Id
        );
    }

    private async ValueTask<EntryState> AddRevisionAsync(long id, EntryChange change)
    {
        var after = change.After!;
        var number = await Connection.NumberAsync(
            AddRevision,
            id,
            after.Draft.Version,
            after.Draft.SavedAt.UtcTicks,
            change.Caller.Id,
            change.DraftJson
        );
        var stored = after.Draft with { Number = number };
        return after with
        {
            Draft = stored,
            Published = after.Status == EntryStatus.Published ? stored : after.Published,
        };
    }

    private async ValueTask<List<EntryState>> ReadStatesAsync(TypeModel type, Statement statement, object?[] values)
    {
        var rows = await Connection.QueryAsync(statement, values, row =>
            (Draft: row.GetInt64(1), Published: row.NumberOrNull(2), PublishedAt: row.InstantOrNull(3))
        );
        long[] numbers = [.. rows.SelectMany(row => new[] { row.Draft, row.Published ?? row.Draft }).Distinct()];
        var revisions = numbers
            .Zip(await Store.Revisions.LoadAsync(Connection, type, numbers, isCommitted: false))
            .ToDictionary();
        return rows.ConvertAll(row => new EntryState(
            revisions[row.Draft],
            row.Published is { } published ? revisions[published] : null,
            row.PublishedAt
        ));
    }
}
