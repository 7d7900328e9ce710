using System.Linq.Expressions;

namespace Platform.Content;

internal sealed class TypedQuery<T>(TypedContent content, EntryQuery query) : IEntryQuery<T>, IOffersEntries
    where T : class
{
    public EntryQuery Untyped => query;

    public IEntryQuery<T> Where(Expression<Func<T, bool>> condition) =>
        And(LambdaFilter.OfType(query.View.Type, condition));

    public IEntryQuery<T> Where<TValue>(AddedField<T, TValue> field, Expression<Func<TValue, bool>> condition) =>
        And(LambdaFilter.OfField(FieldNamed(field.Name), condition));

    public IEntryQuery<T> Search(string words) => new TypedQuery<T>(content, query with { Search = words });

    public IEntryQuery<T> OrderBy(Expression<Func<T, object?>> property, bool descending = false)
    {
        var key = new SortKey(FieldNamed(PropertyName.Of(property)), descending);
        return new TypedQuery<T>(content, query with { Order = [.. query.Order, key] });
    }

    public async Task<Page<T>> PageAsync(int first, string? after, CancellationToken cancellationToken)
    {
        await using var session = await content.OpenAsync(cancellationToken);
        var page = await session.ListAsync(query with { First = first, After = after });
        var entries = page.Entries.Select(entry => InstanceReader.ToEntry<T>(entry, query.View.Locale));
        return new Page<T>([.. entries], page.HasNextPage, page.EndCursor);
    }

    public async Task<Entry<T>?> FirstAsync(CancellationToken cancellationToken) =>
        (await PageAsync(first: 1, after: null, cancellationToken)).Entries is [var first] ? first : null;

    public async Task<int> CountAsync(CancellationToken cancellationToken)
    {
        await using var session = await content.OpenAsync(cancellationToken);
        return await session.CountAsync(query);
    }

    public IOptionSource AsSource() => new EntryOptions(content, query);

    private TypedQuery<T> And(Filter filter) => new(content, query with { Filter = Filter.Both(query.Filter, filter) });

    private FieldModel FieldNamed(string name) =>
        query.View.Type.FindField(name)
        ?? throw new NotSupportedException($"'{name}' is not a field of {query.View.Type.Name}.");
}
