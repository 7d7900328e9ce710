namespace Platform.Content;

/// <summary>Which of a type's layouts and widgets a caller gets. Those that would show them nothing they may read are left out.</summary>
internal static class ScreenAccess
{
    /// <summary>The newest version of everything for those who may see it, as in the admin.</summary>
    public static View ScreenView(this Caller caller, TypeModel type, LocaleSet locales) =>
        new(type, caller.CanRead(type, Stage.Draft) ? Stage.Draft : Stage.Published, locales.Default);

    public static List<ListModel> ListsOf(this Caller caller, TypeModel type)
    {
        var lists = caller.Offered(type.Screens.Lists).FindAll(list => list.By is null || caller.CanRead(list.By));
        return lists.Count > 0 ? lists : [type.Screens.PlainTable];
    }

    public static List<DetailModel> DetailsOf(this Caller caller, TypeModel type) =>
        caller.Offered(type.Screens.Details);

    public static SummaryModel SummaryOf(this Caller caller, TypeModel type) =>
        caller.Offered(type.Screens.Summaries).FirstOrDefault() ?? type.Screens.PlainSummary;

    public static List<WidgetModel> WidgetsOf(this Caller caller, TypeModel type) =>
        caller
            .Offered(type.Screens.Widgets)
            .FindAll(widget => caller.CanFollow(widget.By) && caller.CanFollow(widget.Measure?.Field));

    /// <summary>Whether the caller may read a field and, for a reference, what it refers to.</summary>
    public static bool CanFollow(this Caller caller, FieldModel? field) =>
        field is null
        || (
            caller.CanRead(field)
            && (field.Kind != FieldKind.Reference || field.IsFile || caller.Can(field.Target, Operation.Read))
        );

    /// <summary>The part of this name, or a refusal that says whether it is missing or not for the caller.</summary>
    public static TPart Choose<TPart>(
        this Caller caller,
        string argument,
        string name,
        List<TPart> offered,
        List<TPart> all
    )
        where TPart : PartModel =>
        offered.Find(part => part.Name == name)
        ?? throw (
            all.Exists(part => part.Name == name)
                ? caller.Refusal($"use '{name}'")
                : new ContentException(new FieldError(argument, "unknown", $"There is no '{FieldErrors.Quote(name)}'."))
        );

    private static List<TPart> Offered<TPart>(this Caller caller, List<TPart> parts)
        where TPart : PartModel =>
        [.. parts.Where(part => part.Audience.Includes(caller)).OrderByDescending(part => part.IsPreferred)];
}
