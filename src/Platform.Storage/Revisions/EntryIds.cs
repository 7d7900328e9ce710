namespace Platform.Storage;

/// <summary>
/// Ids are 63-bit numbers that rise with time, so new rows land at the end of each index and "newest first" needs no
/// index of its own. Outside the store they are 13 characters.
/// </summary>
internal sealed class EntryIds(TimeProvider clock)
{
    private const string Digits = "0123456789abcdefghjkmnpqrstvwxyz";
    private const int Length = 13;
    private const int RandomBits = 21;
    private const long NoEntry = -1;
    private static readonly DateTimeOffset Epoch = new(2020, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private long _last;

    public static string Format(long id) => string.Create(Length, id, static (text, rest) =>
        {
            for (var index = Length - 1; index >= 0; index--)
            {
                text[index] = Digits[(int)(rest & 31)];
                rest >>= 5;
            }
        });

    /// <summary>Text that is not an id gives a number that no entry has.</summary>
    public static long Parse(string text)
    {
        if (text.Length != Length || text[0] > '7')
        {
            return NoEntry;
        }

        long id = 0;
        foreach (var character in text)
        {
            var digit = Digits.IndexOf(character);
            if (digit < 0)
            {
                return NoEntry;
            }

            id = (id << 5) + digit;
        }

        return id;
    }

    /// <summary>Only the writer calls this. It passes the greatest id stored, which a process with a faster clock may have made.</summary>
    public long Next(long greatestStored)
    {
        var milliseconds = (long)(clock.GetUtcNow() - Epoch).TotalMilliseconds;
        var fromClock = (milliseconds << RandomBits) + Random.Shared.Next(1 << RandomBits);
        return _last = Math.Max(fromClock, Math.Max(_last, greatestStored) + Random.Shared.Next(1, 1 << 10));
    }
}
