namespace Platform.Model;

/// <summary>Gives each declared context value its field type, and finds the ones that cannot work.</summary>
internal static class ContextChecks
{
    private static readonly string[] BuiltIn =
    [
        .. typeof(FormContext).GetProperties().Select(property => Naming.Camel(property.Name)),
    ];

    public static void Check(TypeModel type, FieldTypeSet fieldTypes, ModelProblems problems)
    {
        var inForm = type.WithNestedTypes().SelectMany(nested => nested.Form.ContextValues).ToList();
        foreach (var value in type.Form.ContextValues)
        {
            var clrType = Nullable.GetUnderlyingType(value.ClrType) ?? value.ClrType;
            value.ValueType = fieldTypes.Find(clrType)!;
            if (value.ValueType is null || clrType == typeof(Password))
            {
                const string Fix = "Use text, a number, a boolean, a date, an enum or JsonElement.";
                problems.Add(type, $"The context value '{value.Name}' cannot be a {Naming.Display(clrType)}.", Fix);
            }

            if (!Naming.IsFieldName(value.Name) || BuiltIn.Contains(value.Name))
            {
                problems.Add(
                    type,
                    $"A context value cannot be called '{value.Name}'.",
                    "Choose another camelCase name."
                );
            }
        }

        foreach (var sameName in inForm.GroupBy(value => value.Name))
        {
            if (sameName.DistinctBy(value => (value.ClrType, value.Supply is null)).Count() > 1)
            {
                problems.Add(type, $"Two different context values are called '{sameName.Key}'.", "Rename one of them.");
            }
        }
    }
}
