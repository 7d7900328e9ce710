namespace Platform.Storage;

/// <summary>Keeps a type's query rows in step with its entries.</summary>
internal sealed class QueryRows(TableLayout layout)
{
    private static readonly Shelf[] Shelves = Enum.GetValues<Shelf>();

    private readonly Statement _insertMain = Insert(layout.MainTable, layout.MainColumns);
    private readonly Statement _insertValue = Insert(layout.ValuesTable, Columns.OfValuesTable);
    private readonly Statement _deleteMain = Delete(layout.MainTable);
    private readonly Statement _deleteValues = Delete(layout.ValuesTable);

    public async ValueTask ReplaceAsync(Connection connection, long id, EntryState? before, EntryState? after)
    {
        await layout.Search.ReplaceAsync(connection, id, before, after);
        foreach (var locale in layout.Locales)
        {
            Keys? keys = null;
            foreach (var shelf in Shelves)
            {
                var (old, current) = (before?.On(shelf), after?.On(shelf));
                object?[] rowKey = [(long)shelf, (long)locale.Number, id];
                var isSameContent = old?.Revision.Number == current?.Revision.Number;
                if (isSameContent && old?.Status == current?.Status && old?.PublishedAt == current?.PublishedAt)
                {
                    continue;
                }

                if (old is not null)
                {
                    await connection.ExecuteAsync(_deleteMain, rowKey);
                    await connection.ExecuteAsync(_deleteValues, rowKey);
                }

                if (current is not null)
                {
                    // Both stages often show the same revision, and its keys are the costly part.
                    keys = keys?.Content == current.Content ? keys : new Keys(layout, current.Content, locale);
                    await InsertAsync(connection, rowKey, current, keys);
                }
            }
        }
    }

    private async ValueTask InsertAsync(Connection connection, object?[] rowKey, StoredEntry entry, Keys keys)
    {
        var revision = entry.Revision;
        object?[] meta =
        [
            revision.Number,
            (long)entry.Status,
            revision.CreatedAt.UtcTicks,
            revision.SavedAt.UtcTicks,
            entry.PublishedAt?.UtcTicks,
            entry.DeletedAt?.UtcTicks,
        ];
        await connection.ExecuteAsync(_insertMain, [.. rowKey, .. meta, .. keys.Main]);
        foreach (var value in keys.Values)
        {
            await connection.ExecuteAsync(_insertValue, [.. rowKey, .. value]);
        }
    }

    private static Statement Insert(string table, IReadOnlyList<Column> columns)
    {
        var names = string.Join(", ", columns.Select(column => $"\"{column.Name}\""));
        return Statement.Of($"INSERT INTO \"{table}\" ({names}) VALUES ({Statement.Placeholders(columns.Count)})");
    }

    private static Statement Delete(string table) =>
        Statement.Of($"DELETE FROM \"{table}\" WHERE \"view\" = @p0 AND locale = @p1 AND entry = @p2");

    /// <summary>The keys of one revision in one locale, in the order of the tables' columns.</summary>
    private sealed class Keys
    {
        private readonly TableLayout _layout;
        private readonly Locale _locale;

        public Keys(TableLayout layout, ContentItem content, Locale locale)
        {
            _layout = layout;
            _locale = locale;
            Content = content;
            AddItem(content, parent: 0);
        }

        public ContentItem Content { get; }

        public List<object?> Main { get; } = [];

        public List<object?[]> Values { get; } = [];

        private void AddItem(ContentItem item, long parent)
        {
            foreach (var field in item.Type.StoredFields.Where(field => field.IsFilterable || field.MentionsEntries))
            {
                if (field.MentionsEntries)
                {
                    foreach (var id in item.GetAll(field, _locale).SelectMany(item.Type.Model.IdsIn).Distinct())
                    {
                        AddValue(field, id, parent);
                    }

                    continue;
                }

                if (_layout.ColumnsOf(field) is { } columns)
                {
                    AddColumns(field, columns, item.Get(field, _locale));
                    continue;
                }

                // An entry that refers to another twice is still listed once among those that refer to it.
                var values = item.GetAll(field, _locale);
                foreach (var value in field.Kind == FieldKind.Reference ? values.Distinct() : values)
                {
                    AddValue(field, value, parent);
                }
            }
        }

        private void AddColumns(FieldModel field, KeyColumns columns, object? value)
        {
            Main.Add(value is null ? null : StoredKeys.Exact(field, value));
            if (columns.Folded is not null)
            {
                Main.Add(value is null ? null : StoredKeys.Order(field, value, _locale));
                Main.Add(value is null ? null : StoredKeys.Folded(field, value));
            }
        }

        private void AddValue(FieldModel field, object value, long parent)
        {
            long item = Values.Count + 1;
            var exact = value switch
            {
                ContentItem nested => nested.Type.Name,
                UnknownBlock => null,
                _ => StoredKeys.Exact(field, value),
            };
            var folded = field.IsText ? StoredKeys.Folded(field, value) : null;
            var sort = field is { IsText: true, ValueType.Keys: KeyKind.Text }
                ? StoredKeys.Order(field, value, _locale)
                : null;
            Values.Add([_layout.SlotOf(field), parent, item, exact as long?, exact as string, folded, sort]);
            if (value is ContentItem inner)
            {
                AddItem(inner, item);
            }
        }
    }
}
