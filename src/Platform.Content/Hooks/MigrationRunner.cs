using System.Text.Json.Nodes;
using Platform.Fields;

namespace Platform.Content;

/// <summary>Runs the features' pending migrations. What they change is saved as new versions, so history keeps what was there.</summary>
internal sealed class MigrationRunner(
    ContentModel model,
    IContentStore store,
    RevisionJson json,
    IContent content,
    TimeProvider clock
)
{
    private const int BatchSize = 250;

    /// <summary>Gives the names of the ones that ran.</summary>
    public Task<List<string>> RunAsync(CancellationToken cancellationToken) =>
        store.WriteAsync(
            async writer =>
            {
                var ran = new List<string>();
                foreach (var migration in model.Migrations)
                {
                    if (await writer.TryRecordMigrationAsync(migration.Name, clock.GetUtcNow()))
                    {
                        await RunAsync(writer, migration, cancellationToken);
                        ran.Add(migration.Name);
                    }
                }

                return ran;
            },
            cancellationToken
        );

    private async Task RunAsync(IContentWriter writer, MigrationModel migration, CancellationToken cancellationToken)
    {
        // Entries that the migration itself creates are in the new shape already.
        var firstNewId = await writer.NewIdAsync();
        string? lastId = null;
        while (await writer.ScanAsync(migration.Type, lastId, BatchSize) is [.., var last] batch)
        {
            foreach (var id in batch.Select(entry => entry.Id).Where(id => string.CompareOrdinal(id, firstNewId) < 0))
            {
                try
                {
                    await MigrateEntryAsync(writer, migration, id, cancellationToken);
                }
                catch (Exception error) when (error is not OperationCanceledException)
                {
                    throw new StartupException(
                        $"The migration {migration.Name} failed on {migration.Type.Name} {id}, so no content was changed: {error}",
                        error
                    );
                }
            }

            lastId = last.Id;
        }
    }

    private async Task MigrateEntryAsync(
        IContentWriter writer,
        MigrationModel migration,
        string id,
        CancellationToken cancellationToken
    )
    {
        // Read again, since migrating an earlier entry may have changed this one.
        var entry = (await writer.FindAsync(migration.Type, id))!;
        var draft = await MigrateAsync(migration, entry.Draft.Content, cancellationToken);
        var published =
            entry.Status == EntryStatus.Changed
                ? await MigrateAsync(migration, entry.Published!.Content, cancellationToken)
                : draft;
        if (entry.Published is not null && !IsSame(published, entry.Published.Content))
        {
            await SaveAsync(writer, entry, published, ChangeKind.Published);
            entry = (await writer.FindAsync(migration.Type, id))!;
        }

        if (!IsSame(draft, entry.Draft.Content))
        {
            await SaveAsync(writer, entry, draft, ChangeKind.Saved);
        }
    }

    private async Task<ContentItem> MigrateAsync(
        MigrationModel migration,
        ContentItem stored,
        CancellationToken cancellationToken
    )
    {
        var values = JsonNode.Parse(json.Write(stored), documentOptions: JsonReading.Options)!.AsObject();
        await migration.Instance.MigrateAsync(values, content.AsSystem(), cancellationToken);
        foreach (var name in values.Where(member => member.Value is null).Select(member => member.Key).ToList())
        {
            values.Remove(name);
        }

        var migrated = json.Read(migration.Type, RevisionJson.Capture(writer => values.WriteTo(writer)).GetRawText());
        var unreadable = KeptValues
            .In(migrated, model.Locales)
            .Where(kept => kept.IsUnreadable)
            .Except(KeptValues.In(stored, model.Locales));
        return unreadable.FirstOrDefault() is { } wrong
            ? throw new InvalidOperationException(
                $"It gave '{wrong.Member}' a value that this field cannot hold. A localised one is written as name@locale."
            )
            : migrated;
    }

    private async Task SaveAsync(IContentWriter writer, EntryState before, ContentItem item, ChangeKind kind)
    {
        var now = clock.GetUtcNow();
        var revision = before.Draft.Next(item, Caller.System, now);
        var after = before with
        {
            Draft = revision,
            Published = kind == ChangeKind.Published ? revision : before.Published,
        };
        await writer.ApplyAsync(
            new EntryChange(kind, before, after, Caller.System, now) { DraftJson = json.Write(item) }
        );
    }

    private bool IsSame(ContentItem first, ContentItem second) => json.Write(first) == json.Write(second);
}
