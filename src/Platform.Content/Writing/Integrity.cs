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
        foreach (var field in content.Type.StoredFields.Where(field => field.IsUnique))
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
            string[] ids = [.. group.Select(reference => reference.Id).Distinct()];
            var found = QueryPlanner.Follow(drafts, group.Key, author) is { } view
                ? await reader.LoadAsync(author.Secure(view), ids)
                : [];
            var existing = found.Select(entry => entry.Id).ToHashSet();
            foreach (var missing in group.Where(reference => !existing.Contains(reference.Id)))
            {
                errors.Add(
                    missing.Path,
                    "reference",
                    $"There is no {group.Key.Name} with the id '{FieldErrors.Quote(missing.Id)}'."
                );
            }
        }
    }
}
