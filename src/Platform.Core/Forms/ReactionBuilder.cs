using System.Linq.Expressions;
using Platform.Model;

namespace Platform;

/// <summary>
/// Says what a client does, once, when something happens to a field. That helps someone to fill the form in and guards
/// nothing. For what must always hold, use a rule.
/// </summary>
public sealed class ReactionBuilder<T>
    where T : class
{
    private readonly RuleSite _site;
    private readonly Trigger _trigger;

    internal ReactionBuilder(RuleSite site, Trigger trigger)
    {
        _site = site;
        _trigger = trigger;
    }

    /// <summary>Gives a builder for what happens only if a condition holds at that moment.</summary>
    public ReactionBuilder<T> When(Expression<Func<T, bool>> condition) =>
        new(_site with { Conditions = [.. _site.Conditions, _site.FormulaOf(condition)] }, _trigger);

    /// <summary>Enters a value, which the person can then change.</summary>
    public ReactionBuilder<T> Set<TValue>(Expression<Func<T, TValue>> property, TValue value) =>
        Add(property, new ReactionRule(_trigger) { Value = Formula.Of(value) });

    /// <summary>Enters a value that is worked out from the form.</summary>
    public ReactionBuilder<T> Compute<TValue>(
        Expression<Func<T, TValue>> property,
        Expression<Func<T, TValue>> value
    ) => Add(property, new ReactionRule(_trigger) { Value = _site.FormulaOf(value) });

    /// <summary>Empties a field.</summary>
    public ReactionBuilder<T> Clear(Expression<Func<T, object?>> property) =>
        Add(property, new ReactionRule(_trigger) { Value = Formula.Of(null) });

    /// <summary>Changes how a field is drawn: whether it is shown and enabled, its size and its tone.</summary>
    public ReactionBuilder<T> Adjust(Expression<Func<T, object?>> property, FieldAdjustment adjustment)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(adjustment.Rows ?? 1, 1, nameof(adjustment.Rows));
        ArgumentOutOfRangeException.ThrowIfLessThan(adjustment.Width ?? 1, 1, nameof(adjustment.Width));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(adjustment.Width ?? 1, 100, nameof(adjustment.Width));
        return Add(property, new ReactionRule(_trigger) { Adjustment = adjustment });
    }

    private ReactionBuilder<T> Add(LambdaExpression property, ReactionRule reaction)
    {
        _site.Add(_site.PathOf(property), reaction);
        return this;
    }
}
