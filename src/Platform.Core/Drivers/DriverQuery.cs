using System.Reflection;
using Platform.Model;

namespace Platform.Drivers;

/// <summary>A property to sort by.</summary>
public sealed class DriverSort
{
    internal DriverSort(SortKey key)
    {
        Field = key.Field;
        Descending = key.Descending;
    }

    /// <summary>Which.</summary>
    public PropertyInfo Property => Field.Property!;

    /// <summary>Whether the greatest comes first.</summary>
    public bool Descending { get; }

    internal FieldModel Field { get; }
}

/// <summary>Which entries are wanted. It holds only what the driver has said that it can do.</summary>
public sealed record DriverQuery
{
    internal DriverQuery() { }

    /// <summary>What they must meet, or null. It includes the rules of what the caller may see.</summary>
    public DriverFilter? Filter { get; internal init; }

    /// <summary>Words that must each occur in one of <see cref="SearchIn"/>, or null.</summary>
    public string? Search { get; internal init; }

    /// <summary>The searchable properties that the caller may read. Looking in others would give them away.</summary>
    public IReadOnlyList<PropertyInfo> SearchIn => [.. SearchFields.Select(searched => searched.Property!)];

    /// <summary>The most important first. Without any, the newest entry should come first.</summary>
    public IReadOnlyList<DriverSort> Order { get; internal init; } = [];

    /// <summary>How many to pass over.</summary>
    public int Skip { get; internal init; }

    /// <summary>How many to give at most. For a count it sets no limit.</summary>
    public int Take { get; internal init; } = int.MaxValue;

    internal IReadOnlyList<FieldModel> SearchFields { get; init; } = [];

    /// <summary>The filter and the search as one condition.</summary>
    internal DriverFilter Condition
    {
        get
        {
            var words = Search?.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) ?? [];
            var found = words.Select(word => new DriverFilter.AnyOf([
                .. SearchFields.Select(searched => new DriverFilter.Comparison(
                    searched,
                    FilterOperator.Contains,
                    [word]
                )),
            ]));
            return new DriverFilter.AllOf([.. found, Filter ?? new DriverFilter.AllOf([])]);
        }
    }

    /// <summary>Filters, searches, sorts and pages entries that are all at hand. Ties keep the order in which they are given.</summary>
    public IReadOnlyList<DriverEntry<T>> Run<T>(IEnumerable<DriverEntry<T>> entries)
        where T : class
    {
        var condition = Condition;
        var order = Comparer<T>.Create((left, right) => MemoryMatching.Compare(Order, left, right));
        return
        [
            .. entries
                .Where(entry => MemoryMatching.Holds(condition, entry.Id, entry.Value))
                .OrderBy(entry => entry.Value, order)
                .Skip(Skip)
                .Take(Take),
        ];
    }
}
