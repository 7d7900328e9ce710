using System.Collections;
using System.Text.Json;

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

        // This is how code follows a reference, and anyone may read a file in that way.
        var found = type.IsMedia
            ? (await session.LoadAsync(view, [id])).FirstOrDefault()
            : await session.FindAsync(view, Filter.Equal(MetaFields.Id, id));
        return found is null ? null : InstanceReader.ToEntry<T>(found, view.Locale);
    }

    public Task<Entry<T>> CreateAsync(T value, SaveOptions? options, CancellationToken cancellationToken)
    {
        // What the instance merely starts with is left out, so that it needs no right to write those fields.
        var given = InstanceWriter
            .PropertiesOf(type, value)
            .Where(property => property.Value is not null && !IsUnset(type.FindField(property.Key)!, property.Value));
        return SaveAsync(null, given, options, cancellationToken);
    }

    public async Task<Entry<T>> CreateAsync(Patch<T> patch, SaveOptions? options, CancellationToken cancellationToken)
    {
        // A form model gives every field, also those that this caller may not write and has left as they were.
        var caller = await content.Callers.GetAsync();
        var given = patch.Values.Where(pair =>
            patch.Baseline is null
            || type.FindField(pair.Key) is not { } field
            || caller.CanWrite(field)
            || (pair.Value is { } value && !IsUnset(field, value))
        );
        return await SaveAsync(null, given, options, cancellationToken);
    }

    public Task<Entry<T>> UpdateAsync(
        string id,
        Patch<T> patch,
        SaveOptions? options,
        CancellationToken cancellationToken
    )
    {
        ArgumentNullException.ThrowIfNull(id);
        return SaveAsync(id, ChangesIn(patch), options, cancellationToken);
    }

    public async Task<Entry<T>> PublishAsync(string id, int? expectedVersion, CancellationToken cancellationToken) =>
        Written(
            await content.Writes.PublishAsync(
                await RequestAsync(id, cancellationToken) with
                {
                    ExpectedVersion = expectedVersion,
                }
            )
        );

    public async Task<Entry<T>> UnpublishAsync(string id, CancellationToken cancellationToken) =>
        Written(await content.Writes.UnpublishAsync(await RequestAsync(id, cancellationToken)));

    public async Task SchedulePublishAsync(string id, DateTimeOffset at, CancellationToken cancellationToken) =>
        await content.Scheduling.ScheduleAsync(await RequestAsync(id, cancellationToken), ScheduledAction.Publish, at);

    public async Task ScheduleUnpublishAsync(string id, DateTimeOffset at, CancellationToken cancellationToken) =>
        await content.Scheduling.ScheduleAsync(
            await RequestAsync(id, cancellationToken),
            ScheduledAction.Unpublish,
            at
        );

    public async Task<IReadOnlyList<Entry<T>>> VersionsAsync(
        string id,
        int first,
        int? before,
        CancellationToken cancellationToken
    )
    {
        await using var session = await content.OpenAsync(cancellationToken);
        var versions = await session.VersionsAsync(ViewOf(Stage.Draft, locale: null), id, first, before);
        return versions.ConvertAll(version => ToEntry(version.Entry));
    }

    public async Task<Entry<T>> RevertAsync(string id, int version, CancellationToken cancellationToken) =>
        Written(await content.Writes.RevertAsync(await RequestAsync(id, cancellationToken), version));

    public async Task<Entry<T>> RestoreAsync(string id, Patch<T>? changes, CancellationToken cancellationToken)
    {
        JsonElement? patch = changes is null ? null : InstanceWriter.ToPatch(content.Model, type, changes.Values);
        return Written(
            await content.Trash.RestoreAsync(
                await RequestAsync(id, cancellationToken),
                patch,
                locale: null,
                asDraft: false
            )
        );
    }

    public async Task DeleteAsync(string id, CancellationToken cancellationToken)
    {
        await content.Trash.DeleteAsync(await RequestAsync(id, cancellationToken));
        content.Binding.HasWritten = true;
    }

    private async Task<EntryRequest> RequestAsync(string id, CancellationToken cancellationToken)
    {
        content.Binding.RequireWritable();
        return new(await content.Callers.GetAsync(), type, id, cancellationToken);
    }

    private async Task<Entry<T>> SaveAsync(
        string? id,
        IEnumerable<KeyValuePair<string, object?>> values,
        SaveOptions? options,
        CancellationToken cancellationToken
    )
    {
        content.Binding.RequireWritable();
        var request = new SaveRequest(
            type,
            id,
            InstanceWriter.ToPatch(content.Model, type, values),
            options ?? DefaultOptions
        );
        return Written(
            await content.Writes.SaveAsync(await content.Callers.GetAsync(), request, cancellationToken),
            options?.Locale
        );
    }

    private IEnumerable<KeyValuePair<string, object?>> ChangesIn(Patch<T> patch)
    {
        return patch.Values.Where(pair =>
            patch.Baseline is not { } baseline
            || !baseline.TryGetValue(pair.Key, out var before)
            || JsonOf(pair.Key, before) != JsonOf(pair.Key, pair.Value)
        );

        string JsonOf(string name, object? value) =>
            type.FindField(name) is { IsList: true } && IsEmpty(value)
                ? ""
                : InstanceWriter.ToPatch(content.Model, type, [new(name, value)]).GetRawText();
    }

    private static bool IsUnset(FieldModel field, object value) =>
        value.Equals(field.WhenAbsent) || (field.IsList && IsEmpty(value) && IsEmpty(field.MakeDefault?.Invoke()));

    private static bool IsEmpty(object? list) => (list as IEnumerable)?.Cast<object>().Any() != true;

    private Entry<T> Written(StoredEntry entry, string? locale = null)
    {
        content.Binding.HasWritten = true;
        return ToEntry(entry, locale);
    }

    private Entry<T> ToEntry(StoredEntry entry, string? locale = null) =>
        InstanceReader.ToEntry<T>(entry, content.Model.Locales.Resolve(locale));

    private View ViewOf(Stage stage, string? locale) => new(type, stage, content.Model.Locales.Resolve(locale));
}
