namespace Platform.Content;

/// <summary>
/// A condition on an entry or on something inside it. It is true or false, never unknown: a comparison with a missing
/// value is false, and its negation true.
/// </summary>
internal abstract record Filter
{
    public static readonly Filter Always = new AllOf([]);

    /// <summary>Compares a plain value. Directly under <see cref="Some"/> of a list, it compares one item.</summary>
    public sealed record Comparison(FieldModel Field, FilterOperator Operator, IReadOnlyList<object> Values) : Filter;

    public sealed record AllOf(IReadOnlyList<Filter> Parts) : Filter;

    public sealed record AnyOf(IReadOnlyList<Filter> Parts) : Filter;

    public sealed record Not(Filter Inner) : Filter;

    /// <summary>Holds when the field has an item, an object or a visible related entry that meets the inner condition.</summary>
    public sealed record Some(FieldModel Field, Filter Inner) : Filter
    {
        /// <summary>For a reference, how the caller sees the other side. The planner fills it in.</summary>
        public View? Related { get; init; }
    }

    /// <summary>Directly under <see cref="Some"/> of a block list: the block has this type and meets the inner condition.</summary>
    public sealed record BlockOf(TypeModel Type, Filter Inner) : Filter;

    /// <summary>The text of these top-level fields holds every term. Without terms, nothing matches.</summary>
    public sealed record Matches(string Text, IReadOnlyList<SearchTerm> Terms, IReadOnlyList<FieldModel> Fields)
        : Filter;

    /// <summary>A reference field, at any depth and in any locale, points at an entry. A draft's published version counts too.</summary>
    public sealed record RefersTo(FieldModel Field, string Id) : Filter;

    /// <summary>A reference holds one of these ids or, given null, any. It stands for a condition that another store has answered.</summary>
    public sealed record PointsAt(FieldModel Field, IReadOnlyList<string>? Ids) : Filter;

    public static Filter Equal(FieldModel field, object value) => new Comparison(field, FilterOperator.In, [value]);

    public static Filter Every(FieldModel field, Filter inner) => new Not(new Some(field, new Not(inner)));

    public static Filter Both(Filter? first, Filter second) => first is null ? second : new AllOf([first, second]);
}
