namespace Platform.GraphQL;

internal static class PlatformSchema
{
    /// <summary>Describes the schema of a model. Names that collide are reported with the model's other mistakes.</summary>
    public static SchemaParts Describe(ContentModel model, ModelProblems problems)
    {
        var parts = new SchemaParts(problems);
        var values = new ValueTypes(parts, model);
        SharedTypes.Add(parts, values);
        ModelSchema.Add(parts, model);
        new FormSchema(model).Add(parts);
        AccountSchema.Add(parts);
        EditorialTypes.Add(parts, model);
        new ScreenSchema(model).Add(parts);
        ActionRunSchema.Add(parts, model);
        RichTextSchema.Add(parts, model);
        new DeliverySchema(model).Add(parts);
        PlaygroundSchema.Add(parts, model);

        foreach (var type in model.Types)
        {
            parts.Source = new NameSource(type.Owner, type);
            new OutputTypes(parts, values, model.Locales).Add(type);
            new InputTypes(parts, values).Add(type);
            new FilterTypes(parts, values).Add(type);
            if (type.IsDocument)
            {
                new EntryQueries(model, type).Add(parts, values);
                new AggregateQueries(model, type).Add(parts, values);
                new EntryMutations(model, type).Add(parts);
            }

            if (type is { IsDocument: true, Driver: null })
            {
                new HistoryQueries(model, type).Add(parts);
                new EntrySubscriptions(model, type).Add(parts);
            }

            foreach (var action in type.Actions.Where(action => Naming.IsFieldName(action.Name)))
            {
                new ActionMutations(action).Add(parts);
            }
        }

        foreach (var feature in model.Features)
        {
            parts.Source = new NameSource(feature, null);
            foreach (
                var api in feature.Described.Api.Where(api =>
                    api.Kind != ApiKind.Endpoint && Naming.IsFieldName(api.Name)
                )
            )
            {
                new FeatureSchema(model, feature, api).Add(parts, values);
            }
        }

        return parts;
    }
}
