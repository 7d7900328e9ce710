using System.Globalization;

namespace Platform;

/// <summary>HTML in which all text has been escaped.</summary>
public sealed class Html
{
    private static readonly string[] SafeSchemes = ["http", "https", "mailto", "tel"];

    private readonly string _markup;

    private Html(string markup)
    {
        _markup = markup;
    }

    /// <summary>Nothing.</summary>
    public static Html Empty { get; } = new("");

    /// <summary>
    /// Takes the literal parts as markup, and escapes each value that is no <see cref="Html"/> itself. Put attributes in
    /// quotes, and pass addresses through <see cref="SafeAddress"/>.
    /// </summary>
    public static Html Of(FormattableString template) =>
        new(string.Format(new Escaper(), template.Format, template.GetArguments()));

    /// <summary>Puts parts one after the other.</summary>
    public static Html Join(IEnumerable<Html> parts) => new(string.Concat(parts));

    /// <summary>The address if it is relative or has the scheme http, https, mailto or tel. Otherwise null.</summary>
    public static string? SafeAddress(string? address)
    {
        if (string.IsNullOrWhiteSpace(address))
        {
            return null;
        }

        // Browsers pass over spaces and control characters around and inside a scheme.
        var end = address.AsSpan().IndexOfAny(":/?#");
        var isRelative = end < 0 || address[end] != ':';
        return isRelative || SafeSchemes.Contains(address[..end].TrimStart(' '), StringComparer.OrdinalIgnoreCase)
            ? address
            : null;
    }

    /// <summary>Gives the markup.</summary>
    public override string ToString() => _markup;

    /// <summary>For markup that holds nothing of a user's.</summary>
    internal static Html Trusted(string markup) => new(markup);

    internal static string Escape(string text) =>
        text.Replace("&", "&amp;")
            .Replace("<", "&lt;")
            .Replace(">", "&gt;")
            .Replace("\"", "&quot;")
            .Replace("'", "&#39;");

    private sealed class Escaper : IFormatProvider, ICustomFormatter
    {
        public object? GetFormat(Type? formatType) => formatType == typeof(ICustomFormatter) ? this : null;

        public string Format(string? format, object? arg, IFormatProvider? formatProvider) =>
            arg switch
            {
                Html html => html._markup,
                IFormattable value => Escape(value.ToString(format, CultureInfo.InvariantCulture)),
                _ => Escape(arg?.ToString() ?? ""),
            };
    }
}
