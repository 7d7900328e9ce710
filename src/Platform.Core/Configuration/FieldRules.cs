using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Platform.Fields;
using Platform.Model;

namespace Platform;

/// <summary>Rules and refinements, each offered only on the properties that it suits.</summary>
public static class FieldRules
{
    /// <summary>Allows line breaks and long text.</summary>
    public static FieldBuilder<T, TText> Multiline<T, TText>(this FieldBuilder<T, TText> field)
        where TText : IEnumerable<char>? => field.As<MultilineFieldType>();

    /// <summary>Accepts an email address.</summary>
    public static FieldBuilder<T, TText> Email<T, TText>(this FieldBuilder<T, TText> field)
        where TText : IEnumerable<char>? => field.As<EmailFieldType>();

    /// <summary>Accepts an http or https address.</summary>
    public static FieldBuilder<T, TText> Url<T, TText>(this FieldBuilder<T, TText> field)
        where TText : IEnumerable<char>? => field.As<UrlFieldType>();

    /// <summary>Accepts a phone number.</summary>
    public static FieldBuilder<T, TText> Phone<T, TText>(this FieldBuilder<T, TText> field)
        where TText : IEnumerable<char>? => field.As<PhoneFieldType>();

    /// <summary>Requires at least this many characters before publishing.</summary>
    public static FieldBuilder<T, TText> MinLength<T, TText>(this FieldBuilder<T, TText> field, int length)
        where TText : IEnumerable<char>? => field.Change(model => model.MinLength = length);

    /// <summary>Allows at most this many characters, counted as Unicode code points.</summary>
    public static FieldBuilder<T, TText> MaxLength<T, TText>(this FieldBuilder<T, TText> field, int length)
        where TText : IEnumerable<char>? => field.Change(model => model.MaxLength = length);

    /// <summary>Requires a match of a regular expression, which runs in linear time: no look-around or back-references.</summary>
    public static FieldBuilder<T, TText> Pattern<T, TText>(
        this FieldBuilder<T, TText> field,
        [StringSyntax(StringSyntaxAttribute.Regex)] string pattern
    )
        where TText : IEnumerable<char>? => field.Change(model => model.Pattern = pattern);

    /// <summary>Sets the least value allowed.</summary>
    public static FieldBuilder<T, TValue> Min<T, TValue>(this FieldBuilder<T, TValue> field, TValue minimum)
        where TValue : struct, IComparable<TValue> => field.Change(model => model.Minimum = minimum);

    /// <summary>Sets the least value allowed.</summary>
    public static FieldBuilder<T, TValue?> Min<T, TValue>(this FieldBuilder<T, TValue?> field, TValue minimum)
        where TValue : struct, IComparable<TValue> => field.Change(model => model.Minimum = minimum);

    /// <summary>Sets the greatest value allowed.</summary>
    public static FieldBuilder<T, TValue> Max<T, TValue>(this FieldBuilder<T, TValue> field, TValue maximum)
        where TValue : struct, IComparable<TValue> => field.Change(model => model.Maximum = maximum);

    /// <summary>Sets the greatest value allowed.</summary>
    public static FieldBuilder<T, TValue?> Max<T, TValue>(this FieldBuilder<T, TValue?> field, TValue maximum)
        where TValue : struct, IComparable<TValue> => field.Change(model => model.Maximum = maximum);

    /// <summary>Shows the number as an amount of money, given an ISO 4217 code such as <c>EUR</c>.</summary>
    public static FieldBuilder<T, decimal> Currency<T>(this FieldBuilder<T, decimal> field, string code) =>
        field.As<CurrencyFieldType>().Change(model => model.Currency = code);

    /// <summary>Shows the number as an amount of money, given an ISO 4217 code such as <c>EUR</c>.</summary>
    public static FieldBuilder<T, decimal?> Currency<T>(this FieldBuilder<T, decimal?> field, string code) =>
        field.As<CurrencyFieldType>().Change(model => model.Currency = code);

    /// <summary>Requires at least this many items before publishing.</summary>
    public static FieldBuilder<T, TList> MinItems<T, TList>(this FieldBuilder<T, TList> field, int count)
        where TList : IEnumerable? => field.Change(model => model.MinItems = count);

    /// <summary>Allows at most this many items.</summary>
    public static FieldBuilder<T, TList> MaxItems<T, TList>(this FieldBuilder<T, TList> field, int count)
        where TList : IEnumerable? => field.Change(model => model.MaxItems = count);

    /// <summary>Makes an empty slug from this property rather than from the title.</summary>
    public static FieldBuilder<T, TSlug> From<T, TSlug>(
        this FieldBuilder<T, TSlug> field,
        Expression<Func<T, string?>> source
    )
        where TSlug : IEquatable<Slug>? => field.Change(model => model.SlugSourceName = PropertyName.Of(source));
}
