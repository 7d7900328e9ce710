using System.Globalization;
using System.Reflection;
using System.Resources;

namespace Platform.Model;

/// <summary>The words of one form in one language. A nearer language wins; within one, the form's own feature does.</summary>
internal sealed class Texts
{
    private const string Ending = ".resources";

    private readonly List<ResourceSet> _sets = [];

    private Texts(TypeModel form, CultureInfo culture)
    {
        Culture = culture;
        var sources = form.WithNestedTypes()
            .SelectMany(type => type.ExtendedBy.Prepend(type.Owner))
            .SelectMany(feature => feature.Classes.Prepend(feature.Instance.GetType()))
            .Select(type => type.Assembly)
            .Distinct()
            .OrderBy(assembly => assembly == typeof(Texts).Assembly)
            .Union([typeof(Texts).Assembly])
            .SelectMany(ResourcesIn)
            .ToList();
        foreach (var language in WithParents(culture))
        {
            var sets = sources.Select(source => source.GetResourceSet(language, true, tryParents: false));
            _sets.AddRange(sets.OfType<ResourceSet>());
        }
    }

    public CultureInfo Culture { get; }

    public static Texts Of(TypeModel form, CultureInfo culture) =>
        form.Form.Texts.GetOrAdd(culture, static (culture, form) => new Texts(form, culture), form);

    public string? Find(string key) => _sets.Select(set => set.GetString(key)).FirstOrDefault(text => text is not null);

    public string? Translate(string? keyOrText) => keyOrText is null ? null : Find(keyOrText) ?? keyOrText;

    /// <summary>A resource under the conventional key wins over what the code says, since only it can be translated.</summary>
    public string? Choose(string conventionalKey, string? keyOrText) => Find(conventionalKey) ?? Translate(keyOrText);

    public string LabelOf(FieldModel field) => Choose(field.ToString(), field.Look.Label) ?? Naming.Label(field.Name);

    public string? FindMessage(string key) => Find($"errors.{key}") ?? Find(key);

    /// <summary>The template for a message that was chosen, or else for a key that may have none.</summary>
    public string Template(string? chosen, string key) =>
        chosen is null ? FindMessage(key) ?? FindMessage("invalid")! : FindMessage(chosen) ?? chosen;

    private static IEnumerable<CultureInfo> WithParents(CultureInfo culture) =>
        culture.Name.Length == 0 ? [culture] : WithParents(culture.Parent).Prepend(culture);

    private static IEnumerable<ResourceManager> ResourcesIn(Assembly assembly) =>
        assembly
            .GetManifestResourceNames()
            .Where(name => $".{name}".EndsWith($".Texts{Ending}", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .Select(name => new ResourceManager(name[..^Ending.Length], assembly));
}
