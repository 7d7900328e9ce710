namespace Platform.GraphQL;

/// <summary>The arguments that a list field and a reverse reference share.</summary>
internal static class ListArguments
{
    public static readonly Input StageArgument = new(
        "stage",
        "Stage",
        "Which version of each entry to read.",
        "PUBLISHED"
    );
    public static readonly Input LocaleArgument = new(
        "locale",
        "String",
        "The locale of localised fields. The default locale if left out."
    );

    public static Input[] For(TypeModel type, bool isNested)
    {
        var names = new ApiNames(type);
        const string Inherited = "That of the entry above if left out.";
        return
        [
            new("where", names.Filter, "Conditions that entries must meet."),
            new("orderBy", $"[{names.Order}!]", "Sort keys, most important first. Newest first if left out."),
            new("search", "String", "Words that must all occur in the entry's text."),
            new("first", "Int", $"How many entries, at most {Limits.PageSize}.", $"{Limits.DefaultPageSize}"),
            new("after", "String", "A cursor to continue from."),
            new("skip", "Int", "How many entries to pass over first."),
            isNested ? new("stage", "Stage", Inherited) : StageArgument,
            isNested ? new("locale", "String", Inherited) : LocaleArgument,
        ];
    }

    /// <summary>The view that a field's arguments ask for. What they leave out is taken from <paramref name="otherwise"/>.</summary>
    public static View ReadView(FieldCall call, LocaleSet locales, View otherwise) =>
        otherwise with
        {
            Stage = call.Text(StageArgument.Name) is { } stage
                ? Enum.Parse<Stage>(stage, ignoreCase: true)
                : otherwise.Stage,
            Locale = call.Text(LocaleArgument.Name) is { } locale ? locales.Resolve(locale) : otherwise.Locale,
        };

    public static EntryQuery ReadQuery(FieldCall call, View view) =>
        new(view)
        {
            Filter = call.Json("where") is { } where ? FilterParser.Parse(view.Type, where) : null,
            Order = call.Json("orderBy") is { } order ? FilterParser.ParseOrder(view.Type, order) : [],
            Search = call.Text("search"),
            First = call.Number("first") ?? Limits.DefaultPageSize,
            After = call.Text("after"),
            Skip = call.Number("skip") ?? 0,
        };
}
