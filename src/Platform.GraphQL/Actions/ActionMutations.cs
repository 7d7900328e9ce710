namespace Platform.GraphQL;

/// <summary>The mutation fields of one action.</summary>
internal sealed class ActionMutations(ActionModel action)
{
    private static readonly Input Id = new("id", "ID!", "The entry.");
    private static readonly Input Ids = new("ids", "[ID!]", "The entries.");
    private static readonly Input All = new(
        "all",
        "Boolean",
        "In place of `ids`: every entry that the other arguments match.",
        "false"
    );
    private static readonly Input Key = new(
        "key",
        "String",
        "Any random text. A repeat with the same key and arguments is not run again."
    );

    private static readonly Input Locale = new(
        "locale",
        "String",
        "The locale in which `where` and `search` are matched."
    );

    private Input[] Listing => [.. ListArguments.Conditions(action.Type), ListArguments.LayoutArgument, Locale];

    public void Add(SchemaParts parts)
    {
        var label = Texts.Of(action.Type, System.Globalization.CultureInfo.InvariantCulture).LabelOf(action);
        Input[] rest = action.Input is null
            ? [Key]
            : [new("input", new ApiNames(action.Input).Input, "What the action asks for."), Key];
        if (ApiNames.MutationOf(action) is { } name)
        {
            Input[] subject = action switch
            {
                { Target: ActionTarget.Entry } => [Id, EntryMutations.Expected],
                { Name: StockActions.Add } => [],
                _ => Listing,
            };
            parts.Mutation.Operation(
                name,
                ActionRunSchema.Name,
                $"Runs the action '{label}'.",
                [.. subject, .. rest],
                call => RunAsync(call, isSelection: false, call.Text(Id.Name) is { } id ? [id] : null)
            );
        }

        if (ApiNames.BulkMutationOf(action) is { } bulkName)
        {
            parts.Mutation.Operation(
                bulkName,
                ActionRunSchema.Name,
                $"Runs the action '{label}' on a selection.",
                [Ids, All, .. Listing, .. rest],
                call => RunAsync(call, isSelection: true, SelectionOf(call))
            );
        }
    }

    /// <summary>Null for all that match. That must be asked for, since a variable that was left out must not select everything.</summary>
    private static List<string>? SelectionOf(FieldCall call)
    {
        var hasIds = call.Json(Ids.Name) is not null;
        if (hasIds == call.Flag(All.Name) || (hasIds && (call.Json("where") ?? call.Json("search")) is not null))
        {
            throw new ContentException(
                new FieldError(Ids.Name, "required", "Give either 'ids', or 'all: true' with what to match.")
            );
        }

        return hasIds ? [.. call.Texts(Ids.Name)] : null;
    }

    private async ValueTask<object?> RunAsync(FieldCall call, bool isSelection, List<string>? ids)
    {
        var plan = new RunPlan(isSelection, call.Caller.Language)
        {
            ExpectedVersion = call.Number(EntryMutations.Expected.Name),
            Where = call.Json("where"),
            Search = call.Text("search"),
            Locale = call.Text(Locale.Name),
            Layout = call.Text(ListArguments.LayoutArgument.Name),
        };
        var request = new ActionRequest(call.Caller, action, plan)
        {
            Ids = ids,
            Input = call.Json("input"),
            Key = call.Text(Key.Name),
        };
        return await call.Service<ActionOperations>().StartAsync(request);
    }
}
