using System.Linq.Expressions;
using Platform.Model;

namespace Platform;

public sealed partial class EntityBuilder<T>
{
    /// <summary>Adds a widget that shows one number.</summary>
    public EntityBuilder<T> Stat(string name, Action<WidgetBuilder<T>>? configure = null) =>
        Widget(name, WidgetKind.Stat, configure, _ => { });

    /// <summary>Adds a chart with a group for each value of a field.</summary>
    public EntityBuilder<T> Chart(
        string name,
        ChartKind kind,
        Expression<Func<T, object?>> by,
        Action<WidgetBuilder<T>>? configure = null
    ) => Widget(name, WidgetKind.Chart, configure, widget =>
        {
            widget.Chart = kind;
            widget.By = _scope.FieldOf(by);
        });

    /// <summary>Adds a line through the latest periods, the current one last.</summary>
    /// <param name="name">In camelCase.</param>
    /// <param name="by">The date that places an entry. Null is when it was created.</param>
    /// <param name="periods">How many, at most 60.</param>
    /// <param name="period">How long each is.</param>
    /// <param name="configure">Refines it.</param>
    public EntityBuilder<T> Trend(
        string name,
        Expression<Func<T, object?>>? by,
        int periods,
        Period period,
        Action<WidgetBuilder<T>>? configure = null
    ) => Widget(name, WidgetKind.Trend, configure, widget =>
        {
            widget.Chart = ChartKind.Line;
            widget.By = by is null ? MetaFields.CreatedAt : _scope.FieldOf(by);
            widget.Period = period;
            widget.Count = CountWithin(periods, Limits.WidgetPoints, name);
        });

    /// <summary>Adds a widget that lists the first few entries in an order.</summary>
    public EntityBuilder<T> Shortlist(
        string name,
        Expression<Func<T, object?>> orderBy,
        Action<WidgetBuilder<T>>? configure = null,
        bool descending = false,
        int count = 5
    ) => Widget(name, WidgetKind.Entries, configure, widget =>
        {
            widget.By = _scope.FieldOf(orderBy);
            widget.IsDescending = descending;
            widget.Count = CountWithin(count, Limits.WidgetPoints, name);
        });

    /// <summary>Adds a widget that an admin module draws.</summary>
    /// <param name="name">In camelCase.</param>
    /// <param name="renderer">The key of its component.</param>
    /// <param name="data">Gives what the component is passed, as JSON. It may take an <see cref="IEntryQuery{T}"/>; see <see cref="CallContext"/>.</param>
    /// <param name="configure">Refines it.</param>
    public EntityBuilder<T> CustomWidget(
        string name,
        string renderer,
        Delegate? data = null,
        Action<WidgetBuilder<T>>? configure = null
    ) => Widget(name, WidgetKind.Custom, configure, widget =>
        {
            widget.Renderer = renderer;
            widget.Data = data is null ? null : new Handler(data);
        });

    private int CountWithin(int count, int most, string name)
    {
        if (count < 1 || count > most)
        {
            _scope.Report(null, $"The widget '{name}' cannot show {count} things.", $"Give a number from 1 to {most}.");
        }

        return count;
    }

    private EntityBuilder<T> Widget(
        string name,
        WidgetKind kind,
        Action<WidgetBuilder<T>>? configure,
        Action<WidgetModel> shape
    ) =>
        ChangeScreens(screens =>
        {
            var widget = FindOrAdd(screens.Widgets, new WidgetModel(name, _scope.Feature, kind));
            if (widget.Kind != kind)
            {
                _scope.Report(null, $"Two different widgets are called '{name}'.", "Give one another name.");
                return;
            }

            shape(widget);
            configure?.Invoke(new WidgetBuilder<T>(_scope, widget));
        });
}
