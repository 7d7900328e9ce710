namespace Platform.GraphQL;

/// <summary>The fields that describe the installed features, from which the admin builds itself.</summary>
internal static class ModelSchema
{
    public static void Add(SchemaParts parts, ContentModel model)
    {
        AddFeature(parts, model);
        AddContentType(parts);
        parts
            .Object<Locale>("Locale", "A language that content can be written in.")
            .Field("code", "String!", "What `locale` arguments take.", locale => locale.Code)
            .Field("name", "String!", "Its name in English.", locale => locale.Name)
            .Field("isDefault", "Boolean!", "Whether it is used when none is named.", locale =>
                locale == model.Locales.Default
            )
            .Field("fallbacks", "[String!]!", "Where a missing value is looked for, in order.", locale =>
                locale.Chain.Skip(1).Select(other => other.Code)
            );
        parts.Query.Operation("locales", "[Locale!]!", "The locales, the default first.", [], _ =>
            new(model.Locales.All)
        );

        parts
            .Query.Operation("features", "[Feature!]!", "The installed features, in dependency order.", [], call =>
                Describe(call, () => model.Features)
            )
            .Operation("contentTypes", "[ContentType!]!", "The document types that the caller may read.", [], call =>
                Describe(call, () => Readable(call, model))
            );
    }

    /// <summary>These fields tell what introspection tells, so they are open to the same callers.</summary>
    private static ValueTask<object?> Describe(FieldCall call, Func<object?> read) =>
        call.Service<GraphQLSettings>().MayIntrospect(call.Caller)
            ? new(read())
            : throw call.Caller.Refusal("read the content model");

    private static List<VisibleType> Readable(FieldCall call, ContentModel model) =>
        [
            .. model
                .Documents.Where(type => call.Caller.Can(type, Operation.Read))
                .Select(type => new VisibleType(type, call.Caller, call.TextsOf(type))),
        ];

    private static void AddFeature(SchemaParts parts, ContentModel model)
    {
        parts
            .Object<FeatureModel>("Feature", "A unit that is plugged into the platform.")
            .Field("name", "String!", "Its unique name.", feature => feature.Name)
            .Field("title", "String!", "Its name for people.", feature => feature.Title)
            .Field("description", "String", "What it is for.", feature => feature.Described.DescriptionText)
            .Field("icon", "String", "A Tabler icon's name.", feature => feature.Described.IconName)
            .Field("dependencies", "[String!]!", "The features that it needs.", feature =>
                feature.Dependencies.ConvertAll(other => other.Name)
            )
            .Field("documents", "[String!]!", "The document types that it owns.", feature =>
                Names(type => type.Owner == feature && type is { IsDocument: true, IsForm: false })
            )
            .Field("forms", "[String!]!", "The stand-alone forms that it owns.", feature =>
                Names(type => type.Owner == feature && type.IsForm)
            )
            .Field("objects", "[String!]!", "The object types that it owns.", feature =>
                Names(type => type.Owner == feature && !type.IsDocument)
            )
            .Field("extends", "[String!]!", "Other features' types that it extends.", feature =>
                Names(type => type.ExtendedBy.Contains(feature))
            )
            .Field("layouts", "[FeatureLayout!]!", "The layouts that it declares.", feature =>
                model.Types.Where(type => type.Owner == feature && type.IsLayout)
            )
            .Field("blocks", "[FeatureBlock!]!", "Its other object types that belong to a family.", feature =>
                model.Types.Where(type =>
                    type.Owner == feature && !type.IsLayout && FamilyModel.AllOf(type.ClrType).Count > 0
                )
            )
            .Field("api", "[String!]!", "Its own GraphQL fields and HTTP endpoints.", feature =>
                feature.Described.Api.Select(api =>
                    api.Kind == ApiKind.Endpoint
                        ? $"{api.HttpMethod} /features/{feature.Name}/{api.Name.TrimStart('/')}"
                        : api.Name
                )
            );

        Part("FeatureLayout", "A way to show some types.")
            .Field("types", "[String!]!", "The types that it suits.", layout =>
                model.TypesWith(layout).Select(type => type.Name)
            );
        Part("FeatureBlock", "An object type that other types can hold.")
            .Field("families", "[String!]!", "The families that it belongs to.", block =>
                FamilyModel.AllOf(block.ClrType).Select(family => family.Name)
            );

        OutputType<TypeModel> Part(string name, string description) =>
            parts
                .Object<TypeModel>(name, description)
                .Field("name", "String!", "Its stored name.", type => type.Name)
                .Field("label", "String!", "What it is called.", type => type.Label);

        List<string> Names(Func<TypeModel, bool> condition) =>
            [.. model.Types.Where(condition).Select(type => type.Name)];
    }

    private static void AddContentType(SchemaParts parts)
    {
        parts
            .Object<VisibleType>("ContentType", "A document type, as the caller sees it.")
            .Field("name", "String!", "Its stored name.", visible => visible.Type.Name)
            .Field("feature", "String!", "The feature that owns it.", visible => visible.Type.Owner.Name)
            .Field("label", "String!", "What one entry is called.", visible => visible.Texts.LabelOf(visible.Type))
            .Field("pluralLabel", "String!", "What several are called.", visible =>
                visible.Texts.PluralLabelOf(visible.Type)
            )
            .Field("description", "String", "What it is for.", visible =>
                visible.Texts.Choose($"{visible.Type.Name}.$description", visible.Type.Description)
            )
            .Field("icon", "String", "A Tabler icon's name.", visible => visible.Type.Icon)
            .Field("category", "String!", "Its group in a menu.", visible =>
                visible.Texts.Translate(visible.Type.Category)
            )
            .Field("hue", "String", "The colour that marks it, such as `teal`.", visible =>
                JsonMembers.NameOf(visible.Type.Screens.Hue)
            )
            .Field("external", "Boolean!", "Whether a driver keeps its entries.", visible =>
                visible.Type.Driver is not null
            )
            .Field("searchable", "Boolean!", "Whether its list takes `search`.", visible =>
                visible.Type.StoreCan(DriverAbilities.Search)
            )
            .Field("path", "String!", "Its address within the admin.", visible => visible.Type.Path)
            .Field("shownAt", "String", "The pattern of its entries' paths on a site.", visible =>
                visible.Type.ShownAt?.Pattern
            )
            .Field("singleton", "Boolean!", "Whether it has at most one entry.", visible => visible.Type.IsSingleton)
            .Field("form", "Boolean!", "Whether it is a stand-alone form, whose entries are submissions.", visible =>
                visible.Type.IsForm
            )
            .Field("drafts", "Boolean!", "Whether saving and publishing are separate.", visible =>
                visible.Type.HasDrafts
            )
            .Field("public", "Boolean!", "Whether anyone may read published entries.", visible => visible.Type.IsPublic)
            .Field("localized", "Boolean!", "Whether any field, at any depth, is localised.", visible =>
                visible.Type.IsLocalized
            )
            .Field("operations", "[Operation!]!", "What the caller may do.", visible => visible.Operations)
            .Field("titleField", "String", "The field behind `_title`.", visible =>
                visible.Type.TitleField is { } title && visible.Caller.CanRead(title) ? title.Name : null
            )
            .Field("graphql", "ContentTypeNames!", "Its names in this schema.", visible => new ApiNames(visible.Type));

        parts
            .Object<ApiNames>(
                "ContentTypeNames",
                "The names that a document type has in this schema. Null for what it lacks."
            )
            .Field("type", "String!", "The object type.", names => names.Type)
            .Field("single", "String!", "The query for one entry.", names => names.Single)
            .Field("list", "String!", "The query for a page.", names => names.List)
            .Field("input", "String", "The input type.", names =>
                (names.Create ?? names.Update) is null ? null : names.Input
            )
            .Field("filter", "String!", "The filter type.", names => names.Filter)
            .Field("order", "String", "The sort key type.", names => names.Order)
            .Field("create", "String", "The mutation that creates.", names => names.Create)
            .Field("update", "String", "The mutation that changes.", names => names.Update)
            .Field("duplicate", "String", "The mutation that copies.", names => names.Duplicate)
            .Field("publish", "String", "The mutation that publishes.", names => names.Publish)
            .Field("unpublish", "String", "The mutation that unpublishes.", names => names.Unpublish)
            .Field("delete", "String", "The mutation that deletes.", names => names.Delete)
            .Field("versions", "String", "The query for an entry's versions.", names => names.Versions)
            .Field("revert", "String", "The mutation that goes back to a version.", names => names.Revert)
            .Field("trash", "String", "The query for a page of the trash.", names => names.Trash)
            .Field("restore", "String", "The mutation that restores.", names => names.Restore)
            .Field("purge", "String", "The mutation that removes for good.", names => names.Purge)
            .Field("emptyTrash", "String", "The mutation that empties the trash.", names => names.EmptyTrash)
            .Field("cancelSchedule", "String", "The mutation that drops a plan.", names => names.CancelSchedule)
            .Field("aggregate", "String!", "The query for counts and sums.", names => names.Aggregate)
            .Field("changed", "String", "The subscription.", names => names.Changed);
    }

    private sealed record VisibleType(TypeModel Type, Caller Caller, Texts Texts)
    {
        public List<string> Operations =>
            AccountSchema.NamesOf(Enum.GetValues<Operation>().Where(operation => Caller.Can(Type, operation)));
    }
}
