using Platform.Fields;

namespace Platform.Model;

/// <summary>Finds the layouts, widgets and previews that cannot work with their fields.</summary>
internal sealed class ScreenMistakes(TypeModel type, ModelProblems problems)
{
    private readonly ScreensModel _screens = type.Screens;

    public void Check()
    {
        foreach (var part in _screens.Parts.Where(part => !Naming.IsFieldName(part.Name)))
        {
            Report(part, null, "has no valid name.", "Use a camelCase one.");
        }

        if (
            type is { IsDocument: true, HasDrafts: false, BeforeSave: [] }
            && type.FindAction(StockActions.Add) is { Handler: null }
        )
        {
            foreach (var field in type.StoredFields.Where(CanNeverBeGiven))
            {
                problems.Add(
                    field,
                    "It is required, but not in the scope Add, so no entry could be added.",
                    "Give it a default, or set it in a hook."
                );
            }
        }

        _screens.Lists.ForEach(CheckList);
        _screens.Widgets.ForEach(CheckWidget);
        if (
            _screens.Subtitle?.Field is { } subtitle
            && Exists(subtitle)
            && (subtitle.IsPassword || !(subtitle.IsSingleValue || subtitle.IsSingleReference))
        )
        {
            problems.Add(subtitle, "It cannot be the subtitle.", "Choose one plain value or one reference.");
        }

        if (_screens.Image?.Field is { } image && Exists(image) && (image.IsList || !(image.IsText || image.IsFile)))
        {
            problems.Add(image, "It cannot be the image.", "Choose a file, or a text that holds an address.");
        }

        if (_screens.ComputedHelp is { } help && help.ResultType != typeof(string))
        {
            problems.Add(type, "Its help is not text.", "Give Help() a handler that returns a string.");
        }
    }

    private static bool CanDate(FieldModel field) =>
        field.IsSingleValue && field.IsFilterable && field.ValueType.Shape is ScalarShape.Date or ScalarShape.DateTime;

    private bool CanNeverBeGiven(FieldModel field) =>
        field is { IsRequired: true, MakeDefault: null, SlugSource: null }
        && !field.IsIn(Scope.Add)
        && !type.Form.Rules.Exists(rule => rule.Effect == Effect.Set && rule.Target == field.Name);

    private void CheckList(ListModel list)
    {
        Require(
            list,
            list.Sort?.Field,
            field => field.IsSortable,
            "cannot be sorted by it.",
            "Choose a number, date, boolean, enum or line of text."
        );
        list.Filters.ForEach(filter =>
            Require(list, filter, field => field.IsFilterable, "cannot be filtered by it.", "Remove it from Filters().")
        );
        if (list.Kind == ListKind.Board)
        {
            Require(
                list,
                list.By,
                field => field is { IsSingleValue: true, IsFilterable: true, ValueType: IChoices },
                "cannot have a lane for each of its values.",
                "Choose one enum that can be filtered by."
            );
        }

        if (list.Kind == ListKind.Tree)
        {
            Require(
                list,
                list.By,
                field =>
                    field is { IsSingleReference: true, IsFilterable: true, IsLocalized: false }
                    && field.Target == type,
                "cannot find the parent in it.",
                $"Choose one Ref<{type.ClrType.Name}> that can be filtered by."
            );
        }
    }

    private void CheckWidget(WidgetModel widget)
    {
        Require(
            widget,
            widget.Measure?.Field,
            field => field is { IsSingleValue: true, ValueType: ISummable },
            "cannot add it up.",
            "Choose a number."
        );
        if (widget is { Measure: not null, Kind: WidgetKind.Entries or WidgetKind.Custom })
        {
            Report(widget, null, "measures nothing.", "Remove Sum() or Average().");
        }

        switch (widget.Kind)
        {
            case WidgetKind.Chart:
                Require(
                    widget,
                    widget.By,
                    field => field.CanGroup,
                    "cannot group by it.",
                    "Choose a reference or a short value."
                );
                break;
            case WidgetKind.Trend when widget.By == MetaFields.CreatedAt && type.Driver is not null:
                Report(
                    widget,
                    null,
                    "needs to know when entries were created, which a driver does not tell.",
                    "Name a date property."
                );
                break;
            case WidgetKind.Trend:
                Require(widget, widget.By, CanDate, "cannot be dated by it.", "Choose a date that can be filtered by.");
                break;
            case WidgetKind.Entries:
                Require(
                    widget,
                    widget.By,
                    field => field.IsSortable,
                    "cannot be sorted by it.",
                    "Choose a number, date, boolean, enum or line of text."
                );
                break;
        }

        if (widget.Layout is { } layout && !_screens.Lists.Exists(list => list.Name == layout))
        {
            Report(widget, null, $"leads to '{layout}', which is no list layout.", "Name one of this type's.");
        }
    }

    /// <summary>One that does not has been reported already.</summary>
    private bool Exists(FieldModel field) => type.Fields.Contains(field);

    private void Require(PartModel part, FieldModel? field, Func<FieldModel, bool> suits, string message, string fix)
    {
        if (field is { Property: not null } && !Exists(field))
        {
            Report(part, field, "uses it, but it is no field: it is ignored, refused or a key.", "Choose another.");
        }
        else if (field is not null && Exists(field) && !suits(field))
        {
            Report(part, field, message, fix);
        }
    }

    private void Report(PartModel part, FieldModel? field, string message, string fix)
    {
        var subject = $"The {(part is WidgetModel ? "widget" : "layout")} '{part.Name}'";
        problems.Add(new ModelProblem(part.Feature.Name, type.Name, field?.Name, $"{subject} {message}", fix));
    }
}
