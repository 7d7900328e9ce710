namespace Platform.GraphQL;

/// <summary>The versions of an entry.</summary>
internal sealed class HistoryQueries(ContentModel model, TypeModel type)
{
    private const string EntryField = "entry";

    public void Add(SchemaParts parts)
    {
        var names = new ApiNames(type);
        parts
            .Object<Shown>(names.Version, $"One saved version of {type.Label.ToLowerInvariant()}.")
            .Field("version", "Int!", "Its number.", shown => shown.Version.Entry.Revision.Version)
            .Field("savedAt", "DateTime!", "When it was saved.", shown =>
                SharedTypes.Instant(shown.Version.Entry.Revision.SavedAt)
            )
            .Field(
                "savedBy",
                "String",
                "The name of the user or key that saved it. Null if they have been removed.",
                shown => shown.SavedBy
            )
            .Field("isDraft", "Boolean!", "Whether it is the newest.", shown => shown.Version.IsDraft)
            .Field("isPublished", "Boolean!", "Whether it is the published one.", shown => shown.Version.IsPublished)
            .Field(EntryField, names.Type + "!", "Its content. References lead to today's drafts.", shown =>
                shown.Node
            );

        Input[] arguments =
        [
            new("id", "ID!", "The entry."),
            new("first", "Int", $"How many versions, at most {Limits.PageSize}.", $"{Limits.DefaultPageSize}"),
            new("before", "Int", "Only versions older than this one."),
            ListArguments.LocaleArgument,
            ListArguments.FallbackArgument,
        ];
        parts.Query.Operation(
            names.Versions!,
            $"[{names.Version}!]!",
            "The versions of an entry that are kept, newest first.",
            arguments,
            ListAsync
        );
    }

    private async ValueTask<object?> ListAsync(FieldCall call)
    {
        var view = ListArguments.ReadView(call, model.Locales, new View(type, Stage.Draft, model.Locales.Default));
        var versions = await call.Session.VersionsAsync(
            view,
            call.Text("id")!,
            call.Number("first") ?? Limits.DefaultPageSize,
            call.Number("before")
        );
        var authors = await call.Service<ICallerNames>()
            .FindAsync(versions.Select(version => version.Entry.Revision.SavedBy).OfType<string>());

        var lookahead = new Lookahead(call.Context, model.Locales, call.Session);
        var nodes = versions.ConvertAll(version => lookahead.Graph.NodeOf(view, version.Entry));
        await lookahead.LoadUnderAsync(nodes, call.Context.Selection, EntryField);
        return versions
            .Zip(nodes, (version, node) =>
                new Shown(version, node, authors.GetValueOrDefault(version.Entry.Revision.SavedBy ?? ""))
            )
            .ToList();
    }

    private sealed record Shown(EntryVersion Version, ContentNode Node, string? SavedBy);
}
