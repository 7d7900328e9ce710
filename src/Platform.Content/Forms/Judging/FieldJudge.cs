using Platform.Checks;
using Platform.Rules;

namespace Platform.Content;

/// <summary>Runs the checks that clients run too. A draft may be unfinished, but not wrong.</summary>
internal sealed class FieldJudge(bool goesLive, FieldErrors errors)
{
    public const string Overflow = "overflow";

    public static RuleObject DataOf(FormNode node, BoundRule bound, RuleObject data)
    {
        foreach (var (name, formula) in ((CheckRule)bound.Rule).Data)
        {
            data[name] = node.Evaluate(formula.Logic, bound.Owner);
        }

        return data;
    }

    public void Judge(FormNode node)
    {
        if (!node.IsVisible)
        {
            return;
        }

        if (node.Field is not null && node.IsOwn() && !errors.IsUnreadable(node.Path))
        {
            if (node.HasOverflowed)
            {
                errors.Add(Messages.Error(node, Overflow));
                return;
            }

            RunChecks(node);
            CheckOption(node);
        }

        foreach (var child in node.Children)
        {
            Judge(child);
        }
    }

    private void RunChecks(FormNode node)
    {
        List<FieldError>? found = null;
        foreach (var bound in node.Active(Effect.Check))
        {
            if (Applies((CheckRule)bound.Rule, node) && Failure(node, bound) is { } error)
            {
                (found ??= []).Add(error);
            }
        }

        var missing = found?.Find(error => error is { Code: Keywords.Required, IsWarning: false });
        foreach (var error in missing is null ? found ?? [] : [missing])
        {
            errors.Add(error);
        }
    }

    private bool Applies(CheckRule check, FormNode node)
    {
        var asksForValue = check.Code == Keywords.Required;
        var isEmpty = node.IsEmpty;

        // Going live needs a value in the default locale alone.
        return (goesLive || check.JudgesDrafts)
            && (!isEmpty || Keywords.JudgesEmpty(check.Keyword))
            && (!(asksForValue || isEmpty) || ((node.IsEnabled || check.IsForClass) && node.Pass.Locale.Index == 0));
    }

    private static FieldError? Failure(FormNode node, BoundRule bound)
    {
        var check = (CheckRule)bound.Rule;
        var argument = node.Evaluate(check.Value?.Logic ?? Logic.Null, bound.Owner, out var hasOverflowed);
        if (!hasOverflowed && Keywords.Holds(check.Keyword, argument, node.Value))
        {
            return null;
        }

        var error = hasOverflowed ? Messages.Error(node, Overflow) : Word(node, bound, argument);
        return error with { IsWarning = check.IsWarning };
    }

    /// <summary>A bound that comes from a field which is hidden from the caller would give that field away.</summary>
    private static FieldError Word(FormNode node, BoundRule bound, object? argument)
    {
        var check = (CheckRule)bound.Rule;
        var use = node.Pass.Use;
        if (
            !use.Occasion.Caller.CanFollow(((ContentItem)bound.Owner.Held!).Type, check)
            && check.Keyword != Keywords.Required
        )
        {
            return Messages.Error(node, check.Code, "invalid", chosen: null, []);
        }

        var data = DataOf(node, bound, Keywords.DataOf(check.Keyword, argument, node.Value));
        return Messages.Error(node, check.Code, Messages.KeyOf(check, use.Texts), check.Message, data);
    }

    private void CheckOption(FormNode node)
    {
        if (node.IsList || node.Offer()?.Look.Options is not { } options || node.IsEmpty)
        {
            return;
        }

        if (!options.Any(option => !option.IsDisabled && OptionChecks.Stands(option, node)))
        {
            errors.Add(Messages.Error(node, OptionChecks.Code));
        }
    }
}
