using System.Globalization;
using Platform.Model;

namespace Platform.Drivers;

/// <summary>Judges and orders instances as the built-in store does its entries.</summary>
internal static class MemoryMatching
{
    private static readonly CompareInfo Collation = CultureInfo.InvariantCulture.CompareInfo;

    public static bool Holds(DriverFilter filter, string id, object value) =>
        filter switch
        {
            DriverFilter.AllOf all => all.Parts.All(part => Holds(part, id, value)),
            DriverFilter.AnyOf any => any.Parts.Any(part => Holds(part, id, value)),
            DriverFilter.Negation not => !Holds(not.Inner, id, value),
            DriverFilter.HasId ids => ids.Ids.Contains(id),
            DriverFilter.Comparison comparison => comparison.Property.GetValue(value) is { } held
                && Holds(comparison, held),
            _ => throw new ArgumentOutOfRangeException(nameof(filter)),
        };

    public static int Compare(IReadOnlyList<DriverSort> order, object left, object right)
    {
        foreach (var key in order)
        {
            var (first, second) = (key.Property.GetValue(left), key.Property.GetValue(right));
            var difference =
                first is null || second is null
                    ? (first is null).CompareTo(second is null)
                    : Compare(key.Field, first, second) * (key.Descending ? -1 : 1);
            if (difference != 0)
            {
                return difference;
            }
        }

        return 0;
    }

    public static int Compare(FieldModel field, object left, object right)
    {
        var (first, second) = (field.ValueType.KeyOf(left), field.ValueType.KeyOf(right));
        if (first.Text is null)
        {
            return first.Number.CompareTo(second.Number);
        }

        return field.IsText
            ? Collation.Compare(first.Text, second.Text)
            : string.CompareOrdinal(first.Text, second.Text);
    }

    private static bool Holds(DriverFilter.Comparison comparison, object held)
    {
        var field = comparison.Field;
        return comparison.Operator switch
        {
            FilterOperator.HasValue => true,
            FilterOperator.In when field.Kind == FieldKind.Reference => comparison.Values.Contains(held),
            FilterOperator.In => comparison.Values.Any(value =>
                field.ValueType.KeyOf(value) == field.ValueType.KeyOf(held)
            ),
            FilterOperator.Gt => Difference() > 0,
            FilterOperator.Gte => Difference() >= 0,
            FilterOperator.Lt => Difference() < 0,
            FilterOperator.Lte => Difference() <= 0,
            FilterOperator.StartsWith => Folded(held)
                .StartsWith(Folded(comparison.Values[0]), StringComparison.Ordinal),
            FilterOperator.EndsWith => Folded(held).EndsWith(Folded(comparison.Values[0]), StringComparison.Ordinal),
            _ => Folded(held).Contains(Folded(comparison.Values[0]), StringComparison.Ordinal),
        };

        int Difference() => Compare(field, held, comparison.Values[0]);

        string Folded(object value) => field.ValueType.KeyOf(value).Text!.Folded();
    }
}
