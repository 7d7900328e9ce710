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

    public string Order => Type + "Order";

    public string? Create => type.IsForm ? null : "create" + Type;

    public string? Update => type.IsForm ? null : "update" + Type;

    public string? Publish => type.HasDrafts ? "publish" + Type : null;

    public string? Unpublish => type.HasDrafts ? "unpublish" + Type : null;

    public string Delete => "delete" + Type;

    public string Version => Type + "Version";

    public string Versions => Single + "Versions";

    public string? Revert => type.IsForm ? null : "revert" + Type;

    public string Trash => List + "Trash";

    public string Restore => "restore" + Type;

    public string Purge => "purge" + Type;

    public string EmptyTrash => $"empty{Type}Trash";

    public string? CancelSchedule => type.HasDrafts ? $"cancel{Type}Schedule" : null;

    public string Aggregate => List + "Aggregate";

    public string AggregateType => Type + "Aggregate";

    public string Changed => Single + "Changed";

    public string Change => Type + "Change";

    public static string Block(FieldModel field) => Naming.Pascal($"{field.DeclaringType.Name}.{field.Name}.block");

    public static string Describe(FieldModel field) => field.Description ?? field.Label + ".";
}
