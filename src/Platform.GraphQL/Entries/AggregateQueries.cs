using Platform.Fields;

namespace Platform.GraphQL;

/// <summary>Counts, sums, averages, minimums and maximums, in groups.</summary>
internal sealed class AggregateQueries(ContentModel model, TypeModel type)
{
    private const string KeyField = "key";

    private readonly ApiNames _names = new(type);

    public void Add(SchemaParts parts, ValueTypes values)
    {
        var group = parts
            .Object<Group>(_names.AggregateType, "Entries that have the same values for the fields grouped by.")
            .Field("count", "Int!", "How many there are.", shown => shown.Entries.Count);
        List<Input> arguments =
        [
            .. ListArguments.Conditions(type),
            ListArguments.LayoutArgument,
            ListArguments.StageArgument,
            ListArguments.LocaleArgument,
            ListArguments.FallbackArgument,
        ];

        // GraphQL does not allow these three as members of an enum.
        var keys = type
            .StoredFields.Where(field => field.CanGroup && field.Name is not ("true" or "false" or "null"))
            .ToList();
        if (keys.Count > 0)
        {
            AddKeys(parts, values, keys);
            group.Field(KeyField, $"{_names.AggregateType}Key!", "Those values.", shown => shown);
            arguments.Add(
                new(
                    "groupBy",
                    $"[{_names.AggregateType}By!]",
                    $"Up to {Limits.GroupKeys} fields. With a list, an entry is in the group of each item."
                )
            );
        }

        AddMeasures(parts, values, group);
        parts.Query.Operation(
            _names.Aggregate,
            $"[{_names.AggregateType}!]!",
            "Groups in the order of their keys. Without `groupBy` there is exactly one.",
            [.. arguments],
            RunAsync
        );
    }

    private void AddKeys(SchemaParts parts, ValueTypes values, List<FieldModel> keys)
    {
        parts.Enum(
            $"{_names.AggregateType}By",
            "A field to group by.",
            keys.Select(field => (field.Name, ApiNames.Describe(field)))
        );
        var output = parts.Object<Group>(
            $"{_names.AggregateType}Key",
            "A group's value for each field grouped by. The other fields are null."
        );
        foreach (var field in keys)
        {
            var item = field.Kind == FieldKind.Reference ? new ApiNames(field.Target).Type : values.Scalar(field);
            output.Field(field.Name, item, ApiNames.Describe(field), group => group.KeyOf(field));
        }
    }

    private void AddMeasures(SchemaParts parts, ValueTypes values, OutputType<Group> group)
    {
        var numbers = type.StoredFields.Where(field => field is { IsSingleValue: true, ValueType: ISummable }).ToList();
        if (numbers.Count > 0)
        {
            var sums = parts.Object<Func<FieldModel, object?>>(
                _names.AggregateType + "Sums",
                "Over the entries that have a value. Null when none has."
            );
            numbers.ForEach(field =>
                sums.Field(
                    field.Name,
                    field.ValueType is FloatFieldType ? "Float" : "Decimal",
                    ApiNames.Describe(field),
                    read => read(field)
                )
            );
            AddMeasure(group, "sum", "Sums!", "Sums.", (_, measures) => measures.Sum);
            AddMeasure(group, "avg", "Sums!", "Averages.", (_, measures) => measures.Average);
        }

        var times = type.StoredFields.Where(field =>
            field is { HasOrder: true, ValueType.Shape: ScalarShape.Date or ScalarShape.Time or ScalarShape.DateTime }
        );
        if (numbers.Concat(times).ToList() is [_, ..] ordered)
        {
            var bounds = parts.Object<Func<FieldModel, object?>>(
                _names.AggregateType + "Bounds",
                "Over the entries that have a value. Null when none has."
            );
            ordered.ForEach(field =>
                bounds.Field(field.Name, values.Scalar(field), ApiNames.Describe(field), read => read(field))
            );
            AddMeasure(group, "min", "Bounds!", "Least values.", (field, measures) => Present(field, measures.Minimum));
            AddMeasure(group, "max", "Bounds!", "Greatest values.", (field, measures) =>
                Present(field, measures.Maximum)
            );
        }
    }

    private void AddMeasure(
        OutputType<Group> group,
        string name,
        string typeSuffix,
        string description,
        Func<FieldModel, Measures, object?> pick
    ) =>
        group.Field(name, _names.AggregateType + typeSuffix, description, shown => new Func<FieldModel, object?>(
            field => pick(field, shown.Entries.Measures[field])
        ));

    private async ValueTask<object?> RunAsync(FieldCall call)
    {
        var view = ListArguments.ReadView(call, model.Locales, new View(type, Stage.Published, model.Locales.Default));
        var lookahead = new Lookahead(call.Context, model.Locales, call.Session);
        var selected = lookahead
            .ChildrenOf(call.Context.Selection)
            .Where(child => !child.IsLeaf)
            .ToLookup(child => child.Field.Name == KeyField);
        var measured = selected[false]
            .SelectMany(child => lookahead.ChildrenOf(child))
            .Select(child => type.FindField(child.Field.Name))
            .OfType<FieldModel>();
        List<FieldModel> groupBy = [.. call.Texts("groupBy").Distinct().Select(name => type.FindField(name)!)];

        var groups = await call.Session.AggregateAsync(
            await ListArguments.NarrowAsync(call, ListArguments.ReadConditions(call, view)),
            groupBy,
            [.. measured.Distinct()]
        );
        foreach (var (index, field) in groupBy.Index().Where(key => key.Item.Kind == FieldKind.Reference))
        {
            string[] ids = [.. groups.Select(group => group.Keys[index]).OfType<string>()];
            await lookahead.Graph.LoadAsync(view, field.Target, ids);
            var targets = ids.Select(id => lookahead.Graph.Find(view, field.Target, id)).OfType<ContentNode>().ToList();
            foreach (var key in selected[true])
            {
                await lookahead.LoadUnderAsync(targets, key, field.Name);
            }
        }

        return groups.ConvertAll(group => new Group(group, groupBy, lookahead.Graph, view));
    }

    private static object? Present(FieldModel field, object? value) =>
        value is null ? null : ValueTypes.Present(field.ValueType, value);

    private sealed record Group(EntryGroup Entries, List<FieldModel> GroupBy, EntryGraph Graph, View View)
    {
        public object? KeyOf(FieldModel field)
        {
            var value = Entries.Keys.ElementAtOrDefault(GroupBy.IndexOf(field));
            return value is string id && field.Kind == FieldKind.Reference
                ? Graph.Find(View, field.Target, id)
                : Present(field, value);
        }
    }
}
