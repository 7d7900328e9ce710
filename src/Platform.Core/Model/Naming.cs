using System.Text.RegularExpressions;
using Humanizer;

namespace Platform.Model;

/// <summary>Infers labels, plurals, paths and API names. Nothing here depends on the current culture.</summary>
internal static partial class Naming
{
    public static bool IsTypeName(string name) => TypeName().IsMatch(name);

    public static bool IsFeatureName(string name) => FeatureName().IsMatch(name);

    public static bool IsFieldName(string name) => FieldName().IsMatch(name);

    /// <summary><c>SkuId</c> gives <c>skuId</c>, and <c>URLPath</c> gives <c>urlPath</c>.</summary>
    public static string Camel(string name) => System.Text.Json.JsonNamingPolicy.CamelCase.ConvertName(name);

    /// <summary>
    /// <c>shop.line-item</c> gives <c>ShopLineItem</c>. Even a name that has been reported as invalid gives a usable one,
    /// so that checking can go on.
    /// </summary>
    public static string Pascal(string name)
    {
        var joined = string.Concat(NotInIdentifier().Split(name).Select(Capitalise));
        return joined is [>= 'A' and <= 'Z', ..] ? joined : "X" + joined;
    }

    /// <summary><c>shop.line-item</c> gives <c>shopLineItem</c>.</summary>
    public static string Member(string typeName) => Camel(Pascal(typeName));

    /// <summary><c>VeryLoud</c> gives <c>VERY_LOUD</c>.</summary>
    public static string Constant(string name) => string.Join('_', Words(name)).ToUpperInvariant();

    /// <summary><c>publishedOn</c> gives <c>Published on</c>.</summary>
    public static string Label(string name) => Capitalise(string.Join(' ', Words(name)).ToLowerInvariant());

    /// <summary>Changes only the last word, so that <c>shopPerson</c> gives <c>shopPeople</c>.</summary>
    public static string Plural(string singular)
    {
        var word = LastWord().Match(singular);
        return word.Success ? singular[..word.Index] + word.Value.Pluralize() : singular + "s";
    }

    public static string LastPart(string typeName) => typeName[(typeName.LastIndexOf('.') + 1)..];

    /// <summary><c>shop.lineItem</c> gives <c>shop/line-items</c>.</summary>
    public static string Path(string typeName, bool plural)
    {
        var path = string.Join('/', typeName.Split('.').Select(part => string.Join('-', Words(part))))
            .ToLowerInvariant();
        return plural ? Plural(path) : path;
    }

    /// <summary>A class as C# would write it, for messages.</summary>
    public static string Display(Type type)
    {
        if (Nullable.GetUnderlyingType(type) is { } underlying)
        {
            return Display(underlying) + "?";
        }

        return type.IsGenericType
            ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GetGenericArguments().Select(Display))}>"
            : type.Name;
    }

    private static string Capitalise(string word) =>
        word.Length == 0 ? word : char.ToUpperInvariant(word[0]) + word[1..];

    private static IEnumerable<string> Words(string name) => WordBreak().Split(name).Where(word => word.Length > 0);

    [GeneratedRegex(@"[-_.]|(?<=[\p{Ll}0-9])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})")]
    private static partial Regex WordBreak();

    [GeneratedRegex("[^A-Za-z0-9_]")]
    private static partial Regex NotInIdentifier();

    [GeneratedRegex(@"\p{Lu}?\p{Ll}+\z")]
    private static partial Regex LastWord();

    [GeneratedRegex(@"^[a-z][a-zA-Z0-9]*(-[a-zA-Z0-9]+)*(\.[a-z][a-zA-Z0-9]*(-[a-zA-Z0-9]+)*)+\z")]
    private static partial Regex TypeName();

    [GeneratedRegex(@"^[a-z][a-zA-Z0-9]*([-.][a-zA-Z0-9]+)*\z")]
    private static partial Regex FeatureName();

    [GeneratedRegex(@"^[a-z][a-zA-Z0-9_]*\z")]
    private static partial Regex FieldName();
}
