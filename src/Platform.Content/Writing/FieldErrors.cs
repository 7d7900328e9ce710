namespace Platform.Content;

/// <summary>Gathers what is wrong with a save, one error for each path, so that the editor sees it all at once.</summary>
internal sealed class FieldErrors
{
    private const int Most = 200;
    private const int QuotedLength = 80;

    private readonly List<FieldError> _errors = [];

    public bool IsEmpty => _errors.Count == 0;

    public static string Join(string path, object step) => path.Length == 0 ? $"{step}" : $"{path}.{step}";

    /// <summary>A caller's text, cut short for use in a message.</summary>
    public static string Quote(string text) =>
        text.Length <= QuotedLength ? text : string.Concat(text.EnumerateRunes().Take(QuotedLength)) + "…";

    public void Add(string path, string code, string message)
    {
        if (_errors.Count < Most && !_errors.Exists(error => error.Path == path))
        {
            _errors.Add(new FieldError(path, code, message));
        }
    }

    public void ThrowIfAny()
    {
        if (_errors.Count > 0)
        {
            throw new ContentException(_errors);
        }
    }
}
