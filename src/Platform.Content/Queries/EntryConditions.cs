using System.Linq.Expressions;

namespace Platform.Content;

/// <summary>Turns the conditions of layouts, widgets and actions into filters. Like a row rule, one may look at what the caller cannot.</summary>
internal sealed class EntryConditions(TimeProvider clock)
{
    /// <summary>Null when there are none.</summary>
    public Filter? Of(IReadOnlyList<LambdaExpression> conditions, View view, Caller caller, Scope scope)
    {
        if (conditions.Count == 0)
        {
            return null;
        }

        var context = FormContexts.Plain(caller, clock, scope, caller.Language);
        var all = new Filter.AllOf([
            .. conditions.Select(condition => LambdaFilter.OfRule(view.Type, condition, context)),
        ]);
        return QueryPlanner.CheckFilter(all, view, Caller.System);
    }

    /// <summary>What an entry must meet for a caller to run an action on it.</summary>
    public Filter? Of(ActionModel action, View view, Caller caller)
    {
        var enabled = Of(action.Conditions, view, caller, Scope.View);
        return action.ChangesEntry && caller.EditRule(view) is { } editable ? Filter.Both(enabled, editable) : enabled;
    }

    /// <summary>Which of some entries meet a filter that has been checked. Without one they all do.</summary>
    public static async ValueTask<HashSet<string>> MeetingAsync(
        ReadSession session,
        View view,
        Filter? filter,
        IEnumerable<string> ids
    )
    {
        if (filter is null)
        {
            return [.. ids];
        }

        var meeting = new HashSet<string>();
        foreach (var chunk in ids.Distinct().Chunk(Limits.PageSize))
        {
            var among = new Filter.Comparison(MetaFields.Id, FilterOperator.In, chunk);
            var query = new StoreQuery(view, Filter.Both(filter, among), Order: [], After: null, Skip: 0, chunk.Length);
            meeting.UnionWith((await session.ReadAsync(reader => reader.ListAsync(query))).Select(entry => entry.Id));
        }

        return meeting;
    }
}
