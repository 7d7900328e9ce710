using System.Security.Cryptography;
using System.Text.Json;
using Platform.Fields;

namespace Platform.Content;

// Which stored item a given one merges with, and which type a block has.
internal sealed partial class PatchMerger
{
    private const int KeyLength = 64;

    /// <summary>The layout field that is being merged. A layout within a layout must suit the same type.</summary>
    private FieldModel? _layoutField;

    private object? MergeSingleBlock(FieldModel field, object? stored, JsonElement json, string path)
    {
        var outer = _layoutField;
        _layoutField = field.IsOwnLayout ? field : outer;
        var block = MergeBlock(field, stored, key: null, json, path);
        _layoutField = outer;
        return block;
    }

    /// <summary>C# cannot give a new instance a key, so in a translation one stands for the stored item in its place.</summary>
    private string? TranslatedKey(object[] stored, int position, JsonElement[] given) =>
        Scope is null
        && locale.Index > 0
        && stored.ElementAtOrDefault(position) is ContentItem { Key: var key }
        && !Array.Exists(given, other => other.TextAt(RevisionJson.KeyMember) == key)
            ? key
            : null;

    private object? MergeKeyed(
        FieldModel field,
        object[] stored,
        JsonElement json,
        HashSet<string> keys,
        string path,
        string? impliedKey
    )
    {
        if (!IsObject(json, path))
        {
            return null;
        }

        if (ReadKey(json, impliedKey) is not { } key || !keys.Add(key))
        {
            errors.Add(
                path,
                "key",
                $"A _key is 1 to {KeyLength} letters, digits, hyphens or underscores, and is used once in its list."
            );
            return null;
        }

        var before = Array.Find(stored, item =>
            key == (item is ContentItem known ? known.Key : ((UnknownBlock)item).Key)
        );
        return field.Kind == FieldKind.Blocks
            ? MergeBlock(field, before, key, json, path)
            : MergeItem(field.Target, (ContentItem?)before, key, json, path);
    }

    private object? MergeBlock(FieldModel field, object? before, string? key, JsonElement json, string path)
    {
        var given = json.EnumerateObject()
            .Where(member => member.Name != RevisionJson.KeyMember && member.Value.ValueKind != JsonValueKind.Null)
            .ToList();
        if (given.Count == 0 && before is not null)
        {
            return before;
        }

        var types =
            field.Family is { IsLayouts: true } && _layoutField is not null
                ? _layoutField.BlockTypes
                : field.BlockTypes;
        if (given is not [var only] || types.Find(block => Naming.Member(block.Name) == only.Name) is not { } type)
        {
            var allowed = string.Join(", ", types.Select(block => Naming.Member(block.Name)));
            errors.Add(path, "block", $"Give exactly one of {allowed}, or only the _key of a block that is stored.");
            return null;
        }

        var sameBlock = before is ContentItem item && item.Type == type ? item : null;
        return IsObject(only.Value, path) ? MergeItem(type, sameBlock, key, only.Value, path) : null;
    }

    private static string? ReadKey(JsonElement json, string? implied)
    {
        if (!json.TryGetProperty(RevisionJson.KeyMember, out var member) || member.ValueKind == JsonValueKind.Null)
        {
            return implied ?? RandomNumberGenerator.GetHexString(12, lowercase: true);
        }

        return
            member.TryGetText(out var key)
            && key.Length is > 0 and <= KeyLength
            && key.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '_')
            ? key
            : null;
    }
}
