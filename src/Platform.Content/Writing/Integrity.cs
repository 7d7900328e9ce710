namespace Platform.Content;

/// <summary>The rules that look at other entries. They hold because no other writer runs between the check and the commit.</summary>
internal sealed class Integrity(IContentReader reader, LocaleSet locales, string? entryId, FieldErrors errors)
{
    private static readonly Stage[] Stages = [Stage.Draft, Stage.Published];

    public async Task CheckUniqueAsync(ContentItem content)
    {
        foreach (var field in content.Type.StoredFields.Where(field => field.IsUnique))
        {
            if (await FindTakenAsync(content, field) is { } taken)
            {
                var shown = FieldErrors.Quote(field.ValueType.WriteValue(taken).ToString());
                errors.Add(
                    field.Name,
                    "unique",
                    $"Another {content.Type.Label.ToLowerInvariant()} already has '{shown}'."
                );
            }
        }
    }

    /// <summary>A value of this field, in any locale, that another entry's draft or published version shows too.</summary>
    public async Task<object?> FindTakenAsync(ContentItem content, FieldModel field)
    {
        foreach (var locale in field.IsLocalized ? locales.All : locales.Default.Chain)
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

    public async Task CheckReferencesAsync(List<NewReference> references)
    {
        foreach (var group in references.GroupBy(reference => reference.Target))
        {
            var view = new View(group.Key, Stage.Draft, locales.Default);
            var found = await reader.LoadAsync(view, [.. group.Select(reference => reference.Id).Distinct()]);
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
