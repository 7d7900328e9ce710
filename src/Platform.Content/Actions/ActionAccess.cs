namespace Platform.Content;

/// <summary>Who may run an action, and on which entries.</summary>
internal static class ActionAccess
{
    public static bool Can(this Caller caller, ActionModel action) =>
        (caller.IsSignedIn || action.Handler is null)
        && caller.Can(action.Type, action.Needs)
        && (caller.IsAdministrator || action.Audience.Includes(caller))
        && (
            action is not { Name: StockActions.Duplicate, Handler: null }
            || caller.Can(action.Type.FindAction(StockActions.Add)!)
        );

    public static void Require(this Caller caller, ActionModel action)
    {
        caller.Require(action.Type, action.Needs);
        if (!caller.Can(action))
        {
            throw caller.Refusal($"run '{action.Name}' on {action.Type.Name}");
        }
    }

    public static ContentException NotEnabled(ActionModel action, Texts texts) =>
        new(ErrorCode.Forbidden, Texts.Fill(texts.Find("actions.disabled")!, _ => texts.LabelOf(action)));
}
