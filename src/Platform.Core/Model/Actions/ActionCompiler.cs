namespace Platform.Model;

/// <summary>Reads from each handler what its action is for, fills in the defaults, and finds the mistakes.</summary>
internal sealed class ActionCompiler(ContentModel model, TypeModel type, ModelProblems problems)
{
    private static readonly Type[] Answers = [typeof(void), typeof(string), typeof(ActionAnswer)];

    private static readonly Type[] Selections =
    [
        typeof(IReadOnlyList<>),
        typeof(IReadOnlyCollection<>),
        typeof(IEnumerable<>),
        typeof(List<>),
    ];

    private readonly Type _entryClass = typeof(Entry<>).MakeGenericType(type.ClrType);

    public void Compile()
    {
        var unsuited = type.Actions.FindAll(action => action.Handler is null && !IsUsableStock(action));
        type.Actions.RemoveAll(unsuited.Contains);
        foreach (var action in type.Actions)
        {
            if (action.Handler is { } handler)
            {
                ReadSignature(action, handler);
                CheckHandler(action, handler);
            }

            var isForEntry = action.Target == ActionTarget.Entry;
            action.Positions ??= isForEntry ? [ActionPosition.Top, ActionPosition.Row] : [ActionPosition.Top];
            action.Scopes ??= isForEntry ? [Scope.Index, Scope.View, Scope.Edit] : [Scope.Index];
            Check(action);
        }

        var ordered = type.Actions.OrderBy(action => action.Order).ToList();
        type.Actions.Clear();
        type.Actions.AddRange(ordered);
    }

    private bool IsUsableStock(ActionModel action)
    {
        var isStock = StockActions.Names.Contains(action.Name);
        Refuse(!isStock, action, "does nothing.", "Give it a handler with Run().");
        return isStock && StockActions.Suits(action.Name, type);
    }

    private void ReadSignature(ActionModel action, Handler handler)
    {
        var takesEntry = handler.Expect(_entryClass, type.ClrType);
        var takesSelection = handler.Expect([.. Selections.Select(list => list.MakeGenericType(_entryClass))]);
        var takesList = handler.Expect(typeof(IEntryQuery<>).MakeGenericType(type.ClrType));
        var subjects = new[] { takesEntry, takesSelection, takesList }.Count(isTaken => isTaken);
        Refuse(
            subjects > 1,
            action,
            "takes more than one of an entry, a selection and a query.",
            "Keep one of those parameters."
        );
        action.Target =
            takesEntry ? ActionTarget.Entry
            : takesSelection ? ActionTarget.Selection
            : ActionTarget.List;

        var inputs = handler
            .Parameters.Select(parameter => model.Find(parameter.ParameterType))
            .Where(input => input is { IsDocument: false })
            .ToList();
        Refuse(inputs.Count > 1, action, "has more than one input.", "Put them in one [ContentObject] class.");
        handler.Expect([.. inputs.Select(input => input!.ClrType)]);
        action.Input = inputs.FirstOrDefault();
        model.Handlers.Add(new PlacedHandler(handler, action.Feature, type, $"The action '{action.Name}'"));

        if (action.Prefill is { } prefill)
        {
            var isByEntry = prefill.Expect(takesEntry ? [_entryClass, type.ClrType] : []);
            Refuse(
                isByEntry && action.IsBulk,
                action,
                "is prefilled from one entry, but has one input for a whole selection.",
                "Remove InBulk(), or prefill it without the entry."
            );
            model.Handlers.Add(new PlacedHandler(prefill, action.Feature, type, $"What prefills '{action.Name}'"));
        }
    }

    private void CheckHandler(ActionModel action, Handler handler)
    {
        Refuse(
            !Answers.Contains(handler.ResultType),
            action,
            $"returns a {Naming.Display(handler.ResultType)}.",
            "Return an ActionAnswer, a string or nothing."
        );
        Refuse(
            action.IsBulk && action.Target != ActionTarget.Entry,
            action,
            "runs in bulk, but its handler takes no single entry.",
            $"Take an Entry<{type.ClrType.Name}>."
        );
        Refuse(
            action is { Input.Form.HasPasswords: true } && (action.TakesSelection || action.IsInBackground),
            action,
            "would have to store a password until its job runs.",
            "Keep it to one entry, and out of the background."
        );
        Refuse(
            action.IsInTransaction && type.Driver is not null,
            action,
            "runs in a transaction, which a driver cannot join.",
            "Remove InTransaction()."
        );
    }

    private void Check(ActionModel action)
    {
        Refuse(!Naming.IsFieldName(action.Name), action, "has no valid name.", "Use a camelCase one.");
        Refuse(
            action.Prefill is { } prefill && prefill.ResultType != action.Input?.ClrType,
            action,
            "is prefilled with something that is not its input.",
            "Return the [ContentObject] class that its handler takes."
        );
        Refuse(
            action is { Target: ActionTarget.List, Conditions: [_, ..] },
            action,
            "has a rule about entries, but is for the list.",
            "Remove EnabledWhen(), or take an entry."
        );
        Refuse(
            action.Target != ActionTarget.Entry && action.Positions!.Contains(ActionPosition.Row),
            action,
            "is in each row, but is not for one entry.",
            "Choose another position."
        );
        Refuse(
            !type.Supports(action.Needs),
            action,
            $"needs {action.Needs}, which nobody can do with this type.",
            "Choose another operation with Needs()."
        );
        Refuse(
            action is { IsPage: true, Input: null },
            action,
            "has a page, but no input to show there.",
            "Remove AsPage(), or take a [ContentObject]."
        );
        Scope[] possible = action.Target switch
        {
            ActionTarget.Entry => [Scope.Index, Scope.View, Scope.Edit],
            ActionTarget.List => [Scope.Index, Scope.Add],
            _ => [Scope.Index],
        };
        Refuse(
            action.Scopes!.Except(possible).Any(),
            action,
            "is in a scope that has nothing for it to act on.",
            $"Choose among {string.Join(", ", possible)}."
        );
        if (action.Handler is null)
        {
            var stock = StockActions.For(type).First(other => other.Name == action.Name);
            var isReworked =
                action.IsInTransaction || (action.IsBulk && !stock.IsBulk) || (action.IsInBackground && !stock.IsBulk);
            Refuse(isReworked, action, "is built in, and cannot be run in that way.", "Replace it with Run().");
        }
    }

    private void Refuse(bool isMistake, ActionModel action, string message, string fix)
    {
        if (isMistake)
        {
            problems.Add(
                new ModelProblem(action.Feature.Name, type.Name, null, $"The action '{action.Name}' {message}", fix)
            );
        }
    }
}
