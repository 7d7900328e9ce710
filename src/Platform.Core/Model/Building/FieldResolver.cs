namespace Platform.Model;

/// <summary>Decides what each field holds. A field that makes no sense is reported and left out.</summary>
internal sealed class FieldResolver(ContentModel model, FieldTypeSet fieldTypes, ModelProblems problems)
{
    private static readonly Type[] ListTypes =
    [
        typeof(List<>),
        typeof(IList<>),
        typeof(IReadOnlyList<>),
        typeof(ICollection<>),
        typeof(IReadOnlyCollection<>),
        typeof(IEnumerable<>),
    ];

    public void ResolveAll()
    {
        foreach (var type in model.Types)
        {
            var hadFields = type.Fields.Exists(field => field.Kind != FieldKind.Reverse);
            type.Fields.RemoveAll(field =>
                !HasValidName(field) || (field.Kind != FieldKind.Reverse && !ResolveStored(field))
            );
            // A layout or an action may have nothing to set.
            if (!hadFields && (type.IsDocument || FamilyModel.AllOf(type.ClrType).Count == 0))
            {
                problems.Add(type, "It has no fields.", "Add a public property with a getter and a setter or init.");
            }
        }

        foreach (var type in model.Types)
        {
            var unresolved = type.Fields.FindAll(field => field.Kind == FieldKind.Reverse && !ResolveReverse(field));
            type.Fields.RemoveAll(unresolved.Contains);
        }
    }

    private bool HasValidName(FieldModel field)
    {
        if (!Naming.IsFieldName(field.Name))
        {
            return Refuse(
                field,
                "This is not a valid field name.",
                "Use ASCII letters and digits, starting with a letter."
            );
        }

        if (field.Name == "id" && field.DeclaringType.IsDocument)
        {
            return Refuse(
                field,
                "Every entry already has an id.",
                "Remove the property and read Entry<T>.Id, or rename it."
            );
        }

        if (field.DeclaringType.Fields.Count(other => other.Name == field.Name) > 1)
        {
            return Refuse(field, "Two properties give this name.", "Rename one of them.");
        }

        return true;
    }

    private bool ResolveStored(FieldModel field)
    {
        var clrType = Nullable.GetUnderlyingType(field.ClrType) ?? field.ClrType;
        var isWholeValue = (field.ValueType ?? fieldTypes.Find(clrType))?.ClrType == clrType;
        var listItem = isWholeValue ? null : ItemTypeOf(clrType);
        field.IsList = listItem is not null || clrType == typeof(BlockList);
        field.ItemType = listItem ?? clrType;

        if (clrType == typeof(BlockList))
        {
            return ResolveBlocks(field);
        }

        if (FamilyModel.Of(field.ItemType) is { } family)
        {
            field.Kind = FieldKind.Blocks;
            field.Family = family;
            field.BlockTypes.AddRange(
                model.Types.Where(type => !type.IsDocument && type.ClrType.IsAssignableTo(field.ItemType))
            );
            return true;
        }

        if (field.KeyOf is not null || field.ItemType.IsAssignableTo(typeof(IRef)))
        {
            return ResolveReference(field);
        }

        if (model.Find(field.ItemType) is { } target)
        {
            field.Kind = FieldKind.Object;
            field.Target = target;
            return !target.IsDocument
                || Refuse(
                    field,
                    $"{target.Name} is a document, so it cannot be nested.",
                    $"Use Ref<{target.ClrType.Name}>."
                );
        }

        return ResolveValue(field);
    }

    private bool ResolveValue(FieldModel field)
    {
        var inferred = field.DeclaringType.Driver is null
            ? fieldTypes.Find(field.ItemType)
            : fieldTypes.FindForeign(field.ItemType);
        if ((field.ValueType ?? inferred) is not { } valueType)
        {
            return Refuse(field, $"{Naming.Display(field.ClrType)} is not a supported type.", FixFor(field.ItemType));
        }

        field.ValueType = valueType;
        return valueType.ClrType == field.ItemType
            || Refuse(
                field,
                $"The field type '{valueType.Key}' holds {valueType.ClrType.Name}.",
                "Change the property's type."
            );
    }

    private bool ResolveReference(FieldModel field)
    {
        if (field.KeyOf is not null && !References.IsKeyType(field.ItemType))
        {
            return Refuse(
                field,
                $"A {Naming.Display(field.ItemType)} cannot hold an id.",
                "Call RefersTo() on a text, a whole number or a Guid."
            );
        }

        if (field is { KeyOf: not null, CanBeNull: false, IsList: false })
        {
            // The zero that such a key starts as refers to nothing.
            (field.WhenAbsent, field.MakeDefault) = (null, null);
            (field.IsRequired, field.IsNeededByClass) = (true, true);
        }

        var targetClass = field.KeyOf ?? field.ItemType.GetGenericArguments()[0];
        if (model.Find(targetClass) is not { IsDocument: true } target)
        {
            return RefuseUnknownDocument(field, targetClass);
        }

        field.Kind = FieldKind.Reference;
        field.Target = target;
        return true;
    }

    private bool ResolveBlocks(FieldModel field)
    {
        field.Kind = FieldKind.Blocks;
        foreach (var (blockClass, allowedBy) in field.AllowedBlocks)
        {
            if (model.Find(blockClass) is not { IsDocument: false } block)
            {
                problems.Add(
                    new ModelProblem(
                        allowedBy.Name,
                        field.DeclaringType.Name,
                        field.Name,
                        $"It allows {blockClass.Name}, which is not a known object type.",
                        "Mark that class with [ContentObject], and install the feature that declares it."
                    )
                );
            }
            else if (!field.BlockTypes.Contains(block))
            {
                field.BlockTypes.Add(block);
            }
        }

        return true;
    }

    private bool ResolveReverse(FieldModel field)
    {
        if (model.Find(field.ClrType) is not { IsDocument: true } source)
        {
            return RefuseUnknownDocument(field, field.ClrType);
        }

        if (
            source.FindField(field.ViaName!) is not { Kind: FieldKind.Reference } via
            || via.Target != field.DeclaringType
        )
        {
            return Refuse(
                field,
                $"{source.Name} has no reference '{field.ViaName}' to this type.",
                $"Name a property of {source.ClrType.Name} that holds Ref<{field.DeclaringType.ClrType.Name}>."
            );
        }

        field.Target = source;
        field.Via = via;
        return true;
    }

    public static Type? ItemTypeOf(Type type)
    {
        if (type.IsSZArray)
        {
            return type.GetElementType();
        }

        return type.IsGenericType && ListTypes.Contains(type.GetGenericTypeDefinition())
            ? type.GetGenericArguments()[0]
            : null;
    }

    private static string FixFor(Type type)
    {
        var fix = Type.GetTypeCode(type) switch
        {
            _ when type.IsEnum => "Use a list of an enum without [Flags].",
            TypeCode.DateTime => "Use DateTimeOffset for an instant, or DateOnly for a day.",
            TypeCode.Single => "Use double or decimal.",
            >= TypeCode.SByte and <= TypeCode.UInt64 => "Use int or long.",
            _ when type.IsInterface && ItemTypeOf(type) is null => "Mark the interface with [BlockFamily].",
            _ when type == typeof(Uri) => "Use string, with Url().",
            _ when ItemTypeOf(type) is not null => "Put the inner list in a [ContentObject] class.",
            _ => "Mark it with [ContentObject], write a FieldType<T> for it, or use string or JsonElement.",
        };
        return fix + " To leave the property out, call Ignore().";
    }

    private bool RefuseUnknownDocument(FieldModel field, Type target) =>
        Refuse(
            field,
            $"It refers to {target.Name}, which is not a known document type.",
            "Mark that class with [Document], and install the feature that declares it."
        );

    private bool Refuse(FieldModel field, string message, string fix)
    {
        problems.Add(field, message, fix);
        return false;
    }
}
