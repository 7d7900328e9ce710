namespace Platform.Content;

/// <summary>How far one locale of an entry is.</summary>
/// <param name="Locale">The locale.</param>
/// <param name="Missing">The paths of localised values that another locale has and this one lacks.</param>
/// <param name="IsChanged">Whether its own values differ from the published version's.</param>
internal sealed record TranslationStatus(Locale Locale, IReadOnlyList<string> Missing, bool IsChanged)
{
    public static List<TranslationStatus> Of(ContentItem content, ContentItem? published, LocaleSet locales)
    {
        if (!content.Type.IsLocalized)
        {
            return [];
        }

        var values = LocalizedValues(content, "", "").ToList();
        var live = published is null ? [] : LocalizedValues(published, "", "").ToList();
        return
        [
            .. locales.All.Select(locale => new TranslationStatus(
                locale,
                MissingIn(locale),
                !Own(values, locale).SetEquals(Own(live, locale))
            )),
        ];

        List<string> MissingIn(Locale locale) =>
            [
                .. values
                    .Where(value => value.In(locale) is null && locales.All.Any(other => value.In(other) is not null))
                    .Select(value => value.Path),
            ];

        HashSet<(string, string)> Own(List<LocalizedValue> all, Locale locale) =>
            [
                .. from value in all
                where value.In(locale) is not null
                select (value.Identity, new RevisionJson(locales).Write(value.Field, value.In(locale)!)),
            ];
    }

    private static IEnumerable<LocalizedValue> LocalizedValues(ContentItem item, string path, string identity)
    {
        foreach (var field in item.Type.StoredFields)
        {
            var (fieldPath, fieldIdentity) = (FieldPath.Join(path, field.Name), FieldPath.Join(identity, field.Name));
            if (field.IsLocalized)
            {
                yield return new LocalizedValue(item, field, fieldPath, fieldIdentity);
                continue;
            }

            foreach (var (index, nested) in item.NestedItems(field))
            {
                var nestedPath = field.IsList ? FieldPath.Join(fieldPath, index) : fieldPath;
                foreach (var value in LocalizedValues(nested, nestedPath, $"{fieldIdentity}.{nested.Key}"))
                {
                    yield return value;
                }
            }
        }
    }

    /// <summary>Its identity goes by keys rather than positions, so that moving a block changes no translation.</summary>
    private sealed record LocalizedValue(ContentItem Item, FieldModel Field, string Path, string Identity)
    {
        public object? In(Locale locale) => Item.GetOwn(Field, locale);
    }
}
