using System.Globalization;
using System.Reflection;
using System.Resources;
using System.Text.RegularExpressions;

namespace Platform.Model;

/// <summary>The words of one form in one language. A nearer language wins; within one, the form's own feature does.</summary>
internal sealed partial class Texts
{
    private const string Ending = ".resources";

    private readonly List<ResourceSet> _sets = [];

    private Texts(IEnumerable<FeatureModel> features, CultureInfo culture)
    {
        Culture = culture;
        var sources = features
            .SelectMany(feature => feature.Assemblies)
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
        form.Form.Texts.GetOrAdd(
            culture,
            static (culture, form) =>
                new Texts(form.WithNestedTypes().SelectMany(type => type.ExtendedBy.Prepend(type.Owner)), culture),
            form
        );

    public static Texts Of(FeatureModel feature, CultureInfo culture) =>
        feature.Texts.GetOrAdd(culture, static (culture, feature) => new Texts([feature], culture), feature);

    /// <summary>Replaces each <c>{name}</c> that has a value.</summary>
    public static string Fill(string template, Func<string, string?> valueOf) =>
        Hole().Replace(template, hole => valueOf(hole.Groups[1].Value) ?? hole.Value);

    public string? Find(string key) => _sets.Select(set => set.GetString(key)).FirstOrDefault(text => text is not null);

    public string? Translate(string? keyOrText) => keyOrText is null ? null : Find(keyOrText) ?? keyOrText;

    /// <summary>A resource under the conventional key wins over what the code says, since only it can be translated.</summary>
    public string? Choose(string conventionalKey, string? keyOrText) => Find(conventionalKey) ?? Translate(keyOrText);

    public string LabelOf(FieldModel field) => Choose(field.ToString(), field.Look.Label) ?? field.InferredLabel;

    public string LabelOf(TypeModel type) => Choose(type.Name, type.Label)!;

    public string PluralLabelOf(TypeModel type) =>
        type.IsSingleton ? LabelOf(type) : Choose($"{type.Name}.$plural", type.PluralLabel)!;

    public string LabelOf(ActionModel action) => NameOf(action.Type, "actions", action.Name, action.Label);

    /// <summary>What an action, layout or widget is called. The platform has words for the names of its own.</summary>
    public string NameOf(TypeModel type, string group, string name, string? chosen) =>
        Choose($"{type.Name}.${group}.{name}", chosen)
        ?? Find($"{group}.{name}.label")
        ?? type.Naming.MemberLabel(type.Name, name);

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

    [GeneratedRegex(@"\{([A-Za-z0-9_]+)\}")]
    private static partial Regex Hole();
}
