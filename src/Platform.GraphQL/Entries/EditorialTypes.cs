namespace Platform.GraphQL;

/// <summary>What editors ask of an entry besides its content: translations, plans and what refers to it.</summary>
internal static class EditorialTypes
{
    public const string TranslationsField = "_translations";
    public const string ScheduleField = "_schedule";

    public static void Add(SchemaParts parts, ContentModel model)
    {
        parts
            .Object<TranslationStatus>("Translation", "How far one locale of an entry is.")
            .Field("locale", "String!", "The locale.", status => status.Locale.Code)
            .Field("missing", "[String!]!", "The paths of values that another locale has and this one lacks.", status =>
                status.Missing
            )
            .Field("changed", "Boolean!", "Whether publishing would change this locale's own values.", status =>
                status.IsChanged
            );

        parts.Enum(
            "ScheduledAction",
            "What can be planned.",
            ("PUBLISH", "Publish the newest version."),
            ("UNPUBLISH", "Unpublish.")
        );
        parts
            .Object<Schedule>("Schedule", "Something that is planned for an entry.")
            .Field("action", "ScheduledAction!", "What.", plan => Naming.Constant(plan.Action.ToString()))
            .Field("at", "DateTime!", "When.", plan => SharedTypes.Instant(plan.At))
            .Field("error", "String", "Why it did not happen when it was due.", plan => plan.Failure);

        parts.Enum(
            "ChangeKind",
            "What happened to an entry.",
            ("SAVED", "A draft was created or changed."),
            ("PUBLISHED", "A version went live."),
            ("UNPUBLISHED", "It left the published stage."),
            ("DELETED", "It was moved to the trash."),
            ("RESTORED", "It came back from the trash.")
        );
        AddReferrers(parts, model);
    }

    public static void AddFields(OutputType<ContentNode> output, TypeModel type, LocaleSet locales)
    {
        output.Field(
            TranslationsField,
            "[Translation!]!",
            "One for each locale. Empty when nothing is localised.",
            [],
            (node, context) =>
                TranslationStatus.Of(
                    node.Item,
                    node.Graph.Extras.GetValueOrDefault((context.Selection, node.Entry!.Id)) as ContentItem,
                    locales
                )
        );
        if (type.HasDrafts)
        {
            output.Field(
                ScheduleField,
                "[Schedule!]!",
                "What is planned, soonest first. Empty for a caller who may not read drafts.",
                [],
                (node, context) => node.Graph.Extras[(context.Selection, node.Entry!.Id)]
            );
        }
    }

    /// <summary>Loads what the fields of <see cref="AddFields"/> need, under the key of their selection.</summary>
    public static async ValueTask LoadAsync(
        IReadOnlyList<ContentNode> nodes,
        HotChocolate.Execution.Processing.Selection selection
    )
    {
        var (graph, view, _, _) = nodes[0];
        var ids = nodes.Select(node => node.Entry!.Id).ToHashSet();
        if (selection.Field.Name == ScheduleField)
        {
            var plans = await Scheduling.FindAsync(graph.Session, view.Type, ids);
            foreach (var id in ids)
            {
                graph.Extras[(selection, id)] = plans[id].ToList();
            }

            return;
        }

        foreach (var published in await graph.Session.LoadAsync(new View(view.Type, Stage.Published, view.Locale), ids))
        {
            graph.Extras[(selection, published.Id)] = published.Content;
        }
    }

    private static void AddReferrers(SchemaParts parts, ContentModel model)
    {
        parts
            .Object<Referrer>("Referrer", "An entry whose draft or published version refers to another.")
            .Field("type", "String!", "The name of its type.", referrer => referrer.Entry.Content.Type.Name)
            .Field("id", "ID!", "Its id.", referrer => referrer.Entry.Id)
            .Field("title", "String", "The text that names it.", referrer =>
                referrer.Entry.Content.Title(model.Locales.Default)
            )
            .Field("field", "String!", "The label of the field that holds the reference.", [], (referrer, context) =>
                new FieldCall(context).TextsOf(referrer.Entry.Content.Type).LabelOf(referrer.Field)
            )
            .Field("blocksDelete", "Boolean!", "Whether that field forbids deleting its target.", referrer =>
                referrer.Field.RestrictsDelete
            );
        parts
            .Object<Referrers>("Referrers", "What refers to an entry.")
            .Field("nodes", "[Referrer!]!", "Up to 50 of those that the caller may see.", referrers => referrers.Shown)
            .Field("totalCount", "Int!", "How many the caller may see.", referrers => referrers.Count)
            .Field("blocksDelete", "Boolean!", "Whether any, seen or not, forbids deleting the entry.", referrers =>
                referrers.BlocksDelete
            );

        Input[] arguments = [new("type", "String!", "A document type's name."), new("id", "ID!", "The entry.")];
        parts.Query.Operation(
            "referrers",
            "Referrers!",
            "What refers to an entry, at any depth and in any locale.",
            arguments,
            async call =>
                model.Find(call.Text("type")!) is { IsDocument: true } type
                    ? await Referrers.FindAsync(call.Session, model, type, call.Text("id")!)
                    : throw new ContentException(
                        new FieldError("type", "unknown", "There is no document type of this name.")
                    )
        );
    }
}
