namespace Platform.Content;

internal sealed record EntryVersion(StoredEntry Entry, bool IsDraft, bool IsPublished);

/// <summary>Reads the versions of an entry.</summary>
internal static class History
{
    /// <summary>Newest first. Whoever may see the draft may see how it came about; for anyone else there are none.</summary>
    public static async ValueTask<List<EntryVersion>> VersionsAsync(
        this ReadSession session,
        View drafts,
        string id,
        int first,
        int? before
    )
    {
        session.Caller.RequireRead(drafts.Type, Stage.Draft);
        QueryPlanner.CheckCount("first", first, Limits.PageSize);
        if (await session.FindAsync(drafts, Filter.Equal(MetaFields.Id, id)) is null)
        {
            return [];
        }

        var state = (await session.ReadAsync(reader => reader.FindAsync(drafts.Type, id)))!;
        var revisions = await session.ReadAsync(reader =>
            reader.ListVersionsAsync(drafts.Type, id, before ?? int.MaxValue, first)
        );
        return revisions.ConvertAll(revision =>
        {
            var (isDraft, isPublished) = (
                revision.Version == state.Draft.Version,
                revision.Version == state.Published?.Version
            );
            var status =
                isPublished ? EntryStatus.Published
                : isDraft ? state.Status
                : EntryStatus.Draft;
            return new EntryVersion(
                session.Caller.Mask(new StoredEntry(revision, status, state.PublishedAt)),
                isDraft,
                isPublished
            );
        });
    }
}
