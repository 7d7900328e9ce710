using System.Globalization;
using System.Linq.Expressions;
using System.Numerics;
using Platform.Checks;
using Platform.Fields;
using Platform.Model;
using Platform.Rules;

namespace Platform;

/// <summary>What suits numbers, dates, booleans and references.</summary>
public static class ValueRules
{
    /// <summary>Sets the least, or earliest, value allowed.</summary>
    public static FieldBuilder<T, TValue> Min<T, TValue>(this FieldBuilder<T, TValue> field, TValue bound)
        where TValue : struct, IComparable<TValue>, IFormattable => field.With(Keywords.Minimum, bound);

    /// <summary>Sets the greatest, or latest, value allowed.</summary>
    public static FieldBuilder<T, TValue> Max<T, TValue>(this FieldBuilder<T, TValue> field, TValue bound)
        where TValue : struct, IComparable<TValue>, IFormattable => field.With(Keywords.Maximum, bound);

    /// <summary>Allows only greater, or later, values.</summary>
    public static FieldBuilder<T, TValue> Above<T, TValue>(this FieldBuilder<T, TValue> field, TValue bound)
        where TValue : struct, IComparable<TValue>, IFormattable => field.With(Keywords.ExclusiveMinimum, bound);

    /// <summary>Allows only lesser, or earlier, values.</summary>
    public static FieldBuilder<T, TValue> Below<T, TValue>(this FieldBuilder<T, TValue> field, TValue bound)
        where TValue : struct, IComparable<TValue>, IFormattable => field.With(Keywords.ExclusiveMaximum, bound);

    /// <summary>Computes the least, or earliest, value allowed. Null sets none.</summary>
    public static FieldBuilder<T, TValue> Min<T, TValue>(
        this FieldBuilder<T, TValue> field,
        Expression<Func<T, TValue?>> bound
    )
        where TValue : struct, IComparable<TValue>, IFormattable => field.WithComputed(Keywords.Minimum, bound);

    /// <summary>Computes the greatest, or latest, value allowed. Null sets none.</summary>
    public static FieldBuilder<T, TValue> Max<T, TValue>(
        this FieldBuilder<T, TValue> field,
        Expression<Func<T, TValue?>> bound
    )
        where TValue : struct, IComparable<TValue>, IFormattable => field.WithComputed(Keywords.Maximum, bound);

    /// <summary>Allows only values above, or after, a computed one. Null sets none.</summary>
    public static FieldBuilder<T, TValue> Above<T, TValue>(
        this FieldBuilder<T, TValue> field,
        Expression<Func<T, TValue?>> bound
    )
        where TValue : struct, IComparable<TValue>, IFormattable =>
        field.WithComputed(Keywords.ExclusiveMinimum, bound);

    /// <summary>Allows only values below, or before, a computed one. Null sets none.</summary>
    public static FieldBuilder<T, TValue> Below<T, TValue>(
        this FieldBuilder<T, TValue> field,
        Expression<Func<T, TValue?>> bound
    )
        where TValue : struct, IComparable<TValue>, IFormattable =>
        field.WithComputed(Keywords.ExclusiveMaximum, bound);

    /// <summary>Allows only multiples of a step, reckoned exactly.</summary>
    public static FieldBuilder<T, TValue> MultipleOf<T, TValue>(this FieldBuilder<T, TValue> field, TValue step)
        where TValue : struct, INumber<TValue> => field.With(Keywords.MultipleOf, step);

    /// <summary>Allows at most this many decimal places.</summary>
    public static FieldBuilder<T, TValue> Precision<T, TValue>(this FieldBuilder<T, TValue> field, int places)
        where TValue : struct, IFloatingPoint<TValue> => field.With(Keywords.Precision, places);

    /// <summary>Shows the number as an amount of money, given an ISO 4217 code such as <c>EUR</c>.</summary>
    public static FieldBuilder<T, decimal> Currency<T>(this FieldBuilder<T, decimal> field, string code) =>
        field.Change(model => (model.ValueType, model.Currency) = (new CurrencyFieldType(), code));

    /// <summary>Shows a switch rather than a checkbox.</summary>
    public static FieldBuilder<T, bool> Toggle<T>(this FieldBuilder<T, bool> field) => field.Renderer("toggle");

    /// <summary>Requires true before going live, with the code <c>required</c>.</summary>
    public static FieldBuilder<T, bool> MustBeTicked<T>(this FieldBuilder<T, bool> field) =>
        field.With(StockChecks.Ticked());

    /// <summary>Offers the entries of a query, by their titles, and refuses any other.</summary>
    /// <param name="field">The field.</param>
    /// <param name="query">Makes the query. With <see cref="IContent.AsSystem"/> it offers what the caller may not read.</param>
    /// <param name="dependsOn">The fields that it reads. Clients ask again when one changes.</param>
    public static FieldBuilder<T, Ref<TTarget>> OptionsFrom<T, TTarget>(
        this FieldBuilder<T, Ref<TTarget>> field,
        Func<OptionQuery, IEntryQuery<TTarget>> query,
        params Expression<Func<T, object?>>[] dependsOn
    )
        where TTarget : class => field.Offer(new QuerySource(query), dependsOn);

    /// <summary>Offers the texts or numbers that a JSON endpoint lists, and refuses any other.</summary>
    public static FieldBuilder<T, TValue> OptionsFromJson<T, TValue>(
        this FieldBuilder<T, TValue> field,
        string address,
        Action<JsonOptions<T>>? describe = null
    )
        where TValue : IParsable<TValue>, IConvertible
    {
        var json = new JsonOptions<T>(new JsonEndpoint(address));
        describe?.Invoke(json);
        var source = new JsonOptionSource<TValue>(json.Endpoint, value =>
            TValue.Parse(RuleValues.ToText(value), CultureInfo.InvariantCulture)
        );
        return field.Offer(source, json.Dependencies);
    }
}
