namespace Platform.Content;

/// <summary>An entry that refers to another through a field, at any depth.</summary>
internal sealed record Referrer(StoredEntry Entry, FieldModel Field);

/// <summary>What refers to an entry. The list and the count hold only what the caller may see.</summary>
internal sealed record Referrers(IReadOnlyList<Referrer> Shown, int Count, bool BlocksDelete)
{
    private const int MostShown = 50;

    public static async ValueTask<Referrers> FindAsync(
        ReadSession session,
        ContentModel model,
        TypeModel target,
        string id
    )
    {
        var caller = session.Caller;
        var drafts = new View(target, Stage.Draft, model.Locales.Default);
        caller.RequireRead(target, Stage.Draft);
        if (await session.FindAsync(drafts, Filter.Equal(MetaFields.Id, id)) is null)
        {
            return new Referrers([], 0, BlocksDelete: false);
        }

        var shown = new List<Referrer>();
        var count = 0;
        foreach (var (source, field) in FieldsTo(model, target))
        {
            var holders = source.Fields.Where(top => top.WithNestedFields().Contains(field));
            if (
                QueryPlanner.Follow(drafts, source, caller) is { } view
                && caller.CanRead(source, view.Stage)
                && holders.Append(field).All(caller.CanRead)
            )
            {
                var query = new EntryQuery(view)
                {
                    Filter = Others(source, field, id),
                    First = MostShown - shown.Count,
                };
                var page = await session.ListAsync(query);
                shown.AddRange(page.Entries.Select(entry => new Referrer(entry, field)));
                count += page.HasNextPage ? await session.CountAsync(query) : page.Entries.Count;
            }
        }

        return new Referrers(
            shown,
            count,
            await session.ReadAsync(reader => FindBlockerAsync(reader, model, target, id)) is not null
        );
    }

    /// <summary>A field that forbids deleting the entry, whoever can see the entries that hold it.</summary>
    public static async ValueTask<(TypeModel Source, FieldModel Field)?> FindBlockerAsync(
        IContentReader reader,
        ContentModel model,
        TypeModel target,
        string id
    )
    {
        foreach (var (source, field) in FieldsTo(model, target).Where(reference => reference.Field.RestrictsDelete))
        {
            if (
                await reader.CountAsync(new View(source, Stage.Draft, model.Locales.Default), Others(source, field, id))
                > 0
            )
            {
                return (source, field);
            }
        }

        return null;
    }

    private static Filter Others(TypeModel source, FieldModel field, string id) =>
        Filter.Both(
            source == field.Target ? new Filter.Not(Filter.Equal(MetaFields.Id, id)) : null,
            new Filter.RefersTo(field, id)
        );

    private static IEnumerable<(TypeModel Source, FieldModel Field)> FieldsTo(ContentModel model, TypeModel target) =>
        from source in model.Documents
        from field in source.WithNestedTypes().SelectMany(type => type.StoredFields)
        where field.MentionsEntries || (field.Kind == FieldKind.Reference && field.Target == target)
        where source.Driver is null || (field.DeclaringType == source && field.IsFilterable)
        select (source, field);
}
