using System.Text;

namespace Platform.Storage;

/// <summary>
/// Keeps a type's full-text index: one document for each revision that is a draft or is published. Each term starts with
/// its field and, if that is localised, its locale, so a query can keep to the ones that the caller reads.
/// </summary>
internal sealed class SearchRows(TableLayout layout, ISearchDialect dialect)
{
    // PostgreSQL's vectors hold at most a megabyte. Both databases stop at the same term.
    private const int MostBytes = 800_000;
    private const int BytesPerTerm = 16;
    private const int MostRepeats = 4;

    private readonly Statement _insert = Statement.Of(dialect.Insert(layout.SearchTable));
    private readonly Statement _delete = Statement.Of(dialect.Delete(layout.SearchTable));

    private readonly Dictionary<FieldModel, bool> _isLocalized = layout
        .Type.StoredFields.Where(field =>
            field.Searchable == true && field.WithNestedFields().Any(inner => inner.IsText || inner.IsRichText)
        )
        .ToDictionary(field => field, field => field.WithNestedFields().Any(inner => inner.IsLocalized));

    /// <summary>Null when nothing can match.</summary>
    public string? QueryFor(Filter.Matches search, Locale locale)
    {
        var scopes = search.Fields.Where(_isLocalized.ContainsKey).Select(field => ScopeOf(field, locale)).ToList();
        return scopes.Count == 0 || search.Terms.Count == 0
            ? null
            : dialect.Query(
                search.Terms.Select(term => scopes.Select(scope => term with { Text = scope + term.Text }))
            );
    }

    public async ValueTask ReplaceAsync(Connection connection, long id, EntryState? before, EntryState? after)
    {
        if (_isLocalized.Count == 0)
        {
            return;
        }

        var (old, current) = (Indexed(before), Indexed(after));
        foreach (var revision in old.ExceptBy(current.Select(kept => kept.Number), revision => revision.Number))
        {
            await connection.ExecuteAsync(_delete, revision.Number);
        }

        foreach (var revision in current.ExceptBy(old.Select(kept => kept.Number), revision => revision.Number))
        {
            await connection.ExecuteAsync(_insert, [revision.Number, id, .. DocumentOf(revision.Content)]);
        }
    }

    private static Revision[] Indexed(EntryState? entry) =>
        entry is null ? [] : [entry.Draft, entry.Published ?? entry.Draft];

    private string ScopeOf(FieldModel field, Locale locale) =>
        _isLocalized[field] ? $"{field.Index}l{locale.Number}z" : $"{field.Index}z";

    private object[] DocumentOf(ContentItem content)
    {
        var (title, other) = (new List<string>(), new List<string>());
        var repeats = new Dictionary<string, int>();
        var bytes = 0;
        var texts =
            from field in _isLocalized
            from locale in field.Value ? layout.Locales : layout.Locales.Take(1)
            from text in TextsOf(content, field.Key, locale)
            select (
                Terms: field.Key == layout.Type.TitleField ? title : other,
                Scope: ScopeOf(field.Key, locale),
                Text: text
            );
        foreach (var (terms, scope, text) in texts.OrderBy(text => text.Terms != title))
        {
            foreach (var word in SearchText.TermsOfText(text).TakeWhile(_ => bytes < MostBytes))
            {
                var term = scope + word;
                var seen = repeats[term] = repeats.GetValueOrDefault(term) + 1;
                bytes += seen == 1 ? Encoding.UTF8.GetByteCount(term) + BytesPerTerm : 0;
                if (seen <= MostRepeats)
                {
                    terms.Add(term);
                }
            }
        }

        return dialect.Document(title, other);
    }

    /// <summary>A field inside an object cannot be left out of one caller's query, so one that is ever hidden is never indexed.</summary>
    private static IEnumerable<string> TextsOf(ContentItem item, FieldModel field, Locale locale)
    {
        var values = item.GetAll(field, locale);
        if (field.IsRichText)
        {
            return values.Select(value => item.Type.Model.TextOf((RichText)value));
        }

        if (field.IsText)
        {
            return values.Select(value => field.ValueType.KeyOf(value).Text!);
        }

        var texts =
            from nested in values.OfType<ContentItem>()
            from inner in nested.Type.StoredFields
            where inner is { Searchable: true, ReadableWhen: [] }
            from text in TextsOf(nested, inner, locale)
            select text;
        return texts;
    }
}
