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
                if (FaultOf(type, rule) is var (message, fix))
                {
                    problems.Add(
                        new ModelProblem(
                            rule.Feature.Name,
                            type.Name,
                            null,
                            $"A row rule cannot be used: {message}",
                            fix
                        )
                    );
                }
            }

            type.Fields.ForEach(field => CheckField(field, problems));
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

    private static (string Message, string Fix)? FaultOf(TypeModel type, RowRule rule)
    {
        try
        {
            // A caller could otherwise get round the rule by choosing a locale.
            var fields = Callers
                .SelectMany(caller => FieldsIn(LambdaFilter.OfRule(type, rule.Condition, caller)))
                .ToList();
            return fields.Find(field => field.IsLocalized) is { } localized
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
