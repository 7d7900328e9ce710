using System.Globalization;

namespace Platform.Content;

/// <summary>Gathers what is wrong with a save, so that the editor sees it all at once.</summary>
internal sealed class FieldErrors
{
    private const int MostReported = 200;
    private const int MostGathered = 10_000;
    private const int QuotedLength = 80;

    /// <summary>These are found where no language is at hand, and are worded for developers.</summary>
    private static readonly string[] WordedLater = ["type", "unique", "reference", "cycle"];

    private readonly OrderedDictionary<string, List<FieldError>> _byPath = [];
    private readonly HashSet<string> _unreadable = [];
    private int _count;

    /// <summary>Whether nothing refuses the save. There may be warnings.</summary>
    public bool IsEmpty => _count == 0;

    private IEnumerable<FieldError> All => _byPath.Values.SelectMany(errors => errors);

    /// <summary>A caller's text, cut short for use in a message.</summary>
    public static string Quote(string text) =>
        text.Length <= QuotedLength ? text : string.Concat(text.EnumerateRunes().Take(QuotedLength)) + "…";

    public bool Has(string path) =>
        _byPath.TryGetValue(path, out var errors) && errors.Exists(error => !error.IsWarning);

    /// <summary>Whether what was given for it could not be taken in, so that its checks would judge something else.</summary>
    public bool IsUnreadable(string path) => _unreadable.Contains(path);

    public void MarkUnreadable(string path) => _unreadable.Add(path);

    public void Add(string path, string code, string message) => Add(new FieldError(path, code, message));

    /// <summary>A field has each code once, and an error takes the place of a warning.</summary>
    public void Add(FieldError error)
    {
        _byPath.TryAdd(error.Path, []);
        var others = _byPath[error.Path];
        var same = others.Find(other => (other.Code, other.Locale) == (error.Code, error.Locale));
        if (same is not null && (error.IsWarning || !same.IsWarning))
        {
            return;
        }

        others.Remove(same!);
        others.Add(error);
        if (!error.IsWarning && ++_count == MostGathered)
        {
            ThrowIfAny();
        }
    }

    public void Clear()
    {
        _byPath.Clear();
        _unreadable.Clear();
        _count = 0;
    }

    /// <summary>Errors come before warnings, so that the limit drops those first.</summary>
    public List<FieldError> Reported(Texts? texts, Func<FieldError, bool> isWanted) =>
        [
            .. All.Where(isWanted)
                .OrderBy(error => error.IsWarning)
                .Take(MostReported)
                .Select(error => Translate(error, texts)),
        ];

    public ContentException ToException(Texts? texts = null) => new(Reported(texts, error => !error.IsWarning));

    public void ThrowIfAny(Texts? texts = null)
    {
        if (!IsEmpty)
        {
            throw ToException(texts);
        }
    }

    private static FieldError Translate(FieldError error, Texts? texts) =>
        texts is not null && !IsEnglish(texts.Culture) && WordedLater.Contains(error.Code) && error.Check is null
            ? error with
            {
                Message = texts.FindMessage(error.Code)!,
            }
            : error;

    private static bool IsEnglish(CultureInfo culture) =>
        culture.Name.Length == 0 || culture.TwoLetterISOLanguageName == "en";
}
