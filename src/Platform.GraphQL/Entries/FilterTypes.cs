namespace Platform.GraphQL;

/// <summary>What a content type is filtered and sorted by.</summary>
internal sealed class FilterTypes(SchemaParts parts, ValueTypes values)
{
    public void Add(TypeModel type)
    {
        var names = new ApiNames(type);
        if (type.IsDocument && names.Order is { } order)
        {
            AddOrder(type, order);
        }

        if (!type.StoreCan(DriverAbilities.Filter))
        {
            parts.Input(
                names.Filter,
                $"{type.PluralLabel} can only be found by their ids.",
                new Input("id", "IDChoice", "The entry's id.")
            );
            return;
        }

        var conditions = type
            .Fields.Where(field => field.IsFilterable && field is not { Kind: FieldKind.Blocks, BlockTypes: [] })
            .Select(field => new Input(field.Name, TypeOf(field), ApiNames.Describe(field)))
            .ToList();
        if (type.IsDocument)
        {
            conditions.Insert(
                0,
                new Input("id", values.Filter("ID", "ID", hasOrder: false, isText: false), "The entry's id.")
            );
            conditions.AddRange(Meta(type, "EntryMetaFilter"));
        }

        parts.Input(
            names.Filter,
            $"Conditions on {type.Label.ToLowerInvariant()}. All that are given must hold.",
            [
                .. conditions,
                new Input("isNull", "Boolean", "Under a single reference or object: whether there is none to see."),
                new Input("and", $"[{names.Filter}!]", "All of these hold."),
                new Input("or", $"[{names.Filter}!]", "At least one of these holds."),
                new Input("not", names.Filter, "This does not hold."),
            ]
        );
    }

    private static Input[] Meta(TypeModel type, string inputType) =>
        type.Driver is null ? [new Input(FilterParser.Meta, inputType, "Status and dates.")] : [];

    private void AddOrder(TypeModel type, string name) =>
        parts.Input(
            name,
            "One sort key. Give exactly one field. It may go through one reference.",
            [
                .. type
                    .Fields.Where(field => field.IsSortable)
                    .Select(field => new Input(field.Name, "SortDirection", ApiNames.Describe(field))),
                .. type
                    .Fields.Where(field => field.CanSortThrough)
                    .Select(field => new Input(
                        field.Name,
                        new ApiNames(field.Target).Order!,
                        ApiNames.Describe(field)
                    )),
                .. Meta(type, "EntryMetaOrder"),
            ]
        );

    private string TypeOf(FieldModel field)
    {
        var item = field.Kind switch
        {
            FieldKind.Value => values.Filter(field),
            FieldKind.Blocks => AddBlockFilter(field),
            _ => new ApiNames(field.Target).Filter,
        };
        return field.IsList ? values.ListFilter(item) : item;
    }

    private string AddBlockFilter(FieldModel field)
    {
        // The layouts of all types share one, which keeps the schema small.
        var name = (field.Family is { } family ? Naming.Pascal(family.Name) : field.BlocksName) + "Filter";
        if (!parts.IsFirstUse(field, name))
        {
            return name;
        }

        var blocks = field.IsOwnLayout
            ? field.DeclaringType.Model.Types.Where(type => type.IsLayout)
            : field.BlockTypes;
        parts.Input(
            name,
            "A block that has the given type and meets its conditions.",
            blocks.Select(block => new Input(Naming.Member(block.Name), new ApiNames(block).Filter, block.Label + "."))
        );
        return name;
    }
}
