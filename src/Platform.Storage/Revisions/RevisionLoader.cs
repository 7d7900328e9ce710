using System.Data.Common;

namespace Platform.Storage;

/// <summary>Gives revisions by number, from the cache where it can.</summary>
internal sealed class RevisionLoader(RevisionCache cache, RevisionJson json)
{
    private const int ObjectOverhead = 600;

    private static readonly Dictionary<int, Statement> ByListSize = PaddedList.Sizes.ToDictionary(
        size => size,
        size =>
            Statement.Of(
                $"""
                SELECT r.id, r.entry, r.version, e.created_at, r.saved_at, r.content, r.saved_by
                FROM revisions r JOIN entries e ON e.id = r.entry
                WHERE r.id IN ({Statement.Placeholders(size)})
                """
            )
    );

    /// <summary>
    /// Gives one revision for each number, in order. What a writer reads may yet be rolled back, and its number used again,
    /// so only a read of committed rows <paramref name="mayCache"/> them.
    /// </summary>
    public async ValueTask<Revision[]> LoadAsync(Connection connection, TypeModel type, long[] numbers, bool mayCache)
    {
        var revisions = Array.ConvertAll(numbers, cache.Find);
        if (!revisions.Contains(null))
        {
            return revisions!;
        }

        var loaded = new Dictionary<long, Revision>();
        var missing = numbers.Where((_, index) => revisions[index] is null).Distinct();
        foreach (var chunk in missing.Chunk(PaddedList.Longest))
        {
            var values = PaddedList.Of([.. chunk.Cast<object>()]);
            foreach (
                var revision in await connection.QueryAsync(ByListSize[values.Count], values, row =>
                    Read(type, row, mayCache)
                )
            )
            {
                loaded[revision.Number!.Value] = revision;
            }
        }

        return [.. numbers.Select((number, index) => revisions[index] ?? loaded[number])];
    }

    private Revision Read(TypeModel type, DbDataReader row, bool mayCache)
    {
        var stored = row.GetString(5);
        var revision = new Revision(
            EntryIds.Format(row.GetInt64(1)),
            row.GetInt32(2),
            row.Instant(3),
            row.Instant(4),
            (string?)row.ValueOrNull(6),
            json.Read(type, stored)
        )
        {
            Number = row.GetInt64(0),
        };
        if (mayCache)
        {
            cache.Add(revision.Number.Value, revision, (stored.Length * sizeof(char)) + ObjectOverhead);
        }

        return revision;
    }
}
