using System.Data.Common;

namespace Platform.Storage;

/// <summary>Finds revision numbers in the query tables, then takes the content from the revisions.</summary>
internal class EntryReader(RevisionStore store, Connection connection, bool isCommitted) : IContentReader
{
    protected RevisionStore Store { get; } = store;

    protected Connection Connection { get; } = connection;

    public IReceipts Receipts => new Receipts(Connection);

    public IJobList Jobs => new JobList(Connection);

    private EntryStates States => new(Store.Revisions, Connection);

    public ValueTask<EntryState?> FindAsync(TypeModel type, string id) => States.FindAsync(type, id);

    public ValueTask<List<EntryState>> ScanAsync(TypeModel type, string? afterId, int count) =>
        States.ScanAsync(type, type.Name, afterId is null ? 0 : EntryIds.Parse(afterId), count);

    public ValueTask<List<Revision>> ListVersionsAsync(TypeModel type, string id, int before, int count) =>
        States.ListVersionsAsync(type, id, before, count);

    public async ValueTask<List<EntryGroup>> AggregateAsync(StoreAggregate aggregate)
    {
        var shapes = new ShapeBuilder(Store.Layouts);
        var shape = shapes.Facts(aggregate);
        var tally = new GroupTally(aggregate, shape);
        await Connection.ForEachAsync(Store.Translator.Translate(shape), shapes.Values, tally.Add);

        var numbers = tally.Revisions;
        return tally.Finish(
            numbers
                .Zip(await Store.Revisions.LoadAsync(Connection, aggregate.View.Type, numbers, isCommitted))
                .ToDictionary()
        );
    }

    public async ValueTask<List<StoredEntry>> ListAsync(StoreQuery query)
    {
        var shapes = new ShapeBuilder(Store.Layouts);
        return await WithContentAsync(query.View, await ReadRowsAsync(shapes.Page(query), shapes.Values));
    }

    public async ValueTask<int> CountAsync(View view, Filter? filter)
    {
        var shapes = new ShapeBuilder(Store.Layouts);
        var statement = Store.Translator.Translate(shapes.Count(view, filter));
        return (int)await Connection.NumberAsync(statement, shapes.Values);
    }

    public async ValueTask<List<StoredEntry>> LoadAsync(View view, IReadOnlyCollection<string> ids)
    {
        var rows = new List<Row>();
        foreach (var chunk in ids.Chunk(PaddedList.Longest))
        {
            var shapes = new ShapeBuilder(Store.Layouts);
            rows.AddRange(await ReadRowsAsync(shapes.ByIds(view, chunk), shapes.Values));
        }

        return await WithContentAsync(view, rows);
    }

    public async ValueTask<ILookup<string, StoredEntry>> ListReferringAsync(
        StoreQuery query,
        FieldModel via,
        IReadOnlyCollection<string> targets
    )
    {
        var rows = new List<Row>();
        foreach (var chunk in targets.Chunk(PaddedList.Longest))
        {
            var shapes = new ShapeBuilder(Store.Layouts);
            rows.AddRange(await ReadRowsAsync(shapes.ReferringPages(query, via, chunk), shapes.Values));
        }

        var entries = await WithContentAsync(query.View, rows);
        return rows.Zip(entries).ToLookup(pair => EntryIds.Format(pair.First.Target), pair => pair.Second);
    }

    public async ValueTask<Dictionary<string, int>> CountReferringAsync(
        View view,
        Filter? filter,
        FieldModel via,
        IReadOnlyCollection<string> targets
    )
    {
        var counts = new List<(string Target, int Count)>();
        foreach (var chunk in targets.Chunk(PaddedList.Longest))
        {
            var shapes = new ShapeBuilder(Store.Layouts);
            var statement = Store.Translator.Translate(shapes.ReferringCounts(view, filter, via, chunk));
            counts.AddRange(
                await Connection.QueryAsync(statement, shapes.Values, row =>
                    (EntryIds.Format(row.GetInt64(0)), row.GetInt32(1))
                )
            );
        }

        return counts.ToDictionary();
    }

    private ValueTask<List<Row>> ReadRowsAsync(Shape.Rows shape, List<object?> values)
    {
        var selected = shape.Selected();
        int[] sortColumns = [.. shape.SortOperands().Select(column => selected.IndexOf(column))];
        var targetColumn = shape is Shape.ReferringPages ? selected.Count - 1 : -1;
        return Connection.QueryAsync(Store.Translator.Translate(shape), values, row =>
            ReadRow(row, sortColumns, targetColumn)
        );
    }

    private static Row ReadRow(DbDataReader row, int[] sortColumns, int targetColumn)
    {
        object?[] sortValues = sortColumns.Length == 0 ? [] : new object?[sortColumns.Length];
        for (var index = 0; index < sortColumns.Length; index++)
        {
            sortValues[index] = row.ValueOrNull(sortColumns[index]);
        }

        var target = targetColumn < 0 ? 0 : row.GetInt64(targetColumn);
        return new Row(
            row.GetInt64(0),
            (EntryStatus)row.GetInt64(1),
            row.InstantOrNull(2),
            row.InstantOrNull(3),
            sortValues,
            target
        );
    }

    private async ValueTask<List<StoredEntry>> WithContentAsync(View view, List<Row> rows)
    {
        var revisions = await Store.Revisions.LoadAsync(
            Connection,
            view.Type,
            [.. rows.Select(row => row.Revision)],
            isCommitted
        );
        var entries = new List<StoredEntry>(rows.Count);
        for (var index = 0; index < rows.Count; index++)
        {
            var row = rows[index];
            entries.Add(
                new StoredEntry(revisions[index], row.Status, row.PublishedAt, row.DeletedAt)
                {
                    SortValues = row.SortValues,
                }
            );
        }

        return entries;
    }

    private readonly record struct Row(
        long Revision,
        EntryStatus Status,
        DateTimeOffset? PublishedAt,
        DateTimeOffset? DeletedAt,
        object?[] SortValues,
        long Target
    );
}
