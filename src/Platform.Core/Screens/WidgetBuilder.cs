using System.Linq.Expressions;
using Platform.Model;

namespace Platform;

/// <summary>How a chart is drawn.</summary>
public enum ChartKind
{
    /// <summary>A bar for each group.</summary>
    Bar,

    /// <summary>A line through the groups.</summary>
    Line,

    /// <summary>A ring, divided among the groups.</summary>
    Donut,
}

/// <summary>A step of a trend, in the server's time zone.</summary>
public enum Period
{
    /// <summary>A day.</summary>
    Day,

    /// <summary>A week, from Monday.</summary>
    Week,

    /// <summary>A month.</summary>
    Month,

    /// <summary>A year.</summary>
    Year,
}

/// <summary>Refines a widget about <typeparamref name="T"/>. It counts the entries that its reader may see, unless it measures a field.</summary>
public sealed class WidgetBuilder<T> : PartBuilder<WidgetBuilder<T>>
    where T : class
{
    private readonly WidgetModel _widget;

    internal WidgetBuilder(ConfigurationScope scope, WidgetModel widget)
        : base(scope, widget)
    {
        _widget = widget;
    }

    /// <summary>Adds a sentence below its title.</summary>
    public WidgetBuilder<T> Description(string description) => Change(() => _widget.Description = description);

    /// <summary>Sets its colour. The default is the type's.</summary>
    public WidgetBuilder<T> Hue(Hue hue) => Change(() => _widget.Hue = hue);

    /// <summary>Looks only at the entries that meet a condition, which may use what a query's filter may.</summary>
    public WidgetBuilder<T> Where(Expression<Func<T, bool>> condition) =>
        Change(() => _widget.Conditions.Add(condition));

    /// <inheritdoc cref="Where(Expression{Func{T, bool}})"/>
    public WidgetBuilder<T> Where(Expression<Func<T, FormContext, bool>> condition) =>
        Change(() => _widget.Conditions.Add(condition));

    /// <summary>Adds up a number.</summary>
    public WidgetBuilder<T> Sum(Expression<Func<T, object?>> property) =>
        Change(() => _widget.Measure = new Measure(Scope.FieldOf(property), IsAverage: false));

    /// <summary>Averages a number.</summary>
    public WidgetBuilder<T> Average(Expression<Func<T, object?>> property) =>
        Change(() => _widget.Measure = new Measure(Scope.FieldOf(property), IsAverage: true));

    /// <summary>Links it to one of the type's list layouts.</summary>
    public WidgetBuilder<T> LeadsTo(string layout) => Change(() => _widget.Layout = layout);

    /// <summary>Keeps it to the type's own dashboard.</summary>
    public WidgetBuilder<T> NotOnHome() => Change(() => _widget.IsOnHome = false);
}
