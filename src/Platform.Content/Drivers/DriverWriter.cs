using System.Reflection;

namespace Platform.Content;

/// <summary>The last step of a write whose type has a driver. Nothing here can be undone, so every check comes before it.</summary>
internal sealed class DriverWriter(IContentStore builtIn, DriverStore drivers)
    : RoutedReader(drivers, CancellationToken.None),
        IContentWriter
{
    private readonly DriverStore _drivers = drivers;

    public override IJobList Jobs => throw NoTransaction();

    public override IReceipts Receipts => throw NoTransaction();

    /// <summary>The driver gives the id once it has stored the entry.</summary>
    public ValueTask<string> NewIdAsync() => ValueTask.FromResult("");

    public ValueTask<bool> IsUnusedAsync() => throw NoTransaction();

    public ValueTask<bool> TryRecordMigrationAsync(string name, DateTimeOffset at) => throw NoTransaction();

    /// <summary>Only deleting comes this way. It has no line in the change log.</summary>
    public async ValueTask<long> ApplyAsync(EntryChange change)
    {
        await CallAsync(change.Entry.Type, (driver, call) => driver.DeleteAsync(change.Entry.Id, call));
        return 0;
    }

    public async Task<StoredEntry> SaveAsync(EntryState? before, ContentItem content, Caller caller, RevisionJson json)
    {
        try
        {
            return await StoreAsync(before, content, caller, json);
        }
        catch (TargetInvocationException error) when (error.InnerException is ArgumentException refusal)
        {
            // An application's class may check values in its setters.
            throw new ContentException(new FieldError("", "refused", refusal.Message));
        }
    }

    private async Task<StoredEntry> StoreAsync(
        EntryState? before,
        ContentItem content,
        Caller caller,
        RevisionJson json
    )
    {
        var type = content.Type;
        var view = new View(type, Stage.Draft, _drivers.Model.Locales.Default);
        var entry = new DriverEntry<object>(before?.Id ?? "", InstanceReader.OneOf(null, content, view.Locale));
        var rules = await ResolveAsync(
            new Filter.AllOf([caller.Secure(view).Rule ?? Filter.Always, caller.EditRule(view) ?? Filter.Always])
        );
        if (DriverQueries.Of(view, rules, []).Run([entry]).Count == 0)
        {
            throw caller.Refusal(EditableEntries.SaveOutOfReach);
        }

        var changed = type
            .StoredFields.Where(field =>
                before is not null && Stored(before.Draft.Content, field) != Stored(content, field)
            )
            .ToList();
        if (changed.Find(field => field.IsKey) is { } key)
        {
            throw new ContentException(new FieldError(key.Name, "disabled", $"{key.Label} cannot be changed."));
        }

        if (before is null)
        {
            entry = entry with
            {
                Id = await _drivers.CallAsync(
                    type,
                    (driver, call) => driver.CreateAsync(entry.Value, call),
                    CancellationToken.None
                ),
            };
        }
        else if (changed.Count > 0)
        {
            await CallAsync(type, (driver, call) =>
                driver.UpdateAsync(entry, changed.ConvertAll(field => field.Property!), call)
            );
        }

        // Its store may have rounded, or filled in more. But it is stored now, so failing to read it must not say otherwise.
        var reread = await _drivers.Logger.OrNullAsync(
            $"the saved {type.Name}",
            async () => await FindAsync(type, entry.Id),
            CancellationToken.None
        );
        return (reread as EntryState)?.Newest ?? _drivers.ToEntry(type, entry);

        string? Stored(ContentItem item, FieldModel field) =>
            item.Get(field, view.Locale) is { } value ? json.Write(field, value) : null;
    }

    protected override async ValueTask<T> BuiltInAsync<T>(Func<IContentReader, ValueTask<T>> read)
    {
        await using var snapshot = await builtIn.OpenSnapshotAsync(CancellationToken.None);
        return await read(snapshot);
    }

    private static InvalidOperationException NoTransaction() =>
        new("A driver's write is no transaction of the built-in store.");

    private Task<bool> CallAsync(TypeModel type, Func<IDriver, DriverCall, Task> write) =>
        _drivers.CallAsync(
            type,
            async (driver, call) =>
            {
                await write(driver, call);
                return true;
            },
            CancellationToken.None
        );
}
