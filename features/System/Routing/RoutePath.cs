using System.Text;
using System.Text.RegularExpressions;

namespace Pages;

/// <summary>A path as its decoded steps. Case, encoding and a closing slash make no other path.</summary>
internal sealed partial class RoutePath
{
    public const int MaxLength = 500;
    public const string ParameterMark = "/:";

    private readonly string[] _steps;

    private RoutePath(string[] steps)
    {
        _steps = steps;
    }

    /// <summary>The form in which a page's path is stored.</summary>
    public string Text => "/" + string.Join('/', _steps.Select(step => IsParameter(step) ? step : Folded(step)));

    /// <summary>The same for all patterns that match the same paths.</summary>
    public string Shape => string.Join('/', _steps.Select(step => IsParameter(step) ? ":" : Folded(step)));

    /// <summary>Sorts first for the pattern that keeps to fixed steps for longest.</summary>
    public string Vagueness => string.Concat(_steps.Select(step => IsParameter(step) ? '1' : '0'));

    public bool HasParameters => _steps.Any(IsParameter);

    public static RoutePath Parse(string path)
    {
        var steps = path.Trim().Split('?', '#')[0].Split('/', StringSplitOptions.RemoveEmptyEntries);
        return new RoutePath([.. steps.Select(Uri.UnescapeDataString)]);
    }

    /// <summary>Why an editor's text cannot be a page's path, or null.</summary>
    public static string? FaultIn(string typed)
    {
        var steps = Parse(typed)._steps;
        var parameters = steps.Where(IsParameter).ToList();
        if (typed.Contains("://", StringComparison.Ordinal) || typed.AsSpan().ContainsAny('?', '#'))
        {
            return "Give only the path, such as /about.";
        }

        if (steps.Any(step => step is "." or ".." || step.Any(IsForbidden)))
        {
            return "A step of a path cannot be . or .., nor hold a space or any of / \\ ? # %.";
        }

        return parameters.Distinct().Count() == parameters.Count && parameters.TrueForAll(HasName)
            ? null
            : "Give each parameter a name of its own, of letters and digits, such as :slug.";

        static bool IsForbidden(char c) => char.IsWhiteSpace(c) || char.IsControl(c) || @"/\?#%".Contains(c);
        static bool HasName(string step) => step.Length > 1 && step[1..].All(char.IsAsciiLetterOrDigit);
    }

    /// <summary>The parameters with which this pattern gives a path. Null when it does not.</summary>
    public Dictionary<string, string>? Match(RoutePath path)
    {
        if (path._steps.Length != _steps.Length)
        {
            return null;
        }

        var parameters = new Dictionary<string, string>();
        foreach (var (mine, given) in _steps.Zip(path._steps))
        {
            if (IsParameter(mine))
            {
                parameters[mine[1..]] = given;
            }
            else if (Folded(mine) != Folded(given))
            {
                return null;
            }
        }

        return parameters;
    }

    /// <summary>
    /// The encoded path that has these parameters, found by name or else, since one may have been renamed, by position.
    /// Null when there are too few.
    /// </summary>
    public string? Fill(Dictionary<string, string> parameters)
    {
        var unnamed = new Queue<string>(
            parameters.Where(pair => !_steps.Contains(":" + pair.Key)).Select(pair => pair.Value)
        );
        var path = new StringBuilder();
        foreach (var step in _steps)
        {
            var text = step;
            if (IsParameter(step) && !parameters.TryGetValue(step[1..], out text) && !unnamed.TryDequeue(out text))
            {
                return null;
            }

            path.Append('/').Append(Uri.EscapeDataString(text));
        }

        return path.Length == 0 ? "/" : path.ToString();
    }

    private static bool IsParameter(string step) => step.StartsWith(':');

    private static string Folded(string step)
    {
        try
        {
            // Greek has another small sigma at the end of a word.
            var lower = step.Normalize(NormalizationForm.FormC).ToLowerInvariant().Replace('ς', 'σ');
            return FinalSigma().Replace(lower, "ς");
        }
        catch (ArgumentException)
        {
            // A few code points have no normal form.
            return step.ToLowerInvariant();
        }
    }

    [GeneratedRegex(@"σ\b")]
    private static partial Regex FinalSigma();
}
