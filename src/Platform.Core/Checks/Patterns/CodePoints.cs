using System.Globalization;

namespace Platform.Checks;

/// <summary>A set of code points, as sorted ranges that do not touch.</summary>
internal sealed class CodePoints
{
    public const int Last = 0x10FFFF;

    public static readonly CodePoints Digit = Between('0', '9');
    public static readonly CodePoints Word = new([('0', '9'), ('A', 'Z'), ('_', '_'), ('a', 'z')]);
    public static readonly CodePoints LineEnd = new([('\n', '\n'), ('\r', '\r'), (0x2028, 0x2029)]);

    public static readonly CodePoints Space = new([
        ('\t', '\r'),
        (0x2000, 0x200A),
        .. " \u00A0\u1680\u2028\u2029\u202F\u205F\u3000\uFEFF".Select(space => ((int)space, (int)space)),
    ]);

    /// <summary>Unicode's short names, in the order of <see cref="UnicodeCategory"/>.</summary>
    private static readonly string[] Categories =
        "Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Zs Zl Zp Cc Cf Cs Co Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Cn".Split(' ');

    private static readonly Dictionary<string, string> LongNames = new()
    {
        ["Letter"] = "L",
        ["Uppercase_Letter"] = "Lu",
        ["Lowercase_Letter"] = "Ll",
        ["Mark"] = "M",
        ["Number"] = "N",
        ["Decimal_Number"] = "Nd",
        ["digit"] = "Nd",
        ["Punctuation"] = "P",
        ["Symbol"] = "S",
        ["Currency_Symbol"] = "Sc",
        ["Separator"] = "Z",
        ["Control"] = "Cc",
    };

    private static readonly Lazy<List<(int From, int To, string Category)>> Runs = new(ScanCategories);

    private readonly List<(int From, int To)> _ranges = [];

    public CodePoints(IEnumerable<(int From, int To)> ranges)
    {
        foreach (var (from, to) in ranges.Order())
        {
            if (_ranges is [.., var last] && from <= last.To + 1)
            {
                _ranges[^1] = (last.From, Math.Max(last.To, to));
            }
            else
            {
                _ranges.Add((from, to));
            }
        }
    }

    public IReadOnlyList<(int From, int To)> Ranges => _ranges;

    /// <summary>Its only member, if it has just one.</summary>
    public int? Only => _ranges is [var (from, to)] && from == to ? from : null;

    public static CodePoints Between(int from, int to) => new([(from, to)]);

    public static CodePoints Of(int codePoint) => Between(codePoint, codePoint);

    /// <summary>Null for a name that is not a general category.</summary>
    public static CodePoints? OfCategory(string name)
    {
        var prefix = LongNames.GetValueOrDefault(name, name);
        var runs = Runs.Value.FindAll(run => run.Category == prefix || run.Category[..1] == prefix);
        return runs.Count > 0 ? new CodePoints(runs.Select(run => (run.From, run.To))) : null;
    }

    public bool Contains(int codePoint) => _ranges.Exists(range => range.From <= codePoint && codePoint <= range.To);

    public CodePoints Complement()
    {
        var starts = _ranges.Select(range => range.To + 1).Prepend(0);
        var ends = _ranges.Select(range => range.From - 1).Append(Last);
        return new CodePoints(starts.Zip(ends).Where(gap => gap.First <= gap.Second));
    }

    private static List<(int From, int To, string Category)> ScanCategories()
    {
        var runs = new List<(int, int, string)>();
        var start = 0;
        for (var next = 1; next <= Last + 1; next++)
        {
            var category = CharUnicodeInfo.GetUnicodeCategory(start);
            if (next > Last || CharUnicodeInfo.GetUnicodeCategory(next) != category)
            {
                runs.Add((start, next - 1, Categories[(int)category]));
                start = next;
            }
        }

        return runs;
    }
}
