using System.Text.Json;
using System.Text.Json.Nodes;
using Platform.Fields;

namespace Platform.Content;

/// <summary>Makes a patch that shows a type off: the feature's own example, the newest entry, or stand-in values.</summary>
internal sealed class Examples(ContentModel model, ReadSession session, TimeProvider clock)
{
    private const int ListLength = 3;
    private const int DeepestInvented = 2;
    private const int Candidates = 50;

    private readonly Dictionary<TypeModel, IReadOnlyList<StoredEntry>> _entries = [];

    public static bool IsDrawn(TypeModel type) =>
        type.LayoutField is not null || FamilyModel.AllOf(type.ClrType).Exists(family => family.IsDrawn);

    public Task<JsonObject> OfAsync(TypeModel type) => OfAsync(type, depth: 0);

    private async Task<JsonObject> OfAsync(TypeModel type, int depth)
    {
        var instance = type.MakeExample?.Invoke();
        if (instance is null && type.IsDocument)
        {
            instance = (await EntriesOfAsync(type))
                .Select(entry => TypedBridge.InstanceOf(entry.Content, model.Locales.Default))
                .FirstOrDefault(complete => complete is not null);
        }

        var patch = instance is null ? [] : InstanceWriter.ToStablePatch(model, type, instance).ToNode()!.AsObject();
        await FillAsync(type, patch, invents: instance is null, depth);
        return patch;
    }

    private async Task FillAsync(TypeModel type, JsonObject patch, bool invents, int depth, int position = 0)
    {
        foreach (var field in type.StoredFields)
        {
            IEnumerable<JsonNode?> held = patch[field.Name] is JsonArray list ? list : new[] { patch[field.Name] };
            var given = held.OfType<JsonNode>().ToList();
            if (!session.Caller.CanWrite(field))
            {
                patch.Remove(field.Name);
            }
            else if (given.Count > 0)
            {
                await FillInsideAsync(field, given, depth);
            }
            else if (await ValuesAsync(field, invents, depth, position) is [var first, ..] values)
            {
                patch[field.Name] = field.IsList ? new JsonArray([.. values]) : first;
            }
        }
    }

    private async Task FillInsideAsync(FieldModel field, List<JsonNode> given, int depth)
    {
        foreach (var (position, value) in given.Index())
        {
            foreach (var nested in field.NestedTypes)
            {
                if ((field.Kind == FieldKind.Object ? value : value[Naming.Member(nested.Name)]) is JsonObject inner)
                {
                    await FillAsync(nested, inner, invents: false, depth + 1, position);
                }
            }
        }
    }

    private async Task<List<JsonNode>> ValuesAsync(FieldModel field, bool invents, int depth, int position)
    {
        var count = field.IsList ? ListLength : 1;
        if (field is { Kind: FieldKind.Reference, IsLink: false, DeclaringType.IsDocument: false })
        {
            var suitable = (await EntriesOfAsync(field.Target)).Where(entry => field.RefusalOf(entry) is null).ToList();
            return
            [
                .. suitable
                    .Concat(suitable)
                    .Skip(position % Math.Max(suitable.Count, 1))
                    .Distinct()
                    .Take(count)
                    .Select(entry => entry.Id),
            ];
        }

        if (!invents || field.MakeDefault is not null && !field.IsList)
        {
            return [];
        }

        var values = new List<JsonNode>();
        for (var index = 0; index < count; index++)
        {
            if (await InventAsync(field, depth) is { } value)
            {
                values.Add(value);
            }
        }

        return values;
    }

    private async Task<JsonNode?> InventAsync(FieldModel field, int depth)
    {
        if (field.Kind == FieldKind.Value)
        {
            return await InventPlainAsync(field);
        }

        // Actions, conditions and the like are left out, since there is nothing of them to see.
        var type =
            field.Kind == FieldKind.Object
                ? field.Target
                : field.BlockTypes.Where(IsDrawn).MinBy(block => block.WithNestedTypes().Contains(field.DeclaringType));
        if (type is null || depth >= DeepestInvented)
        {
            return null;
        }

        var patch = await OfAsync(type, depth + 1);
        return field.Kind == FieldKind.Object ? patch : new JsonObject { [Naming.Member(type.Name)] = patch };
    }

    private async Task<JsonNode?> InventPlainAsync(FieldModel field)
    {
        var sentence = $"This is where the {field.Label.ToLowerInvariant()} goes, which may be a few sentences long.";
        var shown = model.Documents.Where(type =>
            type is { IsPublic: true, ShownAt: not null } && !type.HasFieldWhere(inner => inner == field)
        );
        object? value = field.ValueType switch
        {
            LineFieldType => field.Label,
            MultilineFieldType => sentence,
            RichTextFieldType => RichText.FromMarkdown(
                $"## {field.Label}\n\n{sentence}\n\n- With **bold**\n- and *italic* words"
            ),
            IntFieldType => 3,
            DecimalFieldType => 12.5m,
            DateTimeFieldType => clock.GetUtcNow(),
            DateFieldType => DateOnly.FromDateTime(clock.GetLocalNow().DateTime),
            FormNameFieldType when model.Documents.FirstOrDefault(type => type.Form.AllowsAnonymous) is { } form =>
                new FormName(form.Name),
            SavedQueryFieldType when shown.FirstOrDefault() is { } type => new SavedQuery(type.Name)
            {
                First = ListLength,
            },
            EntryRefFieldType
                when shown.FirstOrDefault() is { } type && await EntriesOfAsync(type) is [var entry, ..] =>
                new EntryRef(type.Name, entry.Id),
            _ => null,
        };
        return value is null ? null : field.ValueType.WriteValue(value);
    }

    private async Task<IReadOnlyList<StoredEntry>> EntriesOfAsync(TypeModel type)
    {
        if (!_entries.TryGetValue(type, out var entries))
        {
            var query = new EntryQuery(new View(type, Stage.Published, model.Locales.Default)) { First = Candidates };
            _entries[type] = entries = session.Caller.CanRead(type, Stage.Published)
                ? (await session.ListAsync(query)).Entries
                : [];
        }

        return entries;
    }
}
