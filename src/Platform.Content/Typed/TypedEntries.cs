namespace Platform.Content;

internal sealed class TypedEntries<T>(TypedContent content, TypeModel type) : IEntries<T>
    where T : class
{
    private static readonly SaveOptions DefaultOptions = new();

    public IEntryQuery<T> Query(Stage stage = Stage.Published, string? locale = null) =>
        new TypedQuery<T>(content, new EntryQuery(ViewOf(stage, locale)));

    public async Task<Entry<T>?> FindAsync(string id, Stage stage, string? locale, CancellationToken cancellationToken)
    {
        var view = ViewOf(stage, locale);
        await using var session = await content.OpenAsync(cancellationToken);
        var found = await session.FindAsync(view, Filter.Equal(MetaFields.Id, id));
        return found is null ? null : InstanceReader.ToEntry<T>(found, view.Locale);
    }

    public Task<Entry<T>> CreateAsync(T value, SaveOptions? options, CancellationToken cancellationToken)
    {
        var given = InstanceWriter.PropertiesOf(type, value).Where(property => property.Value is not null);
        return SaveAsync(null, given, options, cancellationToken);
    }

    public Task<Entry<T>> CreateAsync(Patch<T> patch, SaveOptions? options, CancellationToken cancellationToken) =>
        SaveAsync(null, patch.Values, options, cancellationToken);

    public Task<Entry<T>> UpdateAsync(
        string id,
        Patch<T> patch,
        SaveOptions? options,
        CancellationToken cancellationToken
    )
    {
        ArgumentNullException.ThrowIfNull(id);
        return SaveAsync(id, patch.Values, options, cancellationToken);
    }

    public async Task<Entry<T>> PublishAsync(string id, int? expectedVersion, CancellationToken cancellationToken) =>
        ToEntry(
            await content.Writes.PublishAsync(await content.CallerAsync(), type, id, expectedVersion, cancellationToken)
        );

    public async Task<Entry<T>> UnpublishAsync(string id, CancellationToken cancellationToken) =>
        ToEntry(await content.Writes.UnpublishAsync(await content.CallerAsync(), type, id, cancellationToken));

    public async Task DeleteAsync(string id, CancellationToken cancellationToken) =>
        await content.Writes.DeleteAsync(await content.CallerAsync(), type, id, cancellationToken);

    private async Task<Entry<T>> SaveAsync(
        string? id,
        IEnumerable<KeyValuePair<string, object?>> values,
        SaveOptions? options,
        CancellationToken cancellationToken
    )
    {
        var request = new SaveRequest(
            type,
            id,
            InstanceWriter.ToPatch(content.Model, type, values),
            options ?? DefaultOptions
        );
        return ToEntry(
            await content.Writes.SaveAsync(await content.CallerAsync(), request, cancellationToken),
            options?.Locale
        );
    }

    private Entry<T> ToEntry(StoredEntry entry, string? locale = null) =>
        InstanceReader.ToEntry<T>(entry, content.Model.Locales.Resolve(locale));

    private View ViewOf(Stage stage, string? locale) => new(type, stage, content.Model.Locales.Resolve(locale));
}
