using System.Linq.Expressions;
using Platform.Model;

namespace Platform;

/// <summary>Where an action's button is.</summary>
public enum ActionPosition
{
    /// <summary>Above a list or an entry.</summary>
    Top,

    /// <summary>Beside each entry of a list.</summary>
    Row,

    /// <summary>Below a list or an entry.</summary>
    Footer,
}

/// <summary>Refines an action of <typeparamref name="T"/>. Each text is a resource's key, or stands for itself.</summary>
public sealed class ActionBuilder<T>
    where T : class
{
    private readonly ConfigurationScope _scope;
    private readonly ActionModel _action;

    internal ActionBuilder(ConfigurationScope scope, ActionModel action)
    {
        _scope = scope;
        _action = action;
    }

    /// <summary>
    /// Says what it does, in place of anything before. A handler that takes <see cref="Entry{T}"/> or <typeparamref name="T"/> is for
    /// one entry, one that takes <c>IReadOnlyList&lt;Entry&lt;T&gt;&gt;</c> for a selection, and any other for the list, whose filter it
    /// may take as <see cref="IEntryQuery{T}"/>. A <c>[ContentObject]</c> parameter is asked for in a form. It returns an
    /// <see cref="ActionAnswer"/>, a message or nothing, and refuses with <see cref="ContentException"/>. See <see cref="CallContext"/>.
    /// </summary>
    public ActionBuilder<T> Run(Delegate handler) =>
        Change(() =>
        {
            _action.Handler = new Handler(handler);
            _action.Feature = _scope.Feature;
            _action.Prefill = null;
            _action.KeepsStockMutation = false;
        });

    /// <summary>Fills the input form in. This handler returns the input, and may take the entry.</summary>
    public ActionBuilder<T> Prefill(Delegate handler) => Change(() => _action.Prefill = new Handler(handler));

    /// <summary>Gives the input form a page of its own, rather than a dialog.</summary>
    public ActionBuilder<T> AsPage() => Change(() => _action.IsPage = true);

    /// <summary>Also offers an action for one entry on a selection. It then runs for each, and each has its own result.</summary>
    public ActionBuilder<T> InBulk() => Change(() => _action.IsBulk = true);

    /// <summary>Always runs it as a job. A large selection is one anyway.</summary>
    public ActionBuilder<T> InBackground() => Change(() => _action.IsInBackground = true);

    /// <summary>
    /// Checks its rule and runs its handler in one transaction, so that what it writes is stored whole and exactly once, or not
    /// at all. Other writers wait meanwhile, so it must be quick.
    /// </summary>
    public ActionBuilder<T> InTransaction() => Change(() => _action.IsInTransaction = true);

    /// <summary>Sets the words on its button. The default is inferred from its name.</summary>
    public ActionBuilder<T> Label(string label) => Change(() => _action.Label = label);

    /// <summary>Sets the icon by its Tabler name.</summary>
    public ActionBuilder<T> Icon(string icon) => Change(() => _action.Icon = icon);

    /// <summary>Sets what its button conveys.</summary>
    public ActionBuilder<T> Tone(Tone tone) => Change(() => _action.Tone = tone);

    /// <summary>Places it among the others, least first. The default is 0; the built-in ones have -30 to -10, and 10 to 100.</summary>
    public ActionBuilder<T> Order(int order) => Change(() => _action.Order = order);

    /// <summary>Has the admin ask this question first.</summary>
    public ActionBuilder<T> Confirm(string question) => Change(() => _action.Confirmation = question);

    /// <summary>Says where its button is. The default is at the top and, for one entry, in its row.</summary>
    public ActionBuilder<T> At(params ActionPosition[] positions) => Change(() => _action.Positions = positions);

    /// <summary>Says on which screens it appears. The default is the list and, for one entry, its own pages.</summary>
    public ActionBuilder<T> In(params Scope[] scopes) => Change(() => _action.Scopes = scopes);

    /// <summary>Sets what a role must be allowed to do with the type. The default is <see cref="Operation.Update"/>.</summary>
    public ActionBuilder<T> Needs(Operation operation) => Change(() => _action.Needs = operation);

    /// <summary>Keeps it to these callers, and to administrators.</summary>
    public ActionBuilder<T> For(Func<ICaller, bool> condition) => Change(() => _action.Audience.Add(condition));

    /// <summary>Keeps it to these roles, and to administrators.</summary>
    public ActionBuilder<T> ForRoles(params string[] roles) => Change(() => _action.Audience.AddRoles(roles));

    /// <summary>Allows it only on entries that meet a condition, which may use what a query's filter may. It binds administrators too.</summary>
    public ActionBuilder<T> EnabledWhen(Expression<Func<T, bool>> condition) =>
        Change(() => _action.Conditions.Add(condition));

    /// <inheritdoc cref="EnabledWhen(Expression{Func{T, bool}})"/>
    public ActionBuilder<T> EnabledWhen(Expression<Func<T, FormContext, bool>> condition) =>
        Change(() => _action.Conditions.Add(condition));

    internal void KeepingStockMutation() => _action.KeepsStockMutation = true;

    private ActionBuilder<T> Change(Action change)
    {
        _scope.EnsureOpen();
        change();
        return this;
    }
}
