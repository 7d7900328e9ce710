using System.Linq.Expressions;

namespace Platform.Content;

/// <summary>Tries the features' access rules on each kind of caller, so that a faulty one is found before the first request.</summary>
internal static class AccessRuleChecks
{
    private const string AllowForNull =
        "Allow for a key, which has no email address, and for an anonymous caller, whose members are all null.";

    private static readonly Role AnyRole = new("role", "Role", null, []);
    private static readonly Caller[] Callers =
    [
        new("user:0", AnyRole, "someone@example.com"),
        new("key:0", AnyRole),
        Caller.Anonymous,
    ];

    public static void Check(ContentModel model, ModelProblems problems)
    {
        foreach (var type in model.Types)
        {
            foreach (var rule in type.VisibleWhen.Concat(type.EditableWhen))
            {
                Report(rule.Feature, type, "A row rule", FaultOf(type, rule.Condition, isRowRule: true));
            }

            var conditional = type
                .Screens.Parts.Select(part => (part.Name, part.Feature, part.Conditions, part.Audience))
                .Concat(
                    type.Actions.Select(action => (action.Name, action.Feature, action.Conditions, action.Audience))
                );
            foreach (var (name, feature, conditions, audience) in conditional)
            {
                conditions.ForEach(condition =>
                    Report(feature, type, $"A condition of '{name}'", FaultOf(type, condition, isRowRule: false))
                );
                Report(feature, type, $"For() of '{name}'", FaultOf(audience));
            }

            type.Fields.ForEach(field => CheckField(field, problems));
        }

        void Report(FeatureModel feature, TypeModel type, string what, (string Message, string Fix)? fault)
        {
            if (fault is var (message, fix))
            {
                problems.Add(new ModelProblem(feature.Name, type.Name, null, $"{what} cannot be used: {message}", fix));
            }
        }
    }

    private static (string Message, string Fix)? FaultOf(Audience audience)
    {
        try
        {
            Array.ForEach(Callers, caller => audience.Includes(caller));
            return null;
        }
        catch (Exception error)
        {
            return (error.Message, AllowForNull);
        }
    }

    private static void CheckField(FieldModel field, ModelProblems problems)
    {
        try
        {
            foreach (var rule in field.ReadableWhen.Concat(field.WritableWhen))
            {
                Array.ForEach(Callers, caller => rule(caller));
            }
        }
        catch (Exception error)
        {
            problems.Add(field, $"Its access rule fails: {error.Message}", AllowForNull);
        }
    }

    private static (string Message, string Fix)? FaultOf(TypeModel type, LambdaExpression condition, bool isRowRule)
    {
        try
        {
            var fields = Callers
                .Select(caller =>
                    isRowRule
                        ? (object)caller
                        : FormContexts.Plain(caller, TimeProvider.System, Scope.View, caller.Language)
                )
                .SelectMany(context => FieldsIn(LambdaFilter.OfRule(type, condition, context)))
                .ToList();
            if (fields.Find(field => !field.IsFilterable) is { } unsupported)
            {
                return ($"the store cannot filter by {unsupported}.", "Base it on a field that it can.");
            }

            // A caller could otherwise get round the rule by choosing a locale.
            return isRowRule && fields.Find(field => field.IsLocalized) is { } localized
                ? ($"it reads the localised field {localized}.", "Base it on a field that is the same in every locale.")
                : null;
        }
        catch (NotSupportedException error)
        {
            return (error.Message, "Use only what a query's filter may.");
        }
        catch (Exception error)
        {
            return (error.Message, AllowForNull);
        }
    }

    private static IEnumerable<FieldModel> FieldsIn(Filter filter) =>
        filter switch
        {
            Filter.AllOf all => all.Parts.SelectMany(FieldsIn),
            Filter.AnyOf any => any.Parts.SelectMany(FieldsIn),
            Filter.Not not => FieldsIn(not.Inner),
            Filter.BlockOf block => FieldsIn(block.Inner),
            Filter.Some some => FieldsIn(some.Inner).Append(some.Field),
            Filter.Comparison comparison => [comparison.Field],
            _ => [],
        };
}
