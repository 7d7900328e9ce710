using Platform.Fields;

namespace Platform.Model;

/// <summary>Resolves what a type's screens name, adds what goes without saying, and finds the mistakes.</summary>
internal sealed class ScreenCompiler(ContentModel model, TypeModel type, Signatures signatures, ModelProblems problems)
{
    private const int InferredColumns = 4;

    private readonly ScreensModel _screens = type.Screens;

    private Type EntryClass => typeof(Entry<>).MakeGenericType(type.ClrType);

    public void Compile()
    {
        _screens.Derived.RemoveAll(derived => !Compile(derived));
        _screens.Lists.ForEach(list => Resolve(list.Columns, Scope.Index));
        _screens.Summaries.ForEach(summary => Resolve(summary.Columns, Scope.Index));
        _screens.Details.ForEach(detail => detail.Sections.RemoveAll(section => !Compile(section)));
        AddConventions();
        RegisterHandlers();
        new ScreenMistakes(type, problems).Check();
    }

    private bool Compile(DerivedField derived)
    {
        var field = signatures.Describe(derived.Name, derived.Handler.ResultType, derived.Feature, type);
        var isTaken =
            derived.Name == "id"
            || type.FindField(derived.Name) is not null
            || _screens.Derived.Find(other => other.Name == derived.Name) != derived;
        if (isTaken || !Naming.IsFieldName(derived.Name))
        {
            return Report(
                derived.Feature,
                derived.Name,
                "A derived value cannot have this name.",
                "Choose a camelCase one that is free."
            );
        }

        if (field is not { Kind: FieldKind.Value })
        {
            var message = $"It derives a {Naming.Display(derived.Handler.ResultType)}, which is no plain value.";
            return Report(
                derived.Feature,
                derived.Name,
                message,
                "Give text, a number, a date, an enum, JsonElement or a list of one of them."
            );
        }

        field.IsDerived = true;
        if (derived.Audience is { } audience)
        {
            field.ReadableWhen.Add(caller => caller.IsSignedIn && audience.Includes(caller));
        }

        field.Description = derived.Description;
        derived.Field = field;
        Register(derived.Handler, derived.Feature, $"The derived value '{derived.Name}'", EntryClass, type.ClrType);
        return true;
    }

    private bool Compile(SectionModel section)
    {
        Resolve(section.Columns, Scope.View);
        if (section.Kind != SectionKind.Related)
        {
            return true;
        }

        section.Via = model.Find(section.SourceClass!)?.FindField(section.ViaName!);
        return (
                section.Via is { Kind: FieldKind.Reference, IsFilterable: true, DeclaringType.IsDocument: true } via
                && via.Target == type
            )
            || Report(
                section.Feature,
                null,
                $"Related() names {section.SourceClass!.Name}.{section.ViaName}, which is no reference to this type that can be filtered by.",
                $"Name a document's property that holds Ref<{type.ClrType.Name}>."
            );
    }

    private void Resolve(List<ColumnModel> columns, Scope scope)
    {
        foreach (var column in columns)
        {
            column.Field = type.FindField(column.Name)
                ?? _screens.Derived.Find(derived => derived.Name == column.Name)?.Field!;

            // A field that was refused or ignored has been reported, or is meant to be gone.
            if (column.Field is null && type.Driver?.Key is { } key && Naming.Camel(key.Name) == column.Name)
            {
                Report(
                    column.Feature,
                    column.Name,
                    "The key is the entry's id, and no field.",
                    "Show it with Derive(), under another name."
                );
            }
            else if (column.Field is null && !type.DeclaredNames.Contains(column.Name))
            {
                Report(
                    column.Feature,
                    column.Name,
                    "There is no such field.",
                    "Name a property, as in x => x.Title, or a derived value."
                );
            }

            if (column.Field is { Kind: FieldKind.Reverse })
            {
                Report(
                    column.Feature,
                    column.Name,
                    "A reverse reference cannot be shown as a value.",
                    "Use Related() in a detail page."
                );
            }

            if (
                column.Badges.Keys.Any(value =>
                    column.Field is { } field && (field.Kind != FieldKind.Value || value.GetType() != field.ItemType)
                )
            )
            {
                Report(
                    column.Feature,
                    column.Name,
                    "It has a badge for a value that it cannot hold.",
                    "Give Badge() a plain value of the field's type."
                );
            }
        }

        columns.RemoveAll(column => column.Field?.IsIn(scope) != true);
    }

    private void AddConventions()
    {
        var shown = type.Fields.FindAll(field => field.IsIn(Scope.Index));
        var brief = shown.Where(field =>
            (field.HasOrder || field is { IsSingleReference: true, IsFile: false }) && field.ItemType != typeof(Slug)
        );
        var inferred = shown.Where(field => field == type.TitleField).Union(brief).Take(InferredColumns).ToList();
        var previewed = new[] { type.TitleField, _screens.Subtitle?.Field, _screens.Image?.Field };

        _screens.PlainTable = new ListModel(ScreensModel.DefaultTable, type.Owner, ListKind.Table);
        _screens.PlainTable.Columns.AddRange(inferred.Select(ColumnModel.Of));
        _screens.PlainSummary = new SummaryModel("summary", type.Owner);
        _screens.PlainSummary.Columns.AddRange(inferred.Except(previewed).Select(field => ColumnModel.Of(field!)));

        foreach (var table in _screens.Lists.Where(list => list is { Kind: ListKind.Table, Columns: [] }))
        {
            table.Columns.AddRange(_screens.PlainTable.Columns);
        }

        if (!_screens.Lists.Exists(list => list.Name == ScreensModel.DefaultTable))
        {
            _screens.Lists.Add(_screens.PlainTable);
        }
    }

    private void RegisterHandlers()
    {
        var query = typeof(IEntryQuery<>).MakeGenericType(type.ClrType);
        Register(_screens.ComputedHelp, type.Owner, "Its help");
        _screens.Widgets.ForEach(widget => Register(widget.Data, widget.Feature, $"The widget '{widget.Name}'", query));
        _screens.LoadHooks.ForEach(hook =>
            Register(hook.Handler, hook.Feature, "A load hook", typeof(ScreenLoad<>).MakeGenericType(type.ClrType))
        );
        _screens.FetchHooks.ForEach(hook =>
            Register(hook.Handler, hook.Feature, "A fetch hook", typeof(ListFetch<>).MakeGenericType(type.ClrType))
        );
    }

    private void Register(Handler? handler, FeatureModel feature, string place, params Type[] supplied)
    {
        if (handler is not null)
        {
            handler.Expect(supplied);
            model.Handlers.Add(new PlacedHandler(handler, feature, type, place));
        }
    }

    private bool Report(FeatureModel feature, string? field, string message, string fix)
    {
        problems.Add(new ModelProblem(feature.Name, type.Name, field, message, fix));
        return false;
    }
}
