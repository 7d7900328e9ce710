namespace Platform.Content;

/// <summary>Which entries a caller may see and change. The rules become filters, so they run in the database.</summary>
internal static class RowAccess
{
    /// <summary>The view, narrowed to the entries that the caller may see. Stores apply the rule wherever they use the view.</summary>
    public static View Secure(this Caller caller, View view) =>
        RuleOf(caller, view, view.Type.VisibleWhen) is { } rule ? view with { Rule = rule } : view;

    public static Filter? EditRule(this Caller caller, View view) => RuleOf(caller, view, view.Type.EditableWhen);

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
