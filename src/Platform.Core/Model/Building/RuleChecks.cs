namespace Platform.Model;

/// <summary>Finds rules that cannot apply to their field, or that contradict each other.</summary>
internal static class RuleChecks
{
    public static void Check(TypeModel type, ModelProblems problems)
    {
        foreach (var field in type.Fields)
        {
            CheckUnique(field, problems);

            if (field.Name is "and" or "or" or "not" or "isNull")
            {
                problems.Add(field, "Filters use this name for an operator.", "Rename the property.");
            }

            if (field.Badges.Count > 0 && !field.IsSingleValue)
            {
                problems.Add(field, "It has badges, but is not one plain value.", "Remove Badge().");
            }

            if (field.RestrictsDelete && field.Kind != FieldKind.Reference)
            {
                problems.Add(field, "It restricts deleting, but it is not a reference.", "Remove RestrictDelete().");
            }

            if (field.Currency is { } code && !(code.Length == 3 && code.All(char.IsAsciiLetterUpper)))
            {
                problems.Add(field, $"'{code}' is not a currency code.", "Use three capital letters, such as EUR.");
            }

            if (field.SlugSourceName is { } source && field.SlugSource?.IsText != true)
            {
                problems.Add(
                    field,
                    $"A slug cannot be made from '{source}' here.",
                    "Name a text property of the same document."
                );
            }
        }

        if (type.TitleField is { } title && type.Fields.Contains(title) && (!title.IsSingleValue || title.IsPassword))
        {
            problems.Add(title, "It cannot be the title, because it is not one plain value.", "Choose another field.");
        }

        if (type is { IsForm: true } and ({ IsPublic: true } or { HasDrafts: true }))
        {
            problems.Add(
                type,
                "Submissions are never public, and have no drafts.",
                "Remove the call. To let anyone submit, set Anonymous in [Form]."
            );
        }

        foreach (var field in type.Indexes.SelectMany(index => index).Where(type.Fields.Contains))
        {
            if (!field.HasOrder && !field.IsSingleReference)
            {
                problems.Add(field, "It cannot be indexed.", "Index single references and fields that can be sorted.");
            }
        }
    }

    private static void CheckUnique(FieldModel field, ModelProblems problems)
    {
        if (field.IsUnique && !(field.DeclaringType.IsDocument && field.HasOrder))
        {
            problems.Add(
                field,
                "Only a single short value directly in a document can be unique.",
                "Remove Unique(), or move the value to the document."
            );
        }
    }
}
