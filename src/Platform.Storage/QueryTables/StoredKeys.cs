using System.Security.Cryptography;
using System.Text;

namespace Platform.Storage;

/// <summary>Turns values into what the query tables hold: longs, and strings that are compared byte by byte.</summary>
internal static class StoredKeys
{
    // Both keep a key within what an index of PostgreSQL can hold.
    private const int KeptLength = 160;
    private const int SortKeyBytes = 640;

    public static object Exact(FieldModel field, object value)
    {
        // A driver's id is any text. Only equality is asked of it, so a digest lets it share the columns of our own.
        // So does the id of an entry that a plain value mentions, which may be of any type.
        if (field is { Kind: FieldKind.Reference, Target.Driver: not null } or { MentionsEntries: true })
        {
            return BitConverter.ToInt64(SHA256.HashData(Encoding.UTF8.GetBytes((string)value))) & long.MaxValue;
        }

        if (field.Kind == FieldKind.Reference || field == MetaFields.Id)
        {
            return EntryIds.Parse((string)value);
        }

        var key = field.ValueType.KeyOf(value);
        if (key.Text is not { } text)
        {
            return key.Number;
        }

        // A digest stands in for the rest of a long text, which no index could hold.
        return text.Length <= KeptLength
            ? text
            : Start(text) + Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
    }

    public static object Order(FieldModel field, object value, Locale locale)
    {
        if (!field.IsText)
        {
            return Exact(field, value);
        }

        // One character for each byte, and none of them NUL, so the key is ordinary text that keeps its order.
        var bytes = locale.Culture.CompareInfo.GetSortKey(Start(field.ValueType.KeyOf(value).Text!)).KeyData;
        return string.Create(Math.Min(bytes.Length, SortKeyBytes), bytes, static (text, source) =>
        {
            for (var index = 0; index < text.Length; index++)
            {
                text[index] = (char)(source[index] + 1);
            }
        });
    }

    public static string Folded(FieldModel field, object value) => field.ValueType.KeyOf(value).Text!.Folded();

    private static string Start(string text)
    {
        if (text.Length <= KeptLength)
        {
            return text;
        }

        return text[..(char.IsHighSurrogate(text[KeptLength - 1]) ? KeptLength + 1 : KeptLength)];
    }
}
