namespace Platform.Model;

/// <summary>Fills in whatever the class and its configurations left unsaid.</summary>
internal static class Conventions
{
    public static void Apply(TypeModel type)
    {
        type.Category ??= type.Owner.Title;
        type.Icon ??= type.IsDocument ? type.Owner.Described.IconName : null;
        type.IsLocalized = type.WithNestedTypes().Any(nested => nested.Fields.Exists(field => field.IsLocalized));

        type.HasGuardedFields = type.WithNestedTypes()
            .Any(nested => nested.Fields.Exists(field => field.ReadableWhen.Count > 0));

        var texts = type.Fields.FindAll(field =>
            field is { IsSingleValue: true, IsText: true } && field.ItemType == typeof(string)
        );
        type.TitleField ??= texts.Find(field => field.Name == "title")
            ?? texts.Find(field => field.Name == "name")
            ?? texts.Find(field => field.HasOrder)
            ?? texts.FirstOrDefault();

        type.Screens.Image ??=
            type.IsDocument && type.Fields.Find(field => field is { IsFile: true, IsList: false }) is { } file
                ? new PreviewPart(file, null)
                : null;

        var searchesAll = !type.Fields.Exists(field => field.Searchable == true);
        foreach (var field in type.Fields)
        {
            field.Searchable ??= searchesAll && field.ItemType != typeof(Slug);
            ApplyToField(field);
        }
    }

    private static void ApplyToField(FieldModel field)
    {
        var type = field.DeclaringType;
        if (field.WhenAbsent is not null)
        {
            field.WhenAbsent = field.MakeDefault?.Invoke();
        }

        if (field.ItemType == typeof(Slug) && !field.IsList && type.IsDocument)
        {
            field.Unique ??= true;
            // A slug would give away a title that is hidden, unless it is guarded too.
            var title =
                type.TitleField?.ReadableWhen.Count > 0 && field.ReadableWhen.Count == 0 ? null : type.TitleField;
            field.SlugSource = field.SlugSourceName is { } name ? type.FindField(name) : title;
        }

        field.LongestText = field switch
        {
            { IsPassword: true } => Limits.PasswordLength,
            { IsText: false } => null,
            { ValueType.Keys: KeyKind.LongText } => Limits.TextLength,
            _ => field.ItemType == typeof(Slug) ? Limits.SlugLength : Limits.LineLength,
        };
    }
}
