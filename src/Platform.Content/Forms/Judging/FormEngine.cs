using System.Globalization;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Platform.Content;

/// <summary>Starts each use of a form.</summary>
internal sealed record FormEngine(
    ContentModel Model,
    IServiceScopeFactory Scopes,
    TimeProvider Clock,
    ILogger<FormEngine> Logger
)
{
    /// <summary>The language of an entry's errors, like that of every other refusal.</summary>
    public const string ApiLanguage = "en";

    public FormUse Begin(FormOccasion occasion) =>
        new(this, occasion, Texts.Of(occasion.Type, CultureOf(occasion.Language)));

    /// <summary>A form can speak a language in which no content is kept.</summary>
    private CultureInfo CultureOf(string? language)
    {
        try
        {
            return language is null
                ? Model.Locales.Default.Culture
                : CultureInfo.GetCultureInfo(WithoutVariants(language), predefinedOnly: true);
        }
        catch (CultureNotFoundException)
        {
            var message = $"Unknown locale '{FieldErrors.Quote(language!)}'. Use a tag such as en or pt-BR.";
            throw new ContentException(new FieldError("locale", "unknown", message));
        }
    }

    // Each culture is kept for good, and there is no end to private tags.
    private static string WithoutVariants(string language) =>
        Known.Value.Contains(language) ? language : language.Split('-')[0];

    private static Lazy<HashSet<string>> Known { get; } =
        new(() =>
            CultureInfo
                .GetCultures(CultureTypes.AllCultures)
                .Select(culture => culture.Name)
                .ToHashSet(StringComparer.OrdinalIgnoreCase)
        );
}
