using System.Globalization;
using System.Text.RegularExpressions;

namespace Platform.Checks;

/// <summary>The formats of text. Their patterns name ASCII and white space one by one, so that JavaScript reads them alike.</summary>
internal static partial class TextFormats
{
    private const string Space = @"\x00-\x20\x7F-\xA0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u3000\uFEFF";

    /// <summary>Any character beyond ASCII that is neither white space nor a control.</summary>
    private const string Foreign = $@"[^\x00-\x7F{Space}]";

    private const string Atom = $"(?:[A-Za-z0-9!#$%&'*+/=?^_`{{|}}~-]|{Foreign})+";
    private const string Label = $"(?!-)(?:[A-Za-z0-9-]|{Foreign})+(?<!-)";
    private const string Octet = "(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])";
    private const string Plain = "[A-Za-z0-9._~!$&'()*+,;=-]|%[0-9A-Fa-f]{2}";
    private const string Clock = "T(?:[0-9]+H(?:[0-9]+M(?:[0-9]+S)?)?|[0-9]+M(?:[0-9]+S)?|[0-9]+S)";
    private const string Calendar = "(?:[0-9]+Y(?:[0-9]+M(?:[0-9]+D)?)?|[0-9]+M(?:[0-9]+D)?|[0-9]+D)";

    private const int LongestEmail = 254;
    private const int MinutesPerDay = 24 * 60;

    public static bool Accepts(string format, string text) =>
        format switch
        {
            "email" => IsEmail(text),
            "phone" => Phone().IsMatch(text) && text.Count(char.IsAsciiDigit) is >= 3 and <= 20,
            "url" => HasValidAddress(Url().Match(text)),
            "uri" => HasValidAddress(Uri().Match(text)),
            "uuid" => Uuid().IsMatch(text),
            "hostname" => HostNames.IsValid(text),
            "ipv4" => Ipv4().IsMatch(text),
            "ipv6" => IsIpv6(text),
            "date" => IsDate(text),
            "time" => IsTime(text),
            "date-time" => text.Length > 10 && text[10] is 'T' or 't' && IsDate(text[..10]) && IsTime(text[11..]),
            "duration" => Duration().IsMatch(text),
            // Lenient, so that addresses brought from another system keep working.
            "slug" => text is not ("." or "..") && Slug().IsMatch(text),
            _ => throw new NotSupportedException($"There is no format '{format}'."),
        };

    private static bool IsEmail(string text) => text.Length <= LongestEmail && HasValidAddress(Email().Match(text));

    private static bool HasValidAddress(Match match) =>
        match.Success && (match.Groups["ipv6"] is not { Success: true } address || IsIpv6(address.Value));

    private static bool IsIpv6(string text)
    {
        // A closing IPv4 address stands for two groups.
        var tail = text.LastIndexOf(':') + 1;
        var halves = (Ipv4().IsMatch(text[tail..]) ? text[..tail] + "0:0" : text).Split("::");
        var groups = halves.Where(half => half.Length > 0).SelectMany(half => half.Split(':')).ToList();
        return groups.TrueForAll(group => group.Length is >= 1 and <= 4 && group.All(char.IsAsciiHexDigit))
            && (halves.Length == 1 ? groups.Count == 8 : halves.Length == 2 && groups.Count < 8);
    }

    private static bool IsDate(string text)
    {
        if (Date().Match(text) is not { Success: true } match)
        {
            return false;
        }

        // The calendar repeats every 400 years, and .NET has no year 0.
        var days = DateTime.DaysInMonth(400 + (Number(match, 1) % 400), Number(match, 2));
        return Number(match, 3) >= 1 && Number(match, 3) <= days;
    }

    /// <summary>A leap second can only end the last minute of a day in UTC.</summary>
    private static bool IsTime(string text)
    {
        var match = Time().Match(text);
        if (!match.Success || Number(match, 3) < 60)
        {
            return match.Success;
        }

        var offset = (match.Groups[4].Value == "-" ? -1 : 1) * ((Number(match, 5) * 60) + Number(match, 6));
        var minute = (Number(match, 1) * 60) + Number(match, 2) - offset;
        return (minute + MinutesPerDay) % MinutesPerDay == MinutesPerDay - 1;
    }

    private static int Number(Match match, int group) =>
        match.Groups[group].Success ? int.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture) : 0;

    [GeneratedRegex(
        $$"""^(?:{{Atom}}(?:\.{{Atom}})*|"(?:[ !#-\[\]-~]|\\[ -~])*")@(?:{{Label}}(?:\.{{Label}})+|\[(?:{{Octet}}(?:\.{{Octet}}){3}|IPv6:(?<ipv6>[^\]]+))\])\z"""
    )]
    private static partial Regex Email();

    [GeneratedRegex(@"^\+?[0-9 ()./-]+\z")]
    private static partial Regex Phone();

    [GeneratedRegex(
        $@"^[Hh][Tt][Tt][Pp][Ss]?://(?:[^{Space}/\\?#@]*@)?(?:\[(?<ipv6>[^\]]+)\]|(?:[A-Za-z0-9._~-]|{Foreign})+)(?::[0-9]{{1,5}})?(?:[/?#][^{Space}]*)?\z"
    )]
    private static partial Regex Url();

    [GeneratedRegex(
        $@"^[A-Za-z][A-Za-z0-9+.-]*:(?://(?:(?:{Plain}|:)*@)?(?:\[(?<ipv6>[^\]]+)\]|(?:{Plain})*)(?::[0-9]*)?(?:/(?:{Plain}|[:@/])*)?|(?!//)(?:{Plain}|[:@/])*)(?:\?(?:{Plain}|[:@/?])*)?(?:#(?:{Plain}|[:@/?])*)?\z"
    )]
    private static partial Regex Uri();

    [GeneratedRegex(@"^[0-9A-Fa-f]{8}(?:-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}\z")]
    private static partial Regex Uuid();

    [GeneratedRegex($@"^{Octet}(?:\.{Octet}){{3}}\z")]
    private static partial Regex Ipv4();

    [GeneratedRegex(@"^([0-9]{4})-(0[1-9]|1[0-2])-([0-9]{2})\z")]
    private static partial Regex Date();

    [GeneratedRegex(
        @"^([01][0-9]|2[0-3]):([0-5][0-9]):([0-5][0-9]|60)(?:\.[0-9]+)?(?:[Zz]|([+-])([01][0-9]|2[0-3]):([0-5][0-9]))\z"
    )]
    private static partial Regex Time();

    [GeneratedRegex($@"^P(?:{Calendar}(?:{Clock})?|{Clock}|[0-9]+W)\z")]
    private static partial Regex Duration();

    [GeneratedRegex($@"^[^{Space}/\\?#]+\z")]
    private static partial Regex Slug();
}
