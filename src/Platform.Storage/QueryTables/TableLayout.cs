using System.Security.Cryptography;
using System.Text;

namespace Platform.Storage;

internal sealed class TableLayouts(ContentModel model, IDatabase database)
{
    private readonly Dictionary<TypeModel, TableLayout> _byType = model
        .Documents.Where(type => type.Driver is null)
        .ToDictionary(type => type, type => new TableLayout(type, model.Locales.Of(type), database.Search));

    public IEnumerable<TableLayout> All => _byType.Values;

    public TableLayout Of(TypeModel type) => _byType[type];
}

/// <summary>
/// The query tables of a type. The main one has a row for each entry, view and locale, with columns for the short
/// single values. Lists, objects, blocks and long text go in the values table, which keeps the main one narrow.
/// The third is the full-text index.
/// </summary>
internal sealed class TableLayout
{
    /// <summary>Raise this when rows or keys are made differently. Every table is then rebuilt.</summary>
    private const int Format = 1;

    // With prefix, fingerprint and index suffix, a name stays within PostgreSQL's 63 characters.
    private const int NameLength = 30;

    private readonly Dictionary<FieldModel, KeyColumns> _columns = new()
    {
        [MetaFields.Id] = new(Columns.Entry),
        [MetaFields.Status] = new(Columns.Status),
        [MetaFields.CreatedAt] = new(Columns.CreatedAt),
        [MetaFields.UpdatedAt] = new(Columns.UpdatedAt),
        [MetaFields.PublishedAt] = new(Columns.PublishedAt),
        [MetaFields.DeletedAt] = new(Columns.DeletedAt),
    };

    private readonly Dictionary<FieldModel, long> _slots = [];

    public TableLayout(TypeModel type, IReadOnlyList<Locale> locales, ISearchDialect search)
    {
        Type = type;
        Locales = locales;
        foreach (
            var field in type.WithNestedTypes()
                .SelectMany(nested => nested.StoredFields)
                .Where(field => field.IsFilterable || field.MentionsEntries)
        )
        {
            if (field.DeclaringType == type && (field.IsSortable || field.IsSingleReference))
            {
                AddColumns(field);
            }
            else
            {
                _slots[field] = _slots.Count + 1;
            }
        }

        Indexes = [.. IndexedFields().Select(IndexOf).DistinctBy(columns => string.Join(',', columns))];
        MainTable = $"q_{Short(Naming.Constant(type.Name))}_{Fingerprint()}";
        (ValuesTable, SearchTable) = (TablesOf(MainTable)[1], TablesOf(MainTable)[2]);
        SearchSql = search.Hits(SearchTable);
        Search = new SearchRows(this, search);
        Rows = new QueryRows(this);
    }

    public TypeModel Type { get; }

    public IReadOnlyList<Locale> Locales { get; }

    public string MainTable { get; }

    public string ValuesTable { get; }

    public string SearchTable { get; }

    public string SearchSql { get; }

    public SearchRows Search { get; }

    public List<Column> MainColumns { get; } = [.. Columns.OfMainTable];

    public IReadOnlyList<string[]> Indexes { get; }

    public QueryRows Rows { get; }

    public static string[] TablesOf(string mainTable) => [mainTable, mainTable + "_v", mainTable + "_s"];

    /// <summary>Null for a field that lives in the values table.</summary>
    public KeyColumns? ColumnsOf(FieldModel field) => _columns.GetValueOrDefault(field);

    public long SlotOf(FieldModel field) => _slots[field];

    /// <summary>The locale whose rows answer for this one. A type with nothing localised has one set of rows.</summary>
    public Locale RowLocale(Locale locale) => Type.IsLocalized ? locale : Locales[0];

    private void AddColumns(FieldModel field)
    {
        // The number keeps names apart that differ only in case or past the cut.
        var name = $"f{field.Index}_{Short(field.Name)}";
        var keys = field.Kind == FieldKind.Reference ? KeyKind.Number : field.ValueType.Keys;
        MainColumns.Add(new Column(name, keys == KeyKind.Number ? typeof(long?) : typeof(string)));
        _columns[field] = new KeyColumns(name);
        if (keys == KeyKind.Text)
        {
            _columns[field] = new KeyColumns(name, name + "_sort", name + "_folded");
            MainColumns.Add(new Column(name + "_sort", typeof(string)));
            MainColumns.Add(new Column(name + "_folded", typeof(string)));
        }
    }

    private IEnumerable<(FieldModel[] Fields, bool EndsInOrder)> IndexedFields()
    {
        foreach (var field in Type.StoredFields.Where(field => field.IsUnique || field.IsSingleReference))
        {
            yield return ([field], false);
        }

        foreach (var sort in Type.Screens.Lists.Select(list => list.Sort).OfType<SortKey>())
        {
            yield return ([sort.Field], true);
        }

        // Text has one key for equality and another for order, and a declared index may be meant for either.
        foreach (var fields in Type.Indexes.Where(fields => fields.Length > 0))
        {
            yield return (fields, false);
            yield return (fields, true);
        }
    }

    private string[] IndexOf((FieldModel[] Fields, bool EndsInOrder) index)
    {
        var last = _columns[index.Fields[^1]];
        var leading = index.Fields[..^1].Select(field => _columns[field].Exact);
        string[] columns =
        [
            Columns.View,
            Columns.Locale,
            .. leading,
            index.EndsInOrder ? last.Order : last.Exact,
            Columns.Entry,
        ];
        return [.. columns.Distinct()];
    }

    /// <summary>Covers everything that decides what the rows hold, the version of the collation included.</summary>
    private string Fingerprint()
    {
        var embeds = Type.Form.HasRichText
            ? Type.Model.RichTextBlocks.SelectMany(block => block.WithNestedTypes())
            : [];
        var fields =
            from field in Type.WithNestedTypes().Union(embeds).SelectMany(nested => nested.StoredFields)
            let value = field.Kind == FieldKind.Value ? field.ValueType : null
            let whenAbsent = field.WhenAbsent is { } absent ? value?.KeyOf(absent) : null
            select $"{field} {field.Kind} {field.IsList} {field.IsLocalized} {value?.Key} {value?.Shape} {value?.Keys} "
                + $"{value?.KeyVersion} {whenAbsent?.Number} {whenAbsent?.Text} "
                + $"{field.IsUnique} {field.Searchable} {field.ReadableWhen.Count > 0} {field == Type.TitleField} {field.Target?.Driver is null} "
                + $"{string.Join(',', field.FormerNames)} {string.Join(',', field.NestedTypes.SelectMany(type => type.FormerNames.Append(type.Name)))}";
        var locales = Locales.Select(locale =>
            $"{string.Join(',', locale.Chain)} {locale.Culture.CompareInfo.Version.FullVersion}"
        );
        string[] lines =
        [
            $"{Format} {Type} {Type.HasDrafts}",
            .. fields,
            .. locales,
            .. Indexes.Select(index => string.Join(',', index)),
        ];
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', lines))), 0, 6);
    }

    private static string Short(string name) => name[..Math.Min(name.Length, NameLength)].ToLowerInvariant();
}
