using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Platform.Fields;

namespace Platform.Content;

/// <summary>A position as opaque text. It holds values, so it still works after its entry changed or went.</summary>
internal static class Cursor
{
    public static string Write(EntryQuery query, StoredEntry entry)
    {
        object?[] parts = [OrderMark(query), entry.Id, .. entry.SortValues];
        return Base64Url.EncodeToString(JsonSerializer.SerializeToUtf8Bytes(parts));
    }

    public static Position Read(EntryQuery query, string cursor)
    {
        if (Parts(cursor) is not [var mark, var idPart, .. var values] || !idPart.TryGetText(out var id))
        {
            throw Malformed();
        }

        if (!mark.TryGetText(out var markText) || markText != OrderMark(query) || values.Length != KeysOf(query).Count)
        {
            throw Refusal("This cursor belongs to another list or another order. Start again from the first page.");
        }

        return new Position(id, [.. values.Zip(KeysOf(query), ReadValue)]);
    }

    /// <summary>A driver's cursor holds one number, its offset, whatever the order.</summary>
    private static IReadOnlyList<SortKey> KeysOf(EntryQuery query) =>
        query.View.Type.Driver is null ? query.EffectiveOrder : [new SortKey(MetaFields.Rank, Descending: false)];

    private static JsonElement[]? Parts(string cursor)
    {
        try
        {
            return JsonSerializer.Deserialize<JsonElement[]>(Base64Url.DecodeFromChars(cursor));
        }
        catch (Exception error) when (error is FormatException or JsonException)
        {
            return null;
        }
    }

    private static object? ReadValue(JsonElement json, SortKey key)
    {
        var isNumber = key.Field.ValueType.Keys == KeyKind.Number;
        return json.ValueKind switch
        {
            JsonValueKind.Null => null,
            JsonValueKind.Number when isNumber && json.TryGetInt64(out var number) => number,
            JsonValueKind.String when !isNumber && json.TryGetText(out var text) => text,
            _ => throw Malformed(),
        };
    }

    private static string OrderMark(EntryQuery query)
    {
        var order = string.Join(',', query.EffectiveOrder.Select(key => $"{key.Through}/{key.Field}:{key.Descending}"));
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes($"{query.View.Type}/{query.View.Locale}/{order}"));
        return Convert.ToHexStringLower(hash, 0, 3);
    }

    private static ContentException Malformed() => Refusal("This is not a cursor. Pass one that an earlier page gave.");

    private static ContentException Refusal(string message) => new(new FieldError("after", "cursor", message));
}
