using System.Globalization;

namespace Platform.Model;

internal sealed class Locale(CultureInfo culture, string code, int index)
{
    public string Code { get; } = code;

    public int Index { get; } = index;

    public CultureInfo Culture { get; } = culture;

    /// <summary>Where to look for a value: this locale, its parent languages, and last the default.</summary>
    public IReadOnlyList<Locale> Chain { get; set; } = [];

    public override string ToString() => Code;
}

/// <summary>The configured locales. The first is the default.</summary>
internal sealed class LocaleSet
{
    public LocaleSet(IEnumerable<string> codes, ModelProblems problems)
    {
        var locales = new List<Locale>();
        foreach (var code in codes.Distinct(StringComparer.OrdinalIgnoreCase))
        {
            try
            {
                var culture = CultureInfo.GetCultureInfo(code, predefinedOnly: true);
                locales.Add(new Locale(culture, culture.Name, locales.Count));
            }
            catch (CultureNotFoundException)
            {
                problems.Add(
                    $"Platform:Locales holds '{code}', which is no known locale.",
                    "Use a tag such as en or pt-BR."
                );
            }
        }

        All = locales.Count > 0 ? locales : [new Locale(CultureInfo.InvariantCulture, "en", 0)];
        foreach (var locale in All)
        {
            var parents = All.Where(other => locale.Code.StartsWith(other.Code + "-", StringComparison.Ordinal))
                .OrderByDescending(other => other.Code.Length);
            locale.Chain = [.. parents.Prepend(locale).Append(Default).Distinct()];
        }
    }

    public IReadOnlyList<Locale> All { get; }

    public Locale Default => All[0];

    public Locale? Find(string code) =>
        All.FirstOrDefault(l => l.Code.Equals(code, StringComparison.OrdinalIgnoreCase));

    /// <summary>The locale that a caller asked for, or the default when they named none.</summary>
    public Locale Resolve(string? code)
    {
        if (code is null)
        {
            return Default;
        }

        return Find(code)
            ?? throw new ContentException(
                new FieldError("locale", "unknown", $"Unknown locale '{code}'. Use one of {string.Join(", ", All)}.")
            );
    }

    /// <summary>The locales in which entries of a type can differ.</summary>
    public IReadOnlyList<Locale> Of(TypeModel type) => type.IsLocalized ? All : [Default];
}
