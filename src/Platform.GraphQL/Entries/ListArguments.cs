namespace Platform.GraphQL;

/// <summary>The arguments that the fields which read entries share.</summary>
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
    public static readonly Input FallbackArgument = new(
        "fallback",
        "Boolean",
        "Whether a missing translation is taken from another locale.",
        "true"
    );

    public static readonly Input LayoutArgument = new(
        "layout",
        "String",
        "A list layout, whose condition and fetch hooks then apply."
    );

    public static Input[] Conditions(TypeModel type)
    {
        var where = new Input("where", new ApiNames(type).Filter, "Conditions that entries must meet.");
        var search = new Input(
            "search",
            "String",
            "Words that must all occur in the entry's text. The last may be the start of one."
        );
        return type.StoreCan(DriverAbilities.Search) ? [where, search] : [where];
    }

    public static Input[] Page(TypeModel type) =>
        [
            .. Conditions(type),
            .. OrderArgument(type),
            new("first", "Int", $"How many entries, at most {Limits.PageSize}.", $"{Limits.DefaultPageSize}"),
            new("after", "String", "A cursor to continue from."),
            new("skip", "Int", "How many entries to pass over first."),
        ];

    public static Input[] NestedPage(TypeModel type)
    {
        var inherited = new[] { StageArgument, LocaleArgument, FallbackArgument }.Select(argument =>
            argument with
            {
                Description = "That of the entry above if left out.",
                Default = null,
            }
        );
        return [.. Page(type), .. inherited];
    }

    /// <summary>The view that a field's arguments ask for. What they leave out is taken from <paramref name="otherwise"/>.</summary>
    public static View ReadView(FieldCall call, LocaleSet locales, View otherwise)
    {
        var inherited = locales.All[otherwise.Locale.Index];
        var locale = call.Text(LocaleArgument.Name) is { } code ? locales.Resolve(code) : inherited;
        var fallsBack = call.OptionalFlag(FallbackArgument.Name) ?? otherwise.Locale == inherited;
        return otherwise with
        {
            Stage = call.Text(StageArgument.Name) is { } stage
                ? Enum.Parse<Stage>(stage, ignoreCase: true)
                : otherwise.Stage,
            Locale = fallsBack ? locale : locale.WithoutFallback,
        };
    }

    public static EntryQuery ReadConditions(FieldCall call, View view) =>
        new(view)
        {
            Filter = call.Json("where") is { } where ? FilterParser.Parse(view.Type, where) : null,
            Search = call.Text("search"),
        };

    public static EntryQuery ReadQuery(FieldCall call, View view) =>
        ReadConditions(call, view) with
        {
            Order = call.Json("orderBy") is { } order ? FilterParser.ParseOrder(view.Type, order) : [],
            First = call.Number("first") ?? Limits.DefaultPageSize,
            After = call.Text("after"),
            Skip = call.Number("skip") ?? 0,
        };

    public static async ValueTask<EntryQuery> NarrowAsync(FieldCall call, EntryQuery query) =>
        call.Text(LayoutArgument.Name) is { } layout
            ? await call.Service<ScreenOperations>().NarrowAsync(call.Session, query, layout)
            : query;

    private static Input[] OrderArgument(TypeModel type) =>
        new ApiNames(type).Order is { } order
            ?
            [
                new(
                    "orderBy",
                    $"[{order}!]",
                    "Sort keys, most important first. If left out, the best match or the newest is first."
                ),
            ]
            : [];
}
