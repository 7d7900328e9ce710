using Platform.Checks;
using Platform.Fields;
using Platform.Rules;

namespace Platform.Model;

/// <summary>Finds the rules of a form that cannot work, or that contradict each other or the class.</summary>
internal sealed class FormMistakes(TypeModel type, ModelProblems problems)
{
    private static readonly (string Least, string Most)[] Ranges =
    [
        (Keywords.MinLength, Keywords.MaxLength),
        (Keywords.MinItems, Keywords.MaxItems),
        (Keywords.Minimum, Keywords.Maximum),
    ];

    public bool HasTarget(FormRule rule)
    {
        var mayBeWhole = rule.Effect is Effect.Enable or Effect.Disable;
        if (FieldPath.Resolve(type, rule.Target) is { } fields && (fields.Count > 0 || mayBeWhole))
        {
            return true;
        }

        // A field that was ignored, or refused for a mistake of its own, takes its rules along.
        var first = FieldPath.Steps(rule.Target).FirstOrDefault("");
        if (type.FindField(first) is not null || !type.DeclaredNames.Contains(first))
        {
            Report(
                rule,
                "There is no such field.",
                "Name a property that has a getter and a setter, as in x => x.Title."
            );
        }

        return false;
    }

    public void Guard(FeatureModel feature, string target, Formula formula, Action translate)
    {
        try
        {
            translate();
        }
        catch (Exception error)
        {
            var field = target.Length > 0 ? target : null;
            var message = $"Clients cannot compute {formula.Lambda}: {error.GetBaseException().Message}.";
            const string Fix =
                "Keep to what docs/forms.md lists under Lambdas or, for a Must() check, add OnServer() after it.";
            problems.Add(new ModelProblem(feature.Name, type.Name, field, message, Fix));
        }
    }

    public void CheckRules()
    {
        foreach (var rule in type.Form.Rules.Concat(type.Form.Reactions).Where(rule => rule.Target.Length > 0))
        {
            var field = FieldPath.Resolve(type, rule.Target)![^1];
            CheckEffect(rule, field);
            if (rule.Reads.FirstOrDefault(path => FieldPath.Resolve(type, path) is null) is { } unknown)
            {
                Report(rule, $"It depends on '{unknown}', which is no field.", "Name a property, as in x => x.Title.");
            }

            if (rule is CheckRule check)
            {
                CheckArgument(check, field);
                CheckRange(check);
            }
        }

        type.Fields.ForEach(CheckLook);
    }

    private void CheckEffect(FormRule rule, FieldModel field)
    {
        if (rule.Effect is Effect.Show or Effect.Hide && field.IsNeededByClass)
        {
            const string Fix = "Make the property nullable, and call Required(): that holds while it is shown.";
            Report(rule, "It can be hidden, but the class cannot do without it.", Fix);
        }

        if (rule is CheckRule { Keyword: Keywords.Required, When: not null } && field.WhenAbsent is not null)
        {
            Report(rule, "It is required under a condition, but always has a value.", "Make the property nullable.");
        }

        var takesValue = field.Kind is FieldKind.Value or FieldKind.Reference && !field.IsPassword;
        if (
            rule is { Effect: Effect.Set or Effect.React, Value: { } value }
            && !takesValue
            && value.Logic != Logic.Null
        )
        {
            Report(
                rule,
                "An object, blocks or a password can be cleared, but not set.",
                "Set plain fields one by one."
            );
        }
    }

    private void CheckArgument(CheckRule check, FieldModel field)
    {
        if (check is { Keyword: Keywords.Pattern, Constant: string pattern })
        {
            try
            {
                PortablePattern.Of(pattern);
            }
            catch (NotSupportedException error)
            {
                const string Fix =
                    "Write it as JavaScript would with the u flag, without back-references or look-around.";
                Report(check, $"Its pattern cannot be used: {error.Message}.", Fix);
            }
        }

        if (
            Keywords.IsBound(check.Keyword) && field.ValueType is not ({ IsChronological: true } or { IsNumeric: true })
        )
        {
            Report(check, "It has a bound, but is neither a number nor a date or time.", "Use Must() instead.");
        }

        if (check is { Keyword: Keywords.MultipleOf, Constant: Exact { Sign: <= 0 } })
        {
            Report(
                check,
                "It must be a multiple of a number that is not above 0.",
                "Give MultipleOf() a positive one."
            );
        }
    }

    private void CheckRange(CheckRule least)
    {
        var isReversed = type
            .Form.Rules.OfType<CheckRule>()
            .Where(most => most.Target == least.Target && Ranges.Contains((least.Keyword, most.Keyword)))
            .Where(most => least is { When: null, IsWarning: false } && most is { When: null, IsWarning: false })
            .Any(most => !Keywords.Holds(Keywords.Maximum, most.Constant, least.Constant));
        if (isReversed)
        {
            Report(least, "Its minimum is greater than its maximum, so nothing is valid.", "Correct one of them.");
        }
    }

    private void CheckLook(FieldModel field)
    {
        var hasOptions =
            field.Look.Offers
            || field.ValueType is IChoices
            || field.Kind == FieldKind.Reference
            || type.Form.Rules.Exists(rule => rule is LookRule { Look.Offers: true } && rule.Target == field.Name);
        if (field.Look.Renderer is "radio" or "multiselect" && !hasOptions)
        {
            problems.Add(field, "It is shown as a choice, but has no options.", "Call Options(), or use an enum.");
        }

        if (field.Look.Width is < 1 or > 100)
        {
            problems.Add(field, "Its width is not a percentage.", "Give Width() a number from 1 to 100.");
        }

        if (field.IsPassword && (field.IsList || field.IsLocalized || field.MakeDefault is not null))
        {
            problems.Add(
                field,
                "A password cannot be a list, be localised or have a default.",
                "Make it one plain value."
            );
        }
    }

    private void Report(FormRule rule, string message, string fix) =>
        problems.Add(new ModelProblem(rule.Feature.Name, type.Name, rule.Target, message, fix));
}
