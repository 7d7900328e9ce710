using System.Text.Json.Nodes;
using static Platform.Content.JsonMembers;

namespace Platform.Content;

/// <summary>A type's layouts, widgets and actions as one caller gets them. docs/screen-format.md defines it.</summary>
internal sealed class ScreenJson(ContentModel model, TypeModel type, Caller caller, Texts texts)
{
    private readonly ScreensModel _screens = type.Screens;
    private readonly LookJson _looks = new(texts);

    private IEnumerable<DerivedField> Derived => _screens.Derived.Where(derived => caller.CanRead(derived.Field));

    public JsonObject Describe()
    {
        var listed = type
            .Fields.Where(field => IsShown(field, Scope.Index))
            .Concat(Derived.Select(derived => derived.Field));
        var summary = caller.SummaryOf(type);
        return Of(
            ("lists", ArrayOf(caller.ListsOf(type).Select(list => Describe(list, summary)))),
            ("details", ArrayOf(caller.DetailsOf(type).Select(Describe))),
            ("summary", Part(summary, "layouts").With(("fields", Describe(summary.Columns)))),
            ("widgets", ArrayOf(caller.WidgetsOf(type).Select(Describe))),
            ("derived", ArrayOf(Derived.Select(Describe))),
            ("indexFields", ArrayOf(listed.Select(field => field.Name))),
            ("loads", ArrayOf(_screens.LoadHooks.Select(hook => ConstantOf(hook.Scope)).Distinct()))
        );
    }

    public JsonObject Describe(WidgetModel widget)
    {
        var kind = widget.Kind is WidgetKind.Chart or WidgetKind.Trend ? NameOf(widget.Chart) : NameOf(widget.Kind);
        return Part(widget, "widgets")
            .With(
                ("type", type.Name),
                ("kind", kind),
                ("description", texts.Choose($"{type.Name}.$widgets.{widget.Name}.description", widget.Description)),
                ("hue", NameOf(widget.Hue ?? _screens.Hue)),
                ("currency", widget.Measure?.Field.Currency),
                ("home", widget.IsOnHome),
                ("layout", caller.ListsOf(type).Exists(list => list.Name == widget.Layout) ? widget.Layout : null)
            );
    }

    private JsonObject Describe(ListModel list, SummaryModel summary)
    {
        var sort = list.Sort is { } key && caller.CanRead(key.Field) ? key : null;
        var filters = list.Filters.Where(field => IsShown(field, Scope.Index) && caller.CanFollow(field));
        var json = Part(list, "layouts")
            .With(
                ("kind", NameOf(list.Kind)),
                ("sort", sort is null ? null : Of(("field", sort.Field.Name), ("descending", sort.Descending))),
                ("filters", ArrayOf(filters.Select(field => field.Name)))
            );
        var onCards = Describe(
            list.Columns.Count > 0 ? list.Columns : summary.Columns.Where(column => column.Field != list.By)
        );
        return list.Kind switch
        {
            ListKind.Table => json.With(("columns", Describe(list.Columns))),
            ListKind.Cards => json.With(("fields", onCards)),
            ListKind.Board => json.With(
                ("by", list.By!.Name),
                ("hues", Badges(list.By, []) ?? []),
                ("movable", CanChange(list.By)),
                ("fields", onCards)
            ),
            ListKind.Tree => json.With(("parent", list.By!.Name), ("movable", CanChange(list.By)), ("fields", onCards)),
            _ => json,
        };
    }

    private JsonObject Describe(DetailModel detail) =>
        Part(detail, "layouts").With(("sections", ArrayOf(detail.Sections.Where(IsShown).Select(Describe))));

    private JsonObject Describe(SectionModel section) =>
        Of(
            ("kind", NameOf(section.Kind)),
            ("title", texts.Translate(section.Title)),
            ("fields", section.Kind == SectionKind.Fields ? Describe(section.Columns) : null),
            ("type", section.Via?.DeclaringType.Name),
            ("via", section.Via?.Name),
            ("renderer", section.Renderer)
        );

    private JsonArray Describe(IEnumerable<ColumnModel> columns) =>
        ArrayOf(columns.Where(column => caller.CanFollow(column.Field)).Select(Describe));

    private JsonObject Describe(ColumnModel column)
    {
        var field = column.Field;
        var sortsThrough =
            field is { CanSortThrough: true, Target.TitleField: { IsSortable: true } title } && caller.CanRead(title);
        return Of(
            ("field", field.Name),
            ("label", texts.Translate(column.Label) ?? texts.LabelOf(field)),
            ("sortable", field.IsSortable || sortsThrough),
            ("width", column.Width),
            ("badges", Badges(field, column.Badges)),
            ("renderer", column.Renderer),
            ("settings", _looks.Describe(column.Settings))
        );
    }

    private JsonObject Describe(DerivedField derived)
    {
        var field = derived.Field;
        var json = Of(
            ("name", field.Name),
            ("type", field.ValueType.Key),
            ("scalar", model.ScalarName(field.ValueType)),
            ("list", field.IsList),
            ("readOnly", true)
        );
        foreach (var flag in new[] { "required", "unique", "localized", "sortable", "filterable" })
        {
            json[flag] = false;
        }

        return _looks.AddOwn(json, field);
    }

    private JsonObject Part(PartModel part, string group) =>
        Of(
            ("name", part.Name),
            ("title", texts.NameOf(type, group, part.Name, part.Title)),
            ("icon", part.Icon),
            ("renderer", part.Renderer),
            ("settings", _looks.Describe(part.Settings))
        );

    private static JsonObject? Badges(FieldModel field, Dictionary<object, Hue> own)
    {
        var json = new JsonObject();
        foreach (var (value, hue) in field.Badges.Concat(own))
        {
            json[field.ValueType.WriteValue(value).ToString()] = NameOf(hue);
        }

        return json.Count > 0 ? json : null;
    }

    private bool IsShown(FieldModel field, Scope scope) => field.IsIn(scope) && caller.CanRead(field);

    private bool IsShown(SectionModel section) =>
        section.Kind switch
        {
            SectionKind.Fields => section.Columns.Exists(column => caller.CanFollow(column.Field)),
            SectionKind.Related => caller.Can(section.Via!.DeclaringType, Operation.Read)
                && caller.CanRead(section.Via),
            _ => true,
        };

    private bool CanChange(FieldModel field) =>
        field.IsIn(Scope.Edit)
        && caller.CanWrite(field)
        && type.FindStock(StockActions.Edit) is { } edit
        && caller.Can(edit);
}
