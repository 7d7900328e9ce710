using System.Globalization;

namespace Platform.Model;

/// <summary>A locale, and the way in which values are looked up for it.</summary>
internal sealed class Locale(CultureInfo culture, string code, int index)
{
    public string Code { get; } = code;

    /// <summary>Where its values are among a field's translations.</summary>
    public int Index { get; } = index;

    /// <summary>Tells it apart from <see cref="WithoutFallback"/>, which has the same index.</summary>
    public int Number { get; init; } = index;

    public string Name => Culture.Name.Length > 0 ? Culture.EnglishName : "English";

    public CultureInfo Culture { get; } = culture;

    /// <summary>Where to look for a value, this locale first.</summary>
    public IReadOnlyList<Locale> Chain { get; set; } = [];

    public Locale WithoutFallback
    {
        get => field ?? this;
        set;
    }

    public override string ToString() => Code;
}

/// <summary>The codes of the locales, default first, and for some of them the locales to fall back on.</summary>
internal sealed record LocaleSettings(IReadOnlyList<string> Codes, IReadOnlyDictionary<string, string[]> Fallbacks);

/// <summary>The configured locales. The first is the default.</summary>
internal sealed class LocaleSet
{
    private readonly Locale[] _defaultOnly;
    private readonly Locale[] _lookups;

    public LocaleSet(LocaleSettings settings, ModelProblems problems)
    {
        var locales = Read(settings.Codes, problems);
        All = locales.Count > 0 ? locales : [new Locale(CultureInfo.InvariantCulture, "en", 0)];
        foreach (
            var code in settings
                .Fallbacks.SelectMany(chain => chain.Value.Append(chain.Key))
                .Where(code => Find(code) is null)
        )
        {
            problems.Add(
                $"Platform:LocaleFallbacks names '{code}', which is not among Platform:Locales.",
                "Add it there."
            );
        }

        foreach (var locale in All)
        {
            locale.Chain = [.. Nearest(locale, settings).Union(Nearest(Default, settings))];
            if (locale.Chain.Count > 1)
            {
                locale.WithoutFallback = new Locale(locale.Culture, locale.Code, locale.Index)
                {
                    Number = All.Count + locale.Index,
                    Chain = [locale],
                };
            }
        }

        _defaultOnly = [Default];
        _lookups = [.. All.Union(All.Select(locale => locale.WithoutFallback))];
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

    /// <summary>The locales for which a field holds a value.</summary>
    public IReadOnlyList<Locale> Of(FieldModel field) => field.IsLocalized ? All : _defaultOnly;

    /// <summary>Every way in which entries of a type can look: each locale, with fallback and without.</summary>
    public IReadOnlyList<Locale> Of(TypeModel type) => type.IsLocalized ? _lookups : _defaultOnly;

    private static List<Locale> Read(IEnumerable<string> codes, ModelProblems problems)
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

        return locales;
    }

    /// <summary>A locale, the fallbacks that were configured for it, and its parent languages.</summary>
    private IEnumerable<Locale> Nearest(Locale locale, LocaleSettings settings)
    {
        var configured = settings
            .Fallbacks.Where(chain => Find(chain.Key) == locale)
            .SelectMany(chain => chain.Value)
            .Select(Find);
        var parents = All.Where(other => locale.Code.StartsWith(other.Code + "-", StringComparison.Ordinal))
            .OrderByDescending(other => other.Code.Length);
        return configured.OfType<Locale>().Concat(parents).Prepend(locale);
    }
}
