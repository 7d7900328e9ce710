using System.Linq.Expressions;
using Platform.Model;

namespace Platform;

/// <summary>Shapes a table, card grid, board or tree of <typeparamref name="T"/>.</summary>
public sealed class ListBuilder<T> : PartBuilder<ListBuilder<T>>
    where T : class
{
    private readonly ListModel _list;

    internal ListBuilder(ConfigurationScope scope, ListModel list)
        : base(scope, list)
    {
        _list = list;
    }

    /// <summary>
    /// Shows a field. Without any, a table has the title and the first few short fields, and a card has those of the summary.
    /// </summary>
    public ListBuilder<T> Column<TValue>(
        Expression<Func<T, TValue>> property,
        Action<ColumnBuilder<TValue>>? configure = null
    ) => Add(PropertyName.Of(property), configure);

    /// <summary>Shows a field that has no property: an added or a derived one.</summary>
    public ListBuilder<T> Column(string name, Action<ColumnBuilder<object>>? configure = null) => Add(name, configure);

    /// <summary>Derives a value, as <see cref="EntityBuilder{T}.Derive"/> does, and shows it. It is null for anyone whom the layout is not for.</summary>
    public ListBuilder<T> Derive<TValue>(
        string name,
        Func<T, TValue> value,
        Action<ColumnBuilder<TValue>>? configure = null
    )
    {
        Change(() =>
            Scope.Type.Screens.Derived.Add(
                new DerivedField(name, new Handler(value), Scope.Feature, null) { Audience = _list.Audience }
            )
        );
        return Add(name, configure);
    }

    /// <summary>Sets the order in which it opens. The default is newest first.</summary>
    public ListBuilder<T> SortBy(Expression<Func<T, object?>> property, bool descending = false) =>
        Change(() => _list.Sort = new SortKey(Scope.FieldOf(property), descending));

    /// <summary>Keeps the filters for these fields on show.</summary>
    public ListBuilder<T> Filters(params Expression<Func<T, object?>>[] properties) =>
        Change(() => _list.Filters.AddRange(properties.Select(Scope.FieldOf)));

    /// <summary>Lists only the entries that meet a condition, which may use what a query's filter may.</summary>
    public ListBuilder<T> Where(Expression<Func<T, bool>> condition) => Change(() => _list.Conditions.Add(condition));

    /// <inheritdoc cref="Where(Expression{Func{T, bool}})"/>
    public ListBuilder<T> Where(Expression<Func<T, FormContext, bool>> condition) =>
        Change(() => _list.Conditions.Add(condition));

    private ListBuilder<T> Add<TValue>(string name, Action<ColumnBuilder<TValue>>? configure) =>
        Change(() =>
        {
            var column = _list.Columns.Find(other => other.Name == name);
            if (column is null)
            {
                _list.Columns.Add(column = new ColumnModel(name, Scope.Feature));
            }

            configure?.Invoke(new ColumnBuilder<TValue>(column));
        });
}
