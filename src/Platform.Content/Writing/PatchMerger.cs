using System.Collections;
using System.Text.Json;
using Platform.Fields;

namespace Platform.Content;

internal sealed record NewReference(string Path, FieldModel Field, TypeModel Target, string Id);

/// <summary>Lays a patch over stored content. A value of the wrong type is reported and leaves the stored one in place.</summary>
internal sealed partial class PatchMerger(ContentModel model, Locale locale, Caller caller, FieldErrors errors)
{
    private int _depth;
    private bool _isDefaulting;

    /// <summary>References that the patch added. Ones that were there already may dangle, and stay.</summary>
    public List<NewReference> NewReferences { get; } = [];

    /// <summary>References that the patch left out of a list.</summary>
    public List<(TypeModel Target, string Id)> DroppedReferences { get; } = [];

    /// <summary>Ids that stay in their lists although the patch leaves them out.</summary>
    public HashSet<string> PinnedReferences { get; } = [];

    /// <summary>Whether writing back a value that is only shown by fallback leaves the locale untranslated.</summary>
    public bool IgnoresFallbackValues { get; init; }

    /// <summary>The screen whose fields alone may be given. Null for a feature's own code, which is no screen.</summary>
    public Scope? Scope { get; init; }

    public Locale Locale => locale;

    /// <summary>The paths of the fields that the patch names.</summary>
    public HashSet<string> Given { get; } = [];

    /// <summary>Paths at which the patch may clear a value, but not give one.</summary>
    public HashSet<string> Ignored { get; } = [];

    public ContentItem Merge(TypeModel type, ContentItem? stored, JsonElement patch) =>
        MergeItem(type, stored, null, patch, "");

    /// <summary>Forgets what merging has found, so that the patch can be merged again.</summary>
    public void StartOver()
    {
        errors.Clear();
        Given.Clear();
        NewReferences.Clear();
        DroppedReferences.Clear();
    }

    /// <summary>A new entry or object that is given nothing.</summary>
    public static ContentItem Defaults(ContentModel model, TypeModel type, string? key = null) =>
        new PatchMerger(model, model.Locales.Default, Caller.System, new FieldErrors()).MergeItem(
            type,
            null,
            key,
            JsonElement.Parse("{}"),
            ""
        );

    private ContentItem MergeItem(TypeModel type, ContentItem? stored, string? key, JsonElement patch, string path)
    {
        var item = stored ?? ContentItem.Blank(type, key);
        if (patch.ValueKind != JsonValueKind.Object)
        {
            throw new ContentException(new FieldError(path, "type", "Expected an object."));
        }

        if (++_depth > Limits.ObjectDepth)
        {
            throw new ContentException(
                ErrorCode.Limit,
                $"Objects can nest at most {Limits.ObjectDepth} levels, and '{path}' is deeper."
            );
        }

        if (stored is null)
        {
            item = item.With(model.Locales.Default, Defaults(type, patch, path));
        }

        var changes = new List<(FieldModel, object?)>();
        foreach (var member in patch.EnumerateObject().Where(member => member.Name != RevisionJson.KeyMember))
        {
            var fieldPath = FieldPath.Join(path, member.Name);
            if (type.FindField(member.Name) is { Kind: not FieldKind.Reverse } field)
            {
                if (!caller.CanWrite(field))
                {
                    throw caller.Refusal($"write '{field.Name}' of {type.Name}");
                }

                if (Scope is { } scope && !field.IsIn(scope) && !_isDefaulting)
                {
                    Refuse(
                        fieldPath,
                        "scope",
                        $"{field.Label} cannot be {(scope == Platform.Scope.Add ? "given for a new entry" : "changed")}."
                    );
                    continue;
                }

                if (IsIgnored(field, member.Value, fieldPath))
                {
                    continue;
                }

                Given.Add(fieldPath);
                var own = item.GetOwn(field, locale);
                var value = MergeValue(field, own, member.Value, fieldPath);
                var isFallback =
                    IgnoresFallbackValues
                    && field.IsLocalized
                    && own is null
                    && StructuralComparisons.StructuralEqualityComparer.Equals(value, item.Get(field, locale));
                changes.Add((field, isFallback ? null : value));
            }
            else
            {
                errors.Add(fieldPath, "unknown", $"{type.Name} has no such field to write.");
            }
        }

        _depth--;
        return item.With(locale, changes);
    }

    private List<(FieldModel, object?)> Defaults(TypeModel type, JsonElement patch, string path)
    {
        var defaults = new List<(FieldModel, object?)>();
        foreach (var field in type.StoredFields.Where(field => field.MakeDefault is not null))
        {
            var fieldPath = FieldPath.Join(path, field.Name);
            if (!patch.TryGetProperty(field.Name, out var given) || IsIgnored(field, given, fieldPath))
            {
                var json = InstanceWriter.ToInput(model, field, field.MakeDefault!());
                var wasDefaulting = _isDefaulting;
                _isDefaulting = true;
                defaults.Add((field, MergeValue(field, null, json, fieldPath)));
                _isDefaulting = wasDefaulting;
            }
        }

        return defaults;
    }

    private bool IsIgnored(FieldModel field, JsonElement json, string path) =>
        Ignored.Contains(path)
        && json.ValueKind != JsonValueKind.Null
        && !(field.IsList && json.ValueKind == JsonValueKind.Array && json.GetArrayLength() == 0);

    private object? MergeValue(FieldModel field, object? stored, JsonElement json, string path)
    {
        if (field.IsList)
        {
            var before = (object[]?)stored ?? [];
            var items = json.ValueKind == JsonValueKind.Null ? [] : MergeList(field, before, json, path);
            items = field.Kind == FieldKind.Reference ? WithPinned(field, before, items) : items;
            return items.Length > 0 ? items : null;
        }

        if (json.ValueKind == JsonValueKind.Null)
        {
            return null;
        }

        if (field.Kind == FieldKind.Object)
        {
            return IsObject(json, path) ? MergeItem(field.Target, (ContentItem?)stored, null, json, path) : stored;
        }

        if (field.Kind == FieldKind.Blocks)
        {
            return IsObject(json, path) ? MergeSingleBlock(field, stored, json, path) ?? stored : stored;
        }

        if (field.IsPassword && json.ValueKind == JsonValueKind.True)
        {
            return stored;
        }

        // An emptied input means "no value", except in free text, where the empty string is a value like any other.
        var isFreeText =
            field is
            { Kind: FieldKind.Value, IsUnique: false, ValueType: LineFieldType or MultilineFieldType or JsonFieldType };
        // A blank translation of a required text would hide the fallback.
        var fallsBack = field is { IsLocalized: true, IsRequired: true } && locale.Index > 0;
        if (json.TryGetText(out var text) && (fallsBack ? text.IsWhiteSpace() : !isFreeText && text.Length == 0))
        {
            return null;
        }

        var value = ReadPlain(field, stored is null ? [] : [stored], json, path) ?? stored;
        return field.IsRequired && value is RichText rich && rich.IsBlank ? null : value;
    }

    private object[] WithPinned(FieldModel field, object[] before, object[] after)
    {
        var ids = after.ToList();
        foreach (var (index, id) in before.Cast<string>().Index().Where(stored => !after.Contains(stored.Item)))
        {
            DroppedReferences.Add((field.Target, id));
            if (PinnedReferences.Contains(id))
            {
                ids.Insert(Math.Min(index, ids.Count), id);
            }
        }

        return [.. ids];
    }

    private object[] MergeList(FieldModel field, object[] stored, JsonElement json, string path)
    {
        // As in GraphQL, a single value stands for a list of one.
        JsonElement[] elements = json.ValueKind == JsonValueKind.Array ? [.. json.EnumerateArray()] : [json];
        if (elements.Length > field.MostItems)
        {
            Refuse(path, "maxItems", $"Use at most {field.MostItems} items.");
            return stored;
        }

        var keys = new HashSet<string>();
        var items = new List<object>();
        foreach (var (index, element) in elements.Index())
        {
            var itemPath = FieldPath.Join(path, index);
            var item = field.Kind is FieldKind.Value or FieldKind.Reference
                ? ReadPlain(field, stored, element, itemPath)
                : MergeKeyed(field, stored, element, keys, itemPath, TranslatedKey(stored, index, elements));
            if (item is not null)
            {
                items.Add(item);
            }
        }

        // With an item refused, later ones would be reported at the wrong position.
        if (items.Count < elements.Length)
        {
            errors.MarkUnreadable(path);
            return stored;
        }

        return [.. items];
    }

    private object? ReadPlain(FieldModel field, object[] stored, JsonElement json, string path)
    {
        if (field.Kind == FieldKind.Reference)
        {
            var id = json.NumberText();
            if (id.Length == 0)
            {
                Refuse(path, "type", "Expected the id of an entry.");
                return null;
            }
            if (!stored.Contains(id))
            {
                NewReferences.Add(new NewReference(path, field, field.Target, id));
            }

            return id;
        }

        if (field.IsRichText)
        {
            return ReadRichText(json, path) is { } text ? Checked(field, text, stored, path) : null;
        }

        // A hash is how a password is stored, and not a way to set one.
        if (
            json.ValueKind != JsonValueKind.Null
            && field.ValueType.TryReadValue(json, out var value)
            && value is not Password { Text: null }
        )
        {
            return Checked(field, value, stored, path);
        }

        var isBrokenText = json.ValueKind == JsonValueKind.String && !json.TryGetText(out _);
        Refuse(
            path,
            "type",
            isBrokenText ? "Text cannot hold NUL or half of a surrogate pair." : $"Expected {field.ValueType.Expected}."
        );
        return null;
    }

    private RichText? ReadRichText(JsonElement json, string path)
    {
        try
        {
            return RichTextFieldType.ReadInput(json);
        }
        catch (FormatException error)
        {
            Refuse(path, "type", error.Message);
            return null;
        }
    }

    private object? Checked(FieldModel field, object value, object[] stored, string path)
    {
        if (ModelValues.FaultIn(model, value, stored) is { } fault)
        {
            Refuse(path, "invalid", fault);
            return null;
        }

        if (value is EntryRef entry && !stored.Contains(entry))
        {
            NewReferences.Add(new NewReference(path, field, model.Find(entry.Type)!, entry.Id));
        }

        return value;
    }

    private bool IsObject(JsonElement json, string path)
    {
        if (json.ValueKind != JsonValueKind.Object)
        {
            Refuse(path, "type", "Expected an object.");
        }

        return json.ValueKind == JsonValueKind.Object;
    }

    private void Refuse(string path, string code, string message)
    {
        errors.Add(path, code, message);
        errors.MarkUnreadable(path);
    }
}
