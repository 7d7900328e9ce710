namespace Platform.Content;

/// <summary>The rules that look at other entries. They hold because no other writer runs between the check and the commit.</summary>
internal sealed class Integrity(
    IContentReader reader,
    View drafts,
    LocaleSet locales,
    Caller caller,
    string? entryId,
    FieldErrors errors
)
{
    private static readonly Stage[] Stages = [Stage.Draft, Stage.Published];

    public async Task CheckUniqueAsync(ContentItem content)
    {
        foreach (var field in content.Type.StoredFields.Where(field => field.IsUnique && !errors.Has(field.Name)))
        {
            if (await FindTakenAsync(content, field) is { } taken)
            {
                var shown = caller.CanRead(field)
                    ? $"'{FieldErrors.Quote(field.ValueType.WriteValue(taken).ToString())}'"
                    : "this value";
                errors.Add(
                    field.Name,
                    "unique",
                    $"Another {content.Type.Label.ToLowerInvariant()} already has {shown}."
                );
            }
        }
    }

    /// <summary>An entry that is its own ancestor would be in no tree, and nor would anything below it.</summary>
    public async Task CheckAncestryAsync(ContentItem content)
    {
        foreach (
            var field in content
                .Type.Screens.Lists.Where(list => list.Kind == ListKind.Tree)
                .Select(list => list.By!)
                .Distinct()
        )
        {
            var ancestor = (string?)content.Get(field, drafts.Locale);
            for (var depth = 1; ancestor is not null && ancestor != entryId && depth < Limits.TreeDepth; depth++)
            {
                ancestor = (string?)
                    (await reader.FindAsync(content.Type, ancestor))
                        ?.On(Shelf.Drafts)
                        ?.Content.Get(field, drafts.Locale);
            }

            if (ancestor == entryId && ancestor is not null)
            {
                errors.Add(field.Name, "cycle", "An entry cannot be placed below itself.");
            }
            else if (ancestor is not null)
            {
                errors.Add(field.Name, "depth", $"A tree can be at most {Limits.TreeDepth} levels deep.");
            }
        }
    }

    /// <summary>A value of this field, in any locale, that another entry's draft or published version shows too.</summary>
    public async Task<object?> FindTakenAsync(ContentItem content, FieldModel field)
    {
        foreach (var locale in locales.Of(field))
        {
            if (content.Get(field, locale) is not { } value)
            {
                continue;
            }

            var filter = Filter.Equal(field, value);
            if (entryId is not null)
            {
                filter = Filter.Both(filter, new Filter.Not(Filter.Equal(MetaFields.Id, entryId)));
            }

            foreach (var stage in Stages)
            {
                if (await reader.CountAsync(new View(content.Type, stage, locale), filter) > 0)
                {
                    return value;
                }
            }
        }

        return null;
    }

    /// <summary>A target that its author may not see is missing, as far as they can tell.</summary>
    public async Task CheckReferencesAsync(List<NewReference> references, Caller author)
    {
        foreach (var group in references.GroupBy(reference => reference.Target))
        {
            var existing = await VisibleAsync(group.Key, group.Select(reference => reference.Id), author);
            foreach (var (path, field, target, id) in group)
            {
                if (!existing.TryGetValue(id, out var entry))
                {
                    errors.Add(path, "reference", $"There is no {target.Name} with the id '{FieldErrors.Quote(id)}'.");
                }
                else if (field.RefusalOf(entry) is { } refusal)
                {
                    errors.Add(path, "accept", refusal);
                }
            }
        }
    }

    /// <summary>The ones that exist but that the caller cannot see, and so cannot have meant to remove.</summary>
    public async Task<List<string>> FindUnseenAsync(List<(TypeModel Target, string Id)> references)
    {
        var unseen = new List<string>();
        foreach (
            var ids in references
                .Where(_ => !caller.IsAdministrator)
                .GroupBy(reference => reference.Target, reference => reference.Id)
        )
        {
            var existing = await VisibleAsync(ids.Key, ids, Caller.System);
            unseen.AddRange(existing.Keys.Except((await VisibleAsync(ids.Key, ids, caller)).Keys));
        }

        return unseen;
    }

    private async Task<Dictionary<string, StoredEntry>> VisibleAsync(
        TypeModel type,
        IEnumerable<string> ids,
        Caller viewer
    )
    {
        var found = QueryPlanner.Follow(drafts, type, viewer) is { } view
            ? await reader.LoadAsync(viewer.Secure(view), [.. ids.Distinct()])
            : [];
        return found.DistinctBy(entry => entry.Id).ToDictionary(entry => entry.Id);
    }
}
