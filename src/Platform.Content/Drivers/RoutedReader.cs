namespace Platform.Content;

/// <summary>
/// Reads each type from its own store. No store can join with another, so a condition on a reference that leaves a store is
/// first answered on the other side, with a list of ids.
/// </summary>
internal abstract class RoutedReader(DriverStore drivers, CancellationToken cancellationToken) : IContentReader
{
    public abstract IJobList Jobs { get; }

    public abstract IReceipts Receipts { get; }

    public async ValueTask<List<StoredEntry>> ListAsync(StoreQuery query)
    {
        var type = query.View.Type;
        var resolved = drivers.Concerns(type) ? await ResolveAsync(query) : query;
        if (type.Driver is null)
        {
            return await BuiltInAsync(reader => reader.ListAsync(resolved));
        }

        // A driver pages by offset, so that is what its cursors hold.
        var offset =
            (int)Math.Clamp(query.After?.SortValues[0] as long? ?? 0, 0, int.MaxValue - Limits.Skip - query.Take)
            + query.Skip;
        var held = query.View.IsTrash
            ? []
            : await SearchAsync(
                type,
                DriverQueries.Of(resolved.View, resolved.Filter, query.Order) with
                {
                    Skip = offset,
                    Take = query.Take,
                }
            );
        return
        [
            .. held.Take(query.Take)
                .Select((entry, index) => drivers.ToEntry(type, entry) with { SortValues = [offset + index + 1L] }),
        ];
    }

    public async ValueTask<int> CountAsync(View view, Filter? filter)
    {
        if (drivers.Concerns(view.Type))
        {
            (view, filter) = (await ResolveAsync(view), filter is null ? null : await ResolveAsync(filter));
        }

        if (view.Type.Driver is null)
        {
            return await BuiltInAsync(reader => reader.CountAsync(view, filter));
        }

        var query = DriverQueries.Of(view, filter, []);
        return DriverQueries.IdsToRead(view.Type, query) is null
            ? await drivers.CallAsync(view.Type, (driver, call) => driver.CountAsync(query, call), cancellationToken)
            : (await SearchAsync(view.Type, query)).Count;
    }

    public async ValueTask<List<StoredEntry>> LoadAsync(View view, IReadOnlyCollection<string> ids)
    {
        if (view.Type.Driver is null)
        {
            var resolved = drivers.Concerns(view.Type) ? await ResolveAsync(view) : view;
            return await BuiltInAsync(reader => reader.LoadAsync(resolved, ids));
        }

        var entries = new List<StoredEntry>();
        foreach (var chunk in ids.Chunk(Limits.PageSize))
        {
            var among = new Filter.Comparison(MetaFields.Id, FilterOperator.In, chunk);
            entries.AddRange(
                await ListAsync(new StoreQuery(view, among, Order: [], After: null, Skip: 0, chunk.Length))
            );
        }

        return entries;
    }

    public async ValueTask<ILookup<string, StoredEntry>> ListReferringAsync(
        StoreQuery query,
        FieldModel via,
        IReadOnlyCollection<string> targets
    )
    {
        if (!LeavesStore(via))
        {
            var resolved = drivers.Concerns(query.View.Type) ? await ResolveAsync(query) : query;
            return await BuiltInAsync(reader => reader.ListReferringAsync(resolved, via, targets));
        }

        var found = new List<(string Target, StoredEntry Entry)>();
        foreach (var target in targets)
        {
            var page = await ListAsync(
                query with
                {
                    Filter = Filter.Both(query.Filter, new Filter.PointsAt(via, [target])),
                }
            );
            found.AddRange(page.Select(entry => (target, entry)));
        }

        return found.ToLookup(pair => pair.Target, pair => pair.Entry);
    }

    public async ValueTask<Dictionary<string, int>> CountReferringAsync(
        View view,
        Filter? filter,
        FieldModel via,
        IReadOnlyCollection<string> targets
    )
    {
        if (!LeavesStore(via))
        {
            var (resolved, condition) = (await ResolveAsync(view), filter is null ? null : await ResolveAsync(filter));
            return await BuiltInAsync(reader => reader.CountReferringAsync(resolved, condition, via, targets));
        }

        var counts = new Dictionary<string, int>();
        foreach (var target in targets)
        {
            counts[target] = await CountAsync(view, Filter.Both(filter, new Filter.PointsAt(via, [target])));
        }

        return counts;
    }

    public async ValueTask<List<EntryGroup>> AggregateAsync(StoreAggregate aggregate)
    {
        var keys = new List<GroupKey>();
        foreach (var key in aggregate.Keys)
        {
            keys.Add(
                key with
                {
                    Related = key.Related is null || LeavesStore(key.Field) ? null : await ResolveAsync(key.Related),
                }
            );
        }

        var resolved = new StoreAggregate(
            await ResolveAsync(aggregate.View),
            aggregate.Filter is null ? null : await ResolveAsync(aggregate.Filter),
            keys,
            aggregate.Measured
        );
        return aggregate.View.Type.Driver is null
            ? await BuiltInAsync(reader => reader.AggregateAsync(resolved))
            : await DriverTally.RunAsync(this, resolved);
    }

    public async ValueTask<EntryState?> FindAsync(TypeModel type, string id)
    {
        if (type.Driver is null)
        {
            return await BuiltInAsync(reader => reader.FindAsync(type, id));
        }

        var view = new View(type, Stage.Published, drivers.Model.Locales.Default);
        return await LoadAsync(view, [id]) is [var entry, ..]
            ? new EntryState(entry.Revision, entry.Revision, null)
            : null;
    }

    public ValueTask<List<EntryState>> ScanAsync(TypeModel type, string? afterId, int count) =>
        BuiltInAsync(reader => reader.ScanAsync(type, afterId, count));

    public ValueTask<List<Revision>> ListVersionsAsync(TypeModel type, string id, int before, int count) =>
        type.Driver is null
            ? BuiltInAsync(reader => reader.ListVersionsAsync(type, id, before, count))
            : throw new ContentException(ErrorCode.Forbidden, $"The store of {type.Name} keeps no history.");

    protected abstract ValueTask<T> BuiltInAsync<T>(Func<IContentReader, ValueTask<T>> read);

    protected async ValueTask<Filter> ResolveAsync(Filter filter) =>
        filter switch
        {
            Filter.AllOf all => new Filter.AllOf(await ResolveAsync(all.Parts)),
            Filter.AnyOf any => new Filter.AnyOf(await ResolveAsync(any.Parts)),
            Filter.Not not => new Filter.Not(await ResolveAsync(not.Inner)),
            Filter.BlockOf block => block with { Inner = await ResolveAsync(block.Inner) },
            Filter.Some { Related: { } related } some when LeavesStore(some.Field) => new Filter.PointsAt(
                some.Field,
                await IdsAsync(related, some.Inner)
            ),
            Filter.Some some => some with
            {
                Inner = await ResolveAsync(some.Inner),
                Related = some.Related is null ? null : await ResolveAsync(some.Related),
            },
            _ => filter,
        };

    private static bool LeavesStore(FieldModel reference) =>
        (reference.DeclaringType.Driver ?? reference.Target.Driver) is not null;

    private async Task<IReadOnlyList<DriverEntry<object>>> SearchAsync(TypeModel type, DriverQuery query)
    {
        if (DriverQueries.IdsToRead(type, query) is not { } ids)
        {
            return await drivers.CallAsync(type, (driver, call) => driver.SearchAsync(query, call), cancellationToken);
        }

        var held =
            ids.Count == 0
                ? []
                : await drivers.CallAsync(type, (driver, call) => driver.ReadAsync(ids, call), cancellationToken);
        return query.Run(
            held.OrderByDescending(entry => entry.Id.Length).ThenByDescending(entry => entry.Id, StringComparer.Ordinal)
        );
    }

    /// <summary>Null when any entry at all will do.</summary>
    private async ValueTask<IReadOnlyList<string>?> IdsAsync(View related, Filter condition)
    {
        switch (related.Rule, DriverQueries.Conjuncts(condition).ToList())
        {
            case (null, []):
                return null;
            case (null, [Filter.Comparison { Operator: FilterOperator.In } named]) when named.Field == MetaFields.Id:
                return [.. named.Values.Cast<string>()];
        }

        var found = await ListAsync(
            new StoreQuery(related, condition, Order: [], After: null, Skip: 0, Limits.FilterValues + 1)
        );
        return found.Count <= Limits.FilterValues
            ? found.ConvertAll(entry => entry.Id)
            : throw new ContentException(
                ErrorCode.Limit,
                $"A condition on {related.Type.Name}, which is in another store, can match at most {Limits.FilterValues} of its entries."
            );
    }

    private async ValueTask<StoreQuery> ResolveAsync(StoreQuery query)
    {
        var order = new List<StoreSortKey>();
        foreach (var key in query.Order)
        {
            order.Add(key with { Related = key.Related is null ? null : await ResolveAsync(key.Related) });
        }

        return query with
        {
            View = await ResolveAsync(query.View),
            Filter = query.Filter is null ? null : await ResolveAsync(query.Filter),
            Order = order,
        };
    }

    private async ValueTask<View> ResolveAsync(View view) =>
        view.Rule is null ? view : view with { Rule = await ResolveAsync(view.Rule) };

    private async ValueTask<List<Filter>> ResolveAsync(IReadOnlyList<Filter> parts)
    {
        var resolved = new List<Filter>();
        foreach (var part in parts)
        {
            resolved.Add(await ResolveAsync(part));
        }

        return resolved;
    }
}
