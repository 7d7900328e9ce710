using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Platform.Checks;
using Platform.Fields;
using Platform.Model;
using Platform.Rules;

namespace Platform;

/// <summary>A form of text, as JSON Schema defines it.</summary>
public enum TextFormat
{
    /// <summary>An absolute URI of any scheme.</summary>
    Uri,

    /// <summary>A UUID with hyphens.</summary>
    Uuid,

    /// <summary>A host name.</summary>
    Hostname,

    /// <summary>An IPv4 address.</summary>
    Ipv4,

    /// <summary>An IPv6 address.</summary>
    Ipv6,

    /// <summary>Such as <c>2024-03-10</c>.</summary>
    Date,

    /// <summary>Such as <c>14:30:00Z</c>, with its offset.</summary>
    Time,

    /// <summary>Such as <c>2024-03-10T14:30:00Z</c>.</summary>
    DateTime,

    /// <summary>Such as <c>P1DT12H</c>.</summary>
    Duration,
}

/// <summary>What a password must hold.</summary>
[Flags]
public enum PasswordCriteria
{
    /// <summary>Nothing but enough characters.</summary>
    None = 0,

    /// <summary>A capital letter. Without one, the code is <c>noUppercase</c>.</summary>
    Uppercase = 1,

    /// <summary>A small letter. Without one, the code is <c>noLowercase</c>.</summary>
    Lowercase = 2,

    /// <summary>A digit. Without one, the code is <c>noDigit</c>.</summary>
    Digit = 4,

    /// <summary>Something that is no letter or digit. Without one, the code is <c>noSymbol</c>.</summary>
    Symbol = 8,
}

/// <summary>What suits text, slugs and passwords.</summary>
public static class TextRules
{
    private static readonly Dictionary<PasswordCriteria, string> Criteria = new()
    {
        [PasswordCriteria.Uppercase] = @"\p{Lu}",
        [PasswordCriteria.Lowercase] = @"\p{Ll}",
        [PasswordCriteria.Digit] = @"\p{Nd}",
        [PasswordCriteria.Symbol] = @"[^\p{L}\p{M}\p{N}]",
    };

    /// <summary>Allows line breaks and long text.</summary>
    /// <param name="field">The field.</param>
    /// <param name="rows">How many lines the input shows.</param>
    public static FieldBuilder<T, string> Multiline<T>(this FieldBuilder<T, string> field, int? rows = null) =>
        field.Change(model => model.ValueType = new MultilineFieldType()).Look(look => look.Rows = rows);

    /// <summary>Accepts an email address.</summary>
    public static FieldBuilder<T, string> Email<T>(this FieldBuilder<T, string> field) =>
        field.Typed(new EmailFieldType());

    /// <summary>Accepts an http or https address.</summary>
    public static FieldBuilder<T, string> Url<T>(this FieldBuilder<T, string> field) => field.Typed(new UrlFieldType());

    /// <summary>Accepts a phone number.</summary>
    public static FieldBuilder<T, string> Phone<T>(this FieldBuilder<T, string> field) =>
        field.Typed(new PhoneFieldType());

    /// <summary>Accepts text of one form.</summary>
    public static FieldBuilder<T, string> Format<T>(this FieldBuilder<T, string> field, TextFormat format) =>
        field.With(StockChecks.Format(Naming.Path(format.ToString(), plural: false)));

    /// <summary>Requires at least this many characters before going live.</summary>
    public static FieldBuilder<T, string> MinLength<T>(this FieldBuilder<T, string> field, int length) =>
        field.With(Keywords.MinLength, length);

    /// <summary>Allows at most this many characters, counted as Unicode code points.</summary>
    public static FieldBuilder<T, string> MaxLength<T>(this FieldBuilder<T, string> field, int length) =>
        field.With(Keywords.MaxLength, length);

    /// <summary>Requires a match of a regular expression, read as JavaScript reads it and run in linear time.</summary>
    public static FieldBuilder<T, string> Pattern<T>(
        this FieldBuilder<T, string> field,
        [StringSyntax(StringSyntaxAttribute.Regex)] string pattern
    ) => field.With(Keywords.Pattern, pattern);

    /// <summary>Rewrites the text as it is typed, and on the server. Rewriting the result must change nothing.</summary>
    public static FieldBuilder<T, string> Reformat<T>(
        this FieldBuilder<T, string> field,
        Expression<Func<string, string?>> rewrite
    )
    {
        var rule = new FormRule(Effect.Format) { Value = new Formula(rewrite, Evaluation.ValueName) };
        field.Site.Owner.Add(field.Site.Target, rule);
        return field;
    }

    /// <summary>Makes an empty slug from this property rather than from the title.</summary>
    public static FieldBuilder<T, Slug> From<T>(
        this FieldBuilder<T, Slug> field,
        Expression<Func<T, string?>> source
    ) => field.Change(model => model.SlugSourceName = PropertyName.Of(source));

    /// <summary>Requires a length and kinds of character. Each that is missing is an error of its own.</summary>
    public static FieldBuilder<T, Password> Strength<T>(
        this FieldBuilder<T, Password> field,
        int minLength,
        PasswordCriteria criteria = PasswordCriteria.None
    )
    {
        var kinds = Criteria
            .Where(kind => criteria.HasFlag(kind.Key))
            .Select(kind => new CheckRule(Keywords.Pattern) { Code = $"no{kind.Key}", Value = Formula.Of(kind.Value) });
        return field.With([new CheckRule(Keywords.MinLength) { Value = Formula.Of(minLength) }, .. kinds]);
    }

    /// <summary>In one place or under a condition it is only a check, since a field has one type.</summary>
    private static FieldBuilder<T, string> Typed<T>(this FieldBuilder<T, string> field, FieldType valueType)
    {
        field.With(StockChecks.Format(valueType.Key));
        field.Site.Own?.ValueType = valueType;
        return field;
    }
}
