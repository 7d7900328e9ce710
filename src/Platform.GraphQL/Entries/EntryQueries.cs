namespace Platform.GraphQL;

/// <summary>The query fields of one document type.</summary>
internal sealed class EntryQueries(ContentModel model, TypeModel type)
{
    private readonly View _default = new(type, Stage.Published, model.Locales.Default);
    private readonly FieldModel[] _keys = type.IsSingleton
        ? []
        : [MetaFields.Id, .. type.Fields.Where(field => field.IsUnique)];

    public void Add(SchemaParts parts, ValueTypes values)
    {
        foreach (var key in _keys.Where(key => key.Name is "stage" or "locale" or "fallback"))
        {
            parts.Report(
                key,
                "A unique field becomes an argument of the single query, which has one of this name.",
                "Rename it."
            );
        }

        var names = new ApiNames(type);
        var keys = _keys.Select(key => new Input(
            key.Name,
            key == MetaFields.Id ? "ID" : values.Scalar(key),
            ApiNames.Describe(key)
        ));
        parts.Query.Operation(
            names.Single,
            names.Type,
            $"One {type.Label.ToLowerInvariant()}, or null when it is missing or not visible.",
            [.. keys, ListArguments.StageArgument, ListArguments.LocaleArgument, ListArguments.FallbackArgument],
            FindAsync
        );
        parts.Query.Operation(
            names.List,
            names.Connection + "!",
            $"A page of {type.PluralLabel.ToLowerInvariant()}.",
            [
                .. ListArguments.Page(type),
                ListArguments.LayoutArgument,
                ListArguments.StageArgument,
                ListArguments.LocaleArgument,
                ListArguments.FallbackArgument,
            ],
            call => ListAsync(call, _default)
        );
        if (names.Trash is null)
        {
            return;
        }

        parts.Query.Operation(
            names.Trash,
            names.Connection + "!",
            $"A page of the {type.PluralLabel.ToLowerInvariant()} in the trash.",
            [.. ListArguments.Page(type), ListArguments.LocaleArgument, ListArguments.FallbackArgument],
            call => ListAsync(call, _default with { Stage = Stage.Draft, IsTrash = true })
        );
    }

    private async ValueTask<object?> FindAsync(FieldCall call)
    {
        Filter? filter = null;
        foreach (var key in _keys)
        {
            if (call.Json(key.Name) is { } value)
            {
                filter = Filter.Both(filter, FilterParser.ParseEqual(key, value));
            }
        }

        if (filter is null && !type.IsSingleton)
        {
            var choices = string.Join(" or ", _keys.Select(key => key.Name));
            throw new ContentException(new FieldError("id", "required", $"Say which entry you want: give {choices}."));
        }

        var view = ListArguments.ReadView(call, model.Locales, _default);
        return await new Lookahead(call.Context, model.Locales, call.Session).EntryAsync(
            view,
            await call.Session.FindAsync(view, filter)
        );
    }

    private async ValueTask<object?> ListAsync(FieldCall call, View view)
    {
        var query = ListArguments.ReadQuery(call, ListArguments.ReadView(call, model.Locales, view));
        return await new Lookahead(call.Context, model.Locales, call.Session).ListAsync(
            await ListArguments.NarrowAsync(call, query)
        );
    }
}
