using System.Text.Json.Nodes;
using Platform.Rules;
using static Platform.Content.JsonMembers;

namespace Platform.Content;

/// <summary>A form as JSON: all that a client needs to draw and judge it. docs/form-format.md defines it.</summary>
internal sealed class FormJson(FormUse use)
{
    private readonly Caller _caller = use.Occasion.Caller;
    private readonly Texts _texts = use.Texts;
    private readonly Scope _scope = use.Occasion.ActualScope;
    private readonly LookJson _looks = new(use.Texts);
    private readonly JsonObject _messages = [];

    public static string SuccessMessage(TypeModel type, Texts texts) =>
        texts.Choose($"{type.Name}.$success", type.Form.SuccessMessage ?? "form.success")!;

    public JsonObject Describe()
    {
        var type = use.Occasion.Type;
        var format = ValueFormat.Of(_texts.Culture);
        var embeds = type.Form.HasRichText ? type.Model.RichTextBlocks : [];
        var objects = type.WithNestedTypes()
            .Union(embeds.SelectMany(block => block.WithNestedTypes()))
            .Where(nested => !nested.IsDocument)
            .Select(nested => KeyValuePair.Create(nested.Name, (JsonNode?)Describe(nested)));
        var table = _caller.ListsOf(type).Find(list => list.Kind == ListKind.Table) ?? type.Screens.PlainTable;
        var columns = table
            .Columns.Where(column => !column.Field.IsDerived && _caller.CanRead(column.Field))
            .Select(column => Of(("field", column.Name), ("settings", _looks.Describe(column.Settings))));
        var open = FormContexts.DeclaredIn(type).Where(value => value.Supply is null);
        _messages[OptionChecks.Code] = _texts.FindMessage(OptionChecks.Code);
        _messages[FieldJudge.Overflow] = _texts.FindMessage(FieldJudge.Overflow);
        return Describe(type)
            .With(
                ("kind", KindOf(type)),
                ("locale", use.Context.Locale),
                ("format", Of(("decimal", format.Decimal), ("group", format.Group), ("date", format.Date))),
                ("context", RuleValues.ToJson(use.RuleContext)),
                ("clientContext", ArrayOf(open.Select(value => value.Name))),
                ("validateOn", EventsOf(type.Form.ValidateOn)),
                (
                    "submitLabel",
                    type.IsForm ? _texts.Choose($"{type.Name}.$submit", type.Form.SubmitLabel ?? "form.submit") : null
                ),
                ("successMessage", type.IsForm ? SuccessMessage(type, _texts) : null),
                ("columns", ArrayOf(columns)),
                ("objects", new JsonObject(objects)),
                ("messages", _messages)
            );
    }

    private static string KindOf(TypeModel type) =>
        type switch
        {
            { IsForm: true } => "form",
            { IsDocument: true } => "document",
            _ => "object",
        };

    private JsonObject Describe(TypeModel type)
    {
        var rules = new RuleJson(type, _caller, _scope, _texts, _messages);
        return Of(
            ("name", type.Name),
            ("label", _texts.Choose(type.Name, type.Label)),
            ("description", _texts.Choose($"{type.Name}.$description", type.Description)),
            ("icon", type.Icon),
            ("feature", _texts.Translate(type.Owner.Title)),
            (
                "layoutFor",
                type is { IsLayout: true, SuitsEveryType: false } ? NamesOf(type.Model.TypesWith(type)) : null
            ),
            ("graphqlType", Naming.Pascal(type.Name)),
            ("inputName", Naming.Member(type.Name)),
            ("titleField", type.TitleField?.Name),
            ("fields", ArrayOf(type.Fields.Where(_caller.CanRead).Select(field => Describe(field, rules)))),
            ("rules", rules.Describe()),
            ("reactions", rules.DescribeReactions()),
            ("layout", new LayoutJson(_texts, rules, _scope).Describe(type.Form.Layout))
        );
    }

    private JsonObject Describe(FieldModel field, RuleJson rules)
    {
        var valueType = field.Kind == FieldKind.Value ? field.ValueType : null;
        var isReadOnly = field.Kind == FieldKind.Reverse || !_caller.CanWrite(field) || rules.IsComputedUnseen(field);
        var json = Of(
            ("name", field.Name),
            ("type", valueType?.Key ?? Naming.Camel(field.Kind.ToString())),
            ("scalar", valueType is null ? null : ScalarOf(field)),
            ("list", field.IsList),
            ("required", field.IsRequired && field.IsIn(_scope)),
            ("readOnly", isReadOnly || !field.IsIn(_scope)),
            ("outOfScope", field.IsIn(_scope) ? null : true),
            ("unique", field.IsUnique),
            ("localized", field.IsLocalized),
            ("sortable", field.IsSortable),
            ("filterable", field.IsFilterable),
            ("default", DefaultOf(field)),
            ("notNull", field.WhenAbsent is null ? null : true),
            ("currency", field.Currency),
            ("from", field.SlugSource?.Name),
            ("object", field.Kind == FieldKind.Object ? field.Target.Name : null),
            ("blocks", field.Kind == FieldKind.Blocks ? NamesOf(field.BlockTypes) : null),
            ("family", field.Family?.Name),
            ("defaultLayout", field.IsOwnLayout ? field.DeclaringType.DefaultLayout?.Name : null),
            ("accept", field.Accepted.Count > 0 ? ArrayOf(field.Accepted) : null),
            ("maxBytes", field.IsAttachment ? use.Engine.Model.AttachmentBytes : null),
            ("embeds", field.IsRichText ? NamesOf(use.Engine.Model.RichTextBlocks) : null),
            ("target", field.Kind is FieldKind.Reference or FieldKind.Reverse ? field.Target.Name : null),
            ("via", field.Kind == FieldKind.Reverse ? field.Via.Name : null)
        );
        return _looks.AddOwn(json, field);
    }

    private string ScalarOf(FieldModel field) =>
        field.IsRichText ? "RichTextInput" : use.Engine.Model.ScalarName(field.ValueType);

    private static JsonArray NamesOf(IEnumerable<TypeModel> types) => ArrayOf(types.Select(type => type.Name));

    private JsonNode? DefaultOf(FieldModel field) =>
        field.MakeDefault is null
            ? null
            : JsonNode.Parse(InstanceWriter.ToInput(use.Engine.Model, field, field.MakeDefault()).GetRawText());
}
