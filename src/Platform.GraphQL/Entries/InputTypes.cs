namespace Platform.GraphQL;

/// <summary>What a content type is written as.</summary>
internal sealed class InputTypes(SchemaParts parts, ValueTypes values)
{
    private static readonly Input Key = new(
        "_key",
        "String",
        "In a list, the stored item to merge with. Left out, a new item is made."
    );

    public void Add(TypeModel type)
    {
        var fields = type
            .StoredFields.Select(field => new Input(field.Name, TypeOf(field), DescriptionOf(field)))
            .ToList();
        parts.Input(
            new ApiNames(type).Input,
            $"Values for {type.Label.ToLowerInvariant()}. A field left out is kept, and null clears it.",
            type.IsDocument ? fields : fields.Prepend(Key)
        );
    }

    private static string DescriptionOf(FieldModel field) =>
        ApiNames.Describe(field) + (field.IsRequired ? " Required to go live." : "");

    private string TypeOf(FieldModel field)
    {
        var item = field.Kind switch
        {
            FieldKind.Value when field.IsRichText => RichTextSchema.Input,
            FieldKind.Value => values.Scalar(field),
            FieldKind.Reference => "ID",
            FieldKind.Object => new ApiNames(field.Target).Input,
            _ => AddBlockInput(field),
        };
        return field.IsList ? $"[{item}!]" : item;
    }

    private string AddBlockInput(FieldModel field)
    {
        var name = field.BlocksName + "Input";
        if (!parts.IsFirstUse(field, name))
        {
            return name;
        }

        var blocks = field.BlockTypes.Select(block => new Input(
            Naming.Member(block.Name),
            new ApiNames(block).Input,
            block.Label + "."
        ));
        parts.Input(
            name,
            "One block: give exactly one type, or only the `_key` of a stored block to keep it.",
            blocks.Prepend(Key)
        );
        return name;
    }
}
