using System.Security.Cryptography;

namespace Platform.Content;

/// <summary>Gives each empty slug a value made from its source field, and one that no other entry has.</summary>
internal static class SlugMaker
{
    private const int NumberedAttempts = 20;

    public static async Task<ContentItem> FillAsync(ContentItem content, Locale locale, Integrity integrity)
    {
        foreach (var field in content.Type.StoredFields)
        {
            if (field.SlugSource is not { } source || content.GetOwn(field, locale) is not null)
            {
                continue;
            }

            // An untranslated title needs no slug of its own: both fall back together.
            var value = field.IsLocalized ? content.GetOwn(source, locale) : content.Get(source, locale);
            var text = value is null ? null : source.ValueType.KeyOf(value).Text;
            if (!string.IsNullOrWhiteSpace(text))
            {
                content = await WithFreeSlugAsync(content, field, locale, Slug.Make(text), integrity);
            }
        }

        return content;
    }

    private static async Task<ContentItem> WithFreeSlugAsync(
        ContentItem content,
        FieldModel field,
        Locale locale,
        string stem,
        Integrity integrity
    )
    {
        for (var attempt = 1; attempt <= NumberedAttempts && stem.Length > 0; attempt++)
        {
            var candidate = content.With(locale, (field, new Slug(attempt == 1 ? stem : $"{stem}-{attempt}")));
            if (!field.IsUnique || await integrity.FindTakenAsync(candidate, field) is null)
            {
                return candidate;
            }
        }

        // Counting on would make each further entry of the same title slower than the last.
        var random = RandomNumberGenerator.GetHexString(10, lowercase: true);
        return content.With(locale, (field, new Slug(stem.Length > 0 ? $"{stem}-{random}" : random)));
    }
}
