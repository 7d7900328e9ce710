namespace Platform.Model;

/// <summary>Gives each type that has layouts its field for one, and its default.</summary>
internal static class Layouts
{
    public const string FieldName = "layout";

    public static void Attach(ContentModel model, ModelProblems problems)
    {
        var layouts = model.Types.Where(type => type.IsLayout && !type.SuitsEveryType).ToList();
        var unused = layouts.ToHashSet();
        foreach (var type in model.Types.Where(type => !type.IsLayout))
        {
            var face = typeof(ILayout<>).MakeGenericType(type.ClrType);
            var own = layouts.FindAll(layout => layout.ClrType.IsAssignableTo(face));
            unused.ExceptWith(own);
            if (own.Count > 0 || type.FindField(FieldName)?.ClrType == face)
            {
                AddField(type, face, problems);
                type.ExtendedBy.AddRange([
                    .. own.Select(layout => layout.Owner).Except([type.Owner, .. type.ExtendedBy]),
                ]);
            }

            type.DefaultLayout = own.Find(layout =>
                type.DefaultLayoutClass is { } chosen ? layout.ClrType == chosen : layout.Owner == type.Owner
            );
            if (type is { DefaultLayoutClass: { } missing, DefaultLayout: null })
            {
                problems.Add(
                    type,
                    $"Its default layout {missing.Name} is not installed.",
                    "Mark that class with [ContentObject]."
                );
            }
        }

        foreach (var layout in unused)
        {
            problems.Add(
                layout,
                "It is a layout, but of no content type that is installed.",
                "Implement ILayout<T> for a document or object, and depend on the feature that declares it."
            );
        }
    }

    private static void AddField(TypeModel type, Type face, ModelProblems problems)
    {
        if (type.IsForm || type.Driver is not null)
        {
            problems.Add(
                type,
                "It has a layout, but a form or a driver's type cannot store one.",
                "Give the layout to an object that refers to it."
            );
            return;
        }

        var field = type.FindField(FieldName)
            ?? new ConfigurationScope(type, type.Owner, problems).Add(FieldName, face);
        if (field.ClrType != face)
        {
            problems.Add(
                field,
                "The type has layouts, which need this name.",
                $"Rename it, or make it an {Naming.Display(face)}."
            );
            return;
        }

        field.Scopes.Remove(Scope.Index);
        type.LayoutField = field;
    }
}
