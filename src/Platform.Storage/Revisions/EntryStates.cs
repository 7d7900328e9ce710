namespace Platform.Storage;

/// <summary>Reads entries from the fixed tables, which works whether or not their query tables exist.</summary>
internal readonly struct EntryStates(RevisionLoader revisions, Connection connection)
{
    private const string Select = "SELECT draft_revision, published_revision, published_at, deleted_at FROM entries";

    private static readonly Statement Find = Statement.Of($"{Select} WHERE id = @p0 AND type = @p1");
    private static readonly Statement Scan = Statement.Of(
        $"{Select} WHERE id > @p0 AND type = @p1 ORDER BY id LIMIT @p2"
    );

    private static readonly Statement Versions = Statement.Of(
        "SELECT id FROM revisions WHERE entry = @p0 AND version < @p1 ORDER BY version DESC LIMIT @p2"
    );

    public async ValueTask<EntryState?> FindAsync(TypeModel type, string id) =>
        (await ReadAsync(type, Find, [EntryIds.Parse(id), type.Name])).FirstOrDefault();

    public ValueTask<List<EntryState>> ScanAsync(TypeModel type, string storedName, long afterId, int count) =>
        ReadAsync(type, Scan, [afterId, storedName, count]);

    public async ValueTask<List<Revision>> ListVersionsAsync(TypeModel type, string id, int before, int count)
    {
        var numbers = await connection.QueryAsync(Versions, [EntryIds.Parse(id), before, count], row =>
            row.GetInt64(0)
        );
        return [.. await revisions.LoadAsync(connection, type, [.. numbers], mayCache: false)];
    }

    private async ValueTask<List<EntryState>> ReadAsync(TypeModel type, Statement statement, object?[] values)
    {
        var rows = await connection.QueryAsync(statement, values, row =>
            (
                Draft: row.GetInt64(0),
                Published: row.NumberOrNull(1),
                PublishedAt: row.InstantOrNull(2),
                DeletedAt: row.InstantOrNull(3)
            )
        );
        long[] numbers = [.. rows.SelectMany(row => new[] { row.Draft, row.Published ?? row.Draft }).Distinct()];
        var loaded = numbers.Zip(await revisions.LoadAsync(connection, type, numbers, mayCache: false)).ToDictionary();
        return rows.ConvertAll(row => new EntryState(
            loaded[row.Draft],
            row.Published is { } published ? loaded[published] : null,
            row.PublishedAt,
            row.DeletedAt
        ));
    }
}
