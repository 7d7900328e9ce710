using System.Reflection;
using Platform.Model;

namespace Platform.Drivers;

/// <summary>How a property is compared.</summary>
public enum FilterOperator
{
    /// <summary>It equals one of the values.</summary>
    In,

    /// <summary>It is not null. There are no values.</summary>
    HasValue,

    /// <summary>It sorts after the value.</summary>
    Gt,

    /// <summary>It does not sort before the value.</summary>
    Gte,

    /// <summary>It sorts before the value.</summary>
    Lt,

    /// <summary>It does not sort after the value.</summary>
    Lte,

    /// <summary>It contains the value, ignoring case.</summary>
    Contains,

    /// <summary>It starts with the value, ignoring case.</summary>
    StartsWith,

    /// <summary>It ends with the value, ignoring case.</summary>
    EndsWith,
}

/// <summary>A condition on an entry. It is true or false, never unknown: a comparison with null is false, and its negation true.</summary>
public abstract record DriverFilter
{
    private DriverFilter() { }

    /// <summary>All hold. True when there are none.</summary>
    public sealed record AllOf(IReadOnlyList<DriverFilter> Parts) : DriverFilter;

    /// <summary>At least one holds. False when there are none.</summary>
    public sealed record AnyOf(IReadOnlyList<DriverFilter> Parts) : DriverFilter;

    /// <summary>It does not hold.</summary>
    public sealed record Negation(DriverFilter Inner) : DriverFilter;

    /// <summary>The entry has one of these ids, which may be any text.</summary>
    public sealed record HasId(IReadOnlyList<string> Ids) : DriverFilter;

    /// <summary>Compares a property with values of its own type.</summary>
    public sealed record Comparison : DriverFilter
    {
        internal Comparison(FieldModel field, FilterOperator test, IReadOnlyList<object> values)
        {
            Field = field;
            Operator = test;
            Values = values;
        }

        /// <summary>What is compared.</summary>
        public PropertyInfo Property => Field.Property!;

        /// <summary>How.</summary>
        public FilterOperator Operator { get; }

        /// <summary>With what. None is null.</summary>
        public IReadOnlyList<object> Values { get; }

        internal FieldModel Field { get; }
    }
}
