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
    /// <summary>The language of every refusal, and of labels and fields' errors unless the caller chooses another.</summary>
    public const string ApiLanguage = "en";

    public FormUse Begin(FormOccasion occasion) =>
        new(this, occasion, Texts.Of(occasion.Type, CultureOf(occasion.Language)));

    public static bool IsLanguage(string tag) => tag.Length > 0 && Known.Value.Contains(tag);

    public Texts TextsFor(TypeModel type, Caller caller) => Texts.Of(type, CultureOf(caller.Language));

    /// <summary>A form can speak a language in which no content is kept.</summary>
    public CultureInfo CultureOf(string? language)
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
