using System.Data.Common;
using Platform.Fields;

namespace Platform.Storage;

/// <summary>
/// Adds up rows of keys into groups. SQL only selects the keys: its own sums would be floating point in SQLite, and the
/// databases would disagree. A key does not give its value back, so each is remembered with a revision that holds it.
/// </summary>
internal sealed class GroupTally(StoreAggregate aggregate, Shape.Facts shape)
{
    private readonly int[] _keyColumns = [.. shape.Keys.Keys().Select(key => shape.Selected().IndexOf(key.Operand))];
    private readonly Dictionary<(object?, object?, object?), Group> _groups = [];

    public long[] Revisions =>
        [
            .. _groups
                .Values.SelectMany(group => group.Totals.SelectMany(total => total.Revisions).Append(group.Revision))
                .Distinct(),
        ];

    /// <summary>Rows come in the order of their entries, so a sum is rounded alike everywhere.</summary>
    public void Add(DbDataReader row)
    {
        var revision = row.GetInt64(0);
        var keys = (KeyAt(row, 0), KeyAt(row, 1), KeyAt(row, 2));
        if (!_groups.TryGetValue(keys, out var group))
        {
            if (_groups.Count == Limits.Groups)
            {
                throw Aggregates.TooManyGroups();
            }

            _groups[keys] = group = new Group(
                revision,
                [keys.Item1, keys.Item2, keys.Item3],
                [.. aggregate.Measured.Select(field => new Total(field))]
            );
        }

        // A list may hold the same item twice.
        if (group.LastRevision == revision)
        {
            return;
        }

        group.LastRevision = revision;
        group.Count++;
        for (var index = 0; index < group.Totals.Length; index++)
        {
            if (row.ValueOrNull(_keyColumns[aggregate.Keys.Count + index]) is { } key)
            {
                group.Totals[index].Add(key, revision);
            }
        }
    }

    public List<EntryGroup> Finish(Dictionary<long, Revision> revisions)
    {
        return
        [
            .. _groups.Values.Select(group => new EntryGroup(
                [.. aggregate.Keys.Select((key, index) => ValueOf(key.Field, group.Keys[index], group.Revision))],
                group.Count,
                group.Totals.ToDictionary(total => total.Field, total => total.Finish(ValueOf))
            )),
        ];

        object? ValueOf(FieldModel field, object? key, long revision) =>
            key is null
                ? null
                : revisions[revision]
                    .Content.GetAll(field, aggregate.View.Locale)
                    .First(value => StoredKeys.Exact(field, value).Equals(key));
    }

    private object? KeyAt(DbDataReader row, int index) =>
        index < aggregate.Keys.Count ? row.ValueOrNull(_keyColumns[index]) : null;

    private sealed record Group(long Revision, object?[] Keys, Total[] Totals)
    {
        public int Count { get; set; }

        public long LastRevision { get; set; }
    }

    private sealed class Total(FieldModel measured)
    {
        private (object? Key, long Revision) _least;
        private (object? Key, long Revision) _greatest;
        private int _count;
        private decimal _exactSum;
        private double? _floatSum;

        public FieldModel Field => measured;

        public long[] Revisions => _count == 0 ? [] : [_least.Revision, _greatest.Revision];

        public void Add(object key, long revision)
        {
            _least = _count == 0 || Compare(key, _least.Key!) < 0 ? (key, revision) : _least;
            _greatest = _count == 0 || Compare(key, _greatest.Key!) > 0 ? (key, revision) : _greatest;
            _count++;
            try
            {
                switch (
                    (measured.ValueType as ISummable)?.FromKey(
                        key is long number ? new QueryKey(number) : new QueryKey((string)key)
                    )
                )
                {
                    case decimal exact:
                        _exactSum += exact;
                        break;
                    case double approximate:
                        _floatSum = (_floatSum ?? 0) + approximate;
                        _floatSum = double.IsFinite(_floatSum.Value) ? _floatSum : throw new OverflowException();
                        break;
                }
            }
            catch (OverflowException)
            {
                throw Aggregates.SumTooLarge(measured);
            }
        }

        public Measures Finish(Func<FieldModel, object?, long, object?> valueOf)
        {
            var bounds = new Measures(
                null,
                null,
                valueOf(measured, _least.Key, _least.Revision),
                valueOf(measured, _greatest.Key, _greatest.Revision)
            );
            if (_count == 0)
            {
                return bounds;
            }

            return _floatSum is { } sum
                ? bounds with
                {
                    Sum = sum,
                    Average = sum / _count,
                }
                : bounds with
                {
                    Sum = _exactSum,
                    Average = _exactSum / _count,
                };
        }

        private static int Compare(object left, object right) =>
            left is long number ? number.CompareTo((long)right) : string.CompareOrdinal((string)left, (string)right);
    }
}
