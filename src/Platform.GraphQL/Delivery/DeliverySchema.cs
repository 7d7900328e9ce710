namespace Platform.GraphQL;

/// <summary>Where the site and the files are, and what the server can do with them.</summary>
internal interface ISite
{
    /// <summary>Null when there is no site.</summary>
    string? Url { get; }

    long MaxUploadBytes { get; }

    IReadOnlyList<string> ImageFormats { get; }
}

/// <summary>The fields for renderers that know no schema, and for previews.</summary>
internal sealed class DeliverySchema(ContentModel model)
{
    private const int DefaultHours = 72;

    private static readonly Input TypeName = new("type", "String!", "The type's name.");

    public void Add(SchemaParts parts)
    {
        parts
            .Object<ISite>("Site", "Where the site and the files are.")
            .Field(
                "url",
                "String",
                "The site's root, which may be relative to the server. Null when there is none.",
                site => site.Url
            )
            .Field("mediaUrl", "String!", "What the addresses of files start with.", _ => model.MediaUrl)
            .Field("maxUploadBytes", "Long!", "The largest file that the library takes.", site => site.MaxUploadBytes)
            .Field("imageFormats", "[String!]!", "What a transform's `format` can be.", site => site.ImageFormats);
        parts.Query.Operation("site", "Site!", "Where the site and the files are.", [], call =>
            new(call.Service<ISite>())
        );
        parts.Query.Operation(
            "entriesJson",
            "JSON",
            "A page of any document type, as `{ nodes, hasNextPage, endCursor }` with each entry's `_json`.",
            [
                TypeName,
                new("where", "JSON", "As in the type's list field."),
                new("orderBy", "JSON", "As in the type's list field."),
                new("search", "String", "Words that must all occur in the entry's text."),
                new("first", "Int", $"How many entries, at most {Limits.PageSize}.", $"{Limits.DefaultPageSize}"),
                new("after", "String", "A cursor to continue from."),
                OutputTypes.Depth,
                ListArguments.StageArgument,
                ListArguments.LocaleArgument,
            ],
            ListAsync
        );
        AddPreviews(parts);
    }

    private void AddPreviews(SchemaParts parts)
    {
        parts.Query.Operation(
            "previewEntry",
            "JSON",
            "The `_json` that a patch would give, with drafts for its references. Nothing is saved or checked.",
            [
                TypeName,
                new("id", "ID", "The entry to lay it over."),
                new("data", "JSON", "The patch."),
                ListArguments.LocaleArgument,
                OutputTypes.Depth,
            ],
            async call =>
                await call.Service<Previews>()
                    .OfAsync(
                        call.Session,
                        ViewOf(call, Stage.Draft, needsDocument: false),
                        call.Text("id"),
                        call.Json("data"),
                        OutputTypes.DepthOf(call)
                    )
        );
        parts.Query.Operation(
            "sharedPreview",
            "JSON",
            "The `_json` of the draft that a preview link is for, with published entries for its references.",
            [new("token", "String!", "From the link."), OutputTypes.Depth],
            async call =>
                await call.Service<PreviewLinks>()
                    .OpenAsync(call.Session, call.Text("token")!, OutputTypes.DepthOf(call))
        );

        parts
            .Object<PreviewLink>("PreviewLink", "Shows one entry's draft to whoever has it.")
            .Field("token", "String!", "What `sharedPreview` takes.", link => link.Token)
            .Field("url", "String", "The site's address for it. Null when there is no site.", [], (link, context) =>
                new FieldCall(context).Service<ISite>().Url is { } site ? $"{site}/?preview={link.Token}" : null
            )
            .Field("expiresAt", "DateTime!", "When it stops working.", link => SharedTypes.Instant(link.ExpiresAt));
        parts.Mutation.Operation(
            "createPreviewLink",
            "PreviewLink",
            "Makes a link to an entry's draft. It works while its maker may edit that entry.",
            [
                TypeName,
                new("id", "ID!", "The entry."),
                ListArguments.LocaleArgument,
                new("hours", "Int", $"How long it works, at most {Limits.PreviewLinkHours}.", $"{DefaultHours}"),
            ],
            CreateLinkAsync
        );
    }

    private async ValueTask<object?> CreateLinkAsync(FieldCall call)
    {
        try
        {
            return await call.Service<PreviewLinks>()
                .CreateAsync(
                    call.Session,
                    ViewOf(call, Stage.Draft),
                    call.Text("id")!,
                    call.Number("hours") ?? DefaultHours
                );
        }
        finally
        {
            await call.Session.RestartAsync();
        }
    }

    private async ValueTask<object?> ListAsync(FieldCall call)
    {
        var view = ViewOf(call, Stage.Published);
        var depth = OutputTypes.DepthOf(call);
        call.Caller.RequireRead(view.Type, view.Stage);
        var page = await call.Session.ListAsync(ListArguments.ReadQuery(call, view));
        var graph = new EntryGraph(call.Session);
        var nodes = page.Entries.Select(entry => graph.NodeOf(view, entry)).ToList();
        await WholeLoader.LoadAsync(nodes, depth);
        return WholeJson.Capture(writer =>
        {
            writer.WriteStartObject();
            writer.WriteStartArray("nodes");
            nodes.ForEach(node => WholeJson.WriteNode(writer, node, Reach.Of(depth)));
            writer.WriteEndArray();
            writer.WriteBoolean("hasNextPage", page.HasNextPage);
            writer.WriteString("endCursor", page.EndCursor);
            writer.WriteEndObject();
        });
    }

    private View ViewOf(FieldCall call, Stage stage, bool needsDocument = true)
    {
        var name = call.Text(TypeName.Name)!;
        return model.Find(name) is { } type && (type.IsDocument || !needsDocument)
            ? ListArguments.ReadView(call, model.Locales, new View(type, stage, model.Locales.Default))
            : throw new ContentException(
                new FieldError(TypeName.Name, "unknown", $"There is no such type as '{FieldErrors.Quote(name)}'.")
            );
    }
}
