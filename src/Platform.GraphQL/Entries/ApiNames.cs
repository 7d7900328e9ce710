namespace Platform.GraphQL;

/// <summary>The GraphQL names that a content type gives.</summary>
internal sealed class ApiNames(TypeModel type)
{
    public string Type { get; } = Naming.Pascal(type.Name);

    public string Single { get; } = Naming.Member(type.Name);

    /// <summary>A name that is its own plural, such as <c>siteNews</c>, gives <c>siteNewsList</c>.</summary>
    public string List => Naming.Plural(Single) is var plural && plural != Single ? plural : Single + "List";

    public string Connection => Type + "Connection";

    public string Edge => Type + "Edge";

    public string Input => Type + "Input";

    public string Filter => Type + "Filter";

    public string? Order =>
        type.Driver is null || type.Fields.Exists(other => other.IsSortable) ? Type + "Order" : null;

    public string? Create => type.IsForm ? null : Stock(StockActions.Add, "create");

    public string? Update => Stock(StockActions.Edit, "update");

    public string? Duplicate => Stock(StockActions.Duplicate, "duplicate");

    public string? Publish => Stock(StockActions.Publish, "publish");

    public string? Unpublish => Stock(StockActions.Unpublish, "unpublish");

    public string? Delete => Stock(StockActions.Delete, "delete");

    public string Version => Type + "Version";

    public string? Versions => IfBuiltIn(Single + "Versions");

    public string? Revert => IfBuiltIn(Stock(StockActions.Edit, "revert"));

    public string? Trash => IfBuiltIn(List + "Trash");

    public string? Restore => IfBuiltIn("restore" + Type);

    public string? Purge => IfBuiltIn("purge" + Type);

    public string? EmptyTrash => IfBuiltIn($"empty{Type}Trash");

    public string? CancelSchedule => type.HasDrafts ? $"cancel{Type}Schedule" : null;

    public string Aggregate => List + "Aggregate";

    public string AggregateType => Type + "Aggregate";

    public string? Changed => IfBuiltIn(Single + "Changed");

    public string Change => Type + "Change";

    public static string Describe(FieldModel field) => field.Description ?? field.Label + ".";

    /// <summary>For the list, or for one entry. Null for a built-in action, which has the type's own mutations.</summary>
    public static string? MutationOf(ActionModel action) =>
        action switch
        {
            { Handler: null } or { Target: ActionTarget.Selection } => null,
            { Target: ActionTarget.Entry } or { Name: StockActions.Add } => action.Name
                + new ApiNames(action.Type).Type,
            _ => action.Name + Naming.Pascal(new ApiNames(action.Type).List),
        };

    public static string? BulkMutationOf(ActionModel action) =>
        action.TakesSelection ? action.Name + Naming.Pascal(new ApiNames(action.Type).List) : null;

    private string? Stock(string action, string verb) => type.FindStock(action) is null ? null : verb + Type;

    private string? IfBuiltIn(string? name) => type.Driver is null ? name : null;
}
