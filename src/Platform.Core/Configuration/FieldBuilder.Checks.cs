using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using Platform.Checks;
using Platform.Model;
using Platform.Rules;

namespace Platform;

public sealed partial class FieldBuilder<T, TValue>
{
    /// <summary>Requires a value before going live. A property that cannot be null is required already.</summary>
    public FieldBuilder<T, TValue> Required() => With(new CheckRule(Keywords.Required));

    /// <summary>Allows only these values, without offering them as options.</summary>
    public FieldBuilder<T, TValue> OneOf(params TValue[] values) => With(Keywords.Enum, values);

    /// <summary>Requires this very value before going live.</summary>
    public FieldBuilder<T, TValue> EqualTo(TValue value) => With(Keywords.Const, value);

    /// <summary>Requires a condition of the value, if there is one, before going live.</summary>
    /// <param name="code">Names the error, and is its message's key.</param>
    /// <param name="condition">Clients compute it too.</param>
    public FieldBuilder<T, TValue> Must(string code, Expression<Func<TValue, bool>> condition) =>
        With(new CheckRule(Keywords.Rule) { Code = code, Value = new Formula(condition, Site.Target) });

    /// <summary>Requires a condition of the value, if there is one, and of the object that it is in.</summary>
    /// <inheritdoc cref="Must(string, Expression{Func{TValue, bool}})" path="/param"/>
    public FieldBuilder<T, TValue> Must(string code, Expression<Func<TValue, T, bool>> condition) =>
        With(
            new CheckRule(Keywords.Rule) { Code = code, Value = new Formula(condition, Site.Target, Site.Owner.Path) }
        );

    /// <summary>Has the server check the value, if there is one, before going live.</summary>
    /// <param name="check">Does the checking.</param>
    /// <param name="dependsOn">The other fields that it reads. Clients ask again when one changes.</param>
    public FieldBuilder<T, TValue> Check(ServerCheck<TValue> check, params Expression<Func<T, object?>>[] dependsOn) =>
        With(StockChecks.OnServer(check, Site.Owner.Dependencies(dependsOn)));

    /// <summary>Runs the <c>Must</c> before it as C# on the server, so that its lambda may use anything.</summary>
    public FieldBuilder<T, TValue> OnServer(WhenUnreachable whenUnreachable = WhenUnreachable.Fail) =>
        Refine(check =>
        {
            if (check is not { Keyword: Keywords.Rule, Value: not null })
            {
                throw new InvalidOperationException($"OnServer() on '{Site.Path}' must follow Must().");
            }

            check.Effect = Effect.Server;
            check.Server = new LambdaCheck(check.Code, whenUnreachable);
        });

    /// <summary>Gives the check before it another message, which may hold <c>{label}</c> and the names of its data.</summary>
    public FieldBuilder<T, TValue> WithMessage(string message) => Refine(check => check.Message = message);

    /// <summary>Gives the check before it another code, which is also its message's key if a resource has it.</summary>
    public FieldBuilder<T, TValue> WithCode(string code) =>
        Refine(check =>
        {
            check.StockMessage ??= check.Code;
            check.Code = code;
            check.HasOwnCode = true;
        });

    /// <summary>Adds to the data of the check before it.</summary>
    public FieldBuilder<T, TValue> WithData<TData>(string name, Expression<Func<T, TData>> value) =>
        Refine(check => check.Data[name] = Site.Owner.FormulaOf(value));

    /// <summary>Lets the check before it only warn.</summary>
    public FieldBuilder<T, TValue> AsWarning() => Refine(check => check.IsWarning = true);

    /// <summary>Says when clients show what the check before it finds.</summary>
    public FieldBuilder<T, TValue> ValidateOn(FormEvents events) => Refine(check => check.On = events);

    internal FieldBuilder<T, TValue> With(string keyword, object? argument) =>
        With(new CheckRule(keyword) { Value = Formula.Of(argument) });

    internal FieldBuilder<T, TValue> WithComputed(string keyword, LambdaExpression argument) =>
        With(new CheckRule(keyword) { Value = Site.Owner.FormulaOf(argument) });

    internal FieldBuilder<T, TValue> With(params CheckRule[] checks)
    {
        Site.Check(checks);
        return this;
    }

    private FieldBuilder<T, TValue> Refine(Action<CheckRule> change, [CallerMemberName] string method = "")
    {
        Site.Refine(change, method);
        return this;
    }
}
