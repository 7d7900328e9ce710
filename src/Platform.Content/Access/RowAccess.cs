namespace Platform.Content;

/// <summary>Which entries a caller may see and change. The rules become filters, so they run in the database.</summary>
internal static class RowAccess
{
    /// <summary>The view, narrowed to the entries that the caller may see. Stores apply the rule wherever they use the view.</summary>
    public static View Secure(this Caller caller, View view) =>
        RuleOf(caller, view, view.Type.VisibleWhen) is { } rule ? view with { Rule = rule } : view;

    public static Filter? EditRule(this Caller caller, View view) => RuleOf(caller, view, view.Type.EditableWhen);

    /// <summary>Reports the rules that cannot run in the database, which must not wait for the first request to be found.</summary>
    public static void CheckRules(ContentModel model, ModelProblems problems)
    {
        // Nothing is null here, so that a rule that reads the caller's role or address is followed to its end.
        var someone = new Caller("user:0", new Role("role", "Role", null, []), "someone@example.com");
        foreach (var type in model.Documents)
        {
            foreach (var rule in type.VisibleWhen.Concat(type.EditableWhen))
            {
                try
                {
                    LambdaFilter.OfRule(type, rule.Condition, someone);
                    LambdaFilter.OfRule(type, rule.Condition, Caller.Anonymous);
                }
                catch (Exception error)
                {
                    const string Fix =
                        "Use only what a query's filter may, and allow for an anonymous caller, whose members are null.";
                    problems.Add(
                        new ModelProblem(
                            rule.Feature.Name,
                            type.Name,
                            null,
                            $"A row rule cannot be used: {error.Message}",
                            Fix
                        )
                    );
                }
            }
        }
    }

    private static Filter? RuleOf(Caller caller, View view, List<RowRule> rules)
    {
        if (rules.Count == 0 || caller.IsAdministrator)
        {
            return null;
        }

        // The server's own rule may look at what the caller cannot.
        var all = new Filter.AllOf(rules.ConvertAll(rule => LambdaFilter.OfRule(view.Type, rule.Condition, caller)));
        return QueryPlanner.CheckFilter(all, view, Caller.System);
    }
}
