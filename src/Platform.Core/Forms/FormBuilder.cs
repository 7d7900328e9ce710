using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using Platform.Checks;
using Platform.Model;
using Platform.Rules;

namespace Platform;

/// <summary>
/// Declares the rules of an object in a form. A method that takes one of these is a reusable part: it can be applied to a
/// whole form, to an object anywhere in one, or to each row of a list.
/// </summary>
public class FormBuilder<T> : IRuleScope
    where T : class
{
    private const string OnlyInLambdas = "This only has a meaning inside a lambda that is given to a builder.";

    private readonly RuleSite _site;

    internal FormBuilder(RuleSite site)
    {
        _site = site;
    }

    /// <summary>In a lambda: the object that this builder is for. It is how a row's rule reads the rest of the form.</summary>
    public T Values => throw new InvalidOperationException(OnlyInLambdas);

    /// <summary>In a lambda: the scope, the caller, today and the declared values.</summary>
    public FormContext Context => throw new InvalidOperationException(OnlyInLambdas);

    RuleSite IRuleScope.Site => _site;

    /// <summary>In a lambda: the value of a field that a feature added.</summary>
    public TValue? ValueOf<TValue>(AddedField<T, TValue> field) => throw new InvalidOperationException(OnlyInLambdas);

    /// <summary>Refines a field, such as <c>x => x.Title</c> or <c>x => x.Address.City</c>.</summary>
    public FieldBuilder<T, TValue> Field<TValue>(Expression<Func<T, TValue?>> property) => new(SiteOf(property));

    /// <inheritdoc cref="Field(Expression{Func{T, string}})"/>
    [OverloadResolutionPriority(1)]
    public FieldBuilder<T, TValue> Field<TValue>(Expression<Func<T, TValue?>> property)
        where TValue : struct => new(SiteOf(property));

    /// <summary>Refines a list.</summary>
    [OverloadResolutionPriority(1)]
    public FieldBuilder<T, IEnumerable<TItem>> Field<TItem>(Expression<Func<T, IEnumerable<TItem>?>> property) =>
        new(SiteOf(property));

    /// <summary>Refines a field.</summary>
    [OverloadResolutionPriority(2)]
    public FieldBuilder<T, string> Field(Expression<Func<T, string?>> property) => new(SiteOf(property));

    /// <summary>Refines a field that a feature added.</summary>
    public FieldBuilder<T, TValue> Field<TValue>(AddedField<T, TValue> field) =>
        new(_site.Field(FieldPath.Join(_site.Path, field.Name)));

    /// <summary>Gives a builder whose rules hold only while a condition does.</summary>
    public FormBuilder<T> When(Expression<Func<T, bool>> condition) =>
        new(_site with { Conditions = [.. _site.Conditions, _site.FormulaOf(condition)] });

    /// <summary>Gives a builder for the object in a field. Its rules hold there alone.</summary>
    public FormBuilder<TObject> At<TObject>(Expression<Func<T, TObject?>> property)
        where TObject : class => new(_site with { Path = _site.PathOf(property) });

    /// <summary>Gives a builder for each row of a list of objects.</summary>
    public FormBuilder<TRow> Each<TRow>(Expression<Func<T, IEnumerable<TRow>?>> property)
        where TRow : class => new(_site with { Path = FieldPath.Items(_site.PathOf(property)) });

    /// <summary>Applies a block of rules, or a reusable part.</summary>
    public FormBuilder<T> Apply(Action<FormBuilder<T>> part)
    {
        part(this);
        return this;
    }

    /// <summary>Applies a part to the objects in several fields.</summary>
    public FormBuilder<T> Apply<TObject>(
        Action<FormBuilder<TObject>> part,
        params Expression<Func<T, TObject?>>[] properties
    )
        where TObject : class
    {
        Array.ForEach(properties, property => part(At(property)));
        return this;
    }

    /// <summary>Shows fields only while this condition holds, or another that shows them.</summary>
    public FormBuilder<T> Show(params Expression<Func<T, object?>>[] properties) =>
        Add(properties, () => new FormRule(Effect.Show));

    /// <summary>Hides fields. A hidden field is not checked, rules read it as null, and a submission leaves it out.</summary>
    public FormBuilder<T> Hide(params Expression<Func<T, object?>>[] properties) =>
        Add(properties, () => new FormRule(Effect.Hide));

    /// <summary>Lets fields be changed only while this condition holds, or another that enables them.</summary>
    public FormBuilder<T> Enable(params Expression<Func<T, object?>>[] properties) =>
        Add(properties, () => new FormRule(Effect.Enable));

    /// <summary>Keeps fields from being changed.</summary>
    public FormBuilder<T> Disable(params Expression<Func<T, object?>>[] properties) =>
        Add(properties, () => new FormRule(Effect.Disable));

    /// <summary>Keeps every field of the object from being changed.</summary>
    public FormBuilder<T> DisableAll() => Disable(whole => whole);

    /// <summary>Requires values.</summary>
    public FormBuilder<T> Require(params Expression<Func<T, object?>>[] properties) =>
        Add(properties, () => new CheckRule(Keywords.Required));

    /// <summary>Empties fields, and keeps them empty.</summary>
    public FormBuilder<T> Clear(params Expression<Func<T, object?>>[] properties) =>
        Add(properties, () => new FormRule(Effect.Set) { Value = Formula.Of(null) });

    /// <summary>Gives a field a value, and keeps it there.</summary>
    public FormBuilder<T> Set<TValue>(Expression<Func<T, TValue>> property, TValue value) =>
        Add([property], () => new FormRule(Effect.Set) { Value = Formula.Of(value) });

    /// <summary>Works a field out from others. The server does so again, whatever it is sent.</summary>
    public FormBuilder<T> Compute<TValue>(Expression<Func<T, TValue>> property, Expression<Func<T, TValue>> value) =>
        Add([property], () => new FormRule(Effect.Set) { Value = _site.FormulaOf(value) });

    /// <summary>Says what a client does when someone changes a field.</summary>
    public FormBuilder<T> OnChange(Expression<Func<T, object?>> property, Action<ReactionBuilder<T>> react) =>
        On("change", property, react);

    /// <summary>Says what a client does when someone leaves a field.</summary>
    public FormBuilder<T> OnBlur(Expression<Func<T, object?>> property, Action<ReactionBuilder<T>> react) =>
        On("blur", property, react);

    /// <summary>Says what a client does when someone enters a field.</summary>
    public FormBuilder<T> OnFocus(Expression<Func<T, object?>> property, Action<ReactionBuilder<T>> react) =>
        On("focus", property, react);

    /// <summary>Declares a value that the embedding app may give. Anyone can send anything, so it must guard nothing.</summary>
    public ContextValue<TValue> FromClient<TValue>(string name, TValue fallback) =>
        Declare(new ContextValue<TValue>(name) { Default = fallback });

    /// <summary>Declares a value that the server works out for each use of the form. Clients can read it.</summary>
    public ContextValue<TValue> FromServer<TValue>(string name, Func<IServiceProvider, ICaller, TValue> supply) =>
        Declare(new ContextValue<TValue>(name) { Supply = (services, caller) => supply(services, caller) });

    private FormBuilder<T> On(string name, LambdaExpression property, Action<ReactionBuilder<T>> react)
    {
        react(new ReactionBuilder<T>(_site, new Trigger(name, _site.PathOf(property))));
        return this;
    }

    private ContextValue<TValue> Declare<TValue>(ContextValue<TValue> value)
    {
        _site.Scope.EnsureOpen();
        _site.Scope.Type.Form.ContextValues.Add(value);
        return value;
    }

    private FieldSite SiteOf(LambdaExpression property) => _site.Field(_site.PathOf(property));

    private FormBuilder<T> Add(IEnumerable<LambdaExpression> properties, Func<FormRule> makeRule)
    {
        foreach (var property in properties)
        {
            _site.Add(_site.PathOf(property), makeRule());
        }

        return this;
    }
}
