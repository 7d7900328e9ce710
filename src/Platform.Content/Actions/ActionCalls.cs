using System.Text.Json.Nodes;

namespace Platform.Content;

/// <summary>A run, with what it takes to carry it on.</summary>
internal sealed record RunningAction(ActionRun Run, ActionModel Action, Caller Caller, ContentItem? Input);

/// <summary>Calls what an action does: a feature's handler, or one of our own operations.</summary>
internal sealed class ActionCalls(
    FormEngine forms,
    FeatureCalls calls,
    ActionSubjects subjects,
    WriteOperations writes,
    TrashOperations trash
)
{
    private const string WholeSelection =
        "A handler that takes a whole selection could not say which entries it had changed when it failed. "
        + "Take one entry and call InBulk(), or call InTransaction().";

    private readonly Locale _locale = forms.Model.Locales.Default;

    public FeatureCall Begin(RunningAction running, CancellationToken cancellationToken)
    {
        var (_, action, caller, _) = running;
        var call = calls.Begin(caller, forms.TextsFor(action.Type, caller), cancellationToken);
        call.Binding.ReadOnlyReason = action is { Target: ActionTarget.Selection, IsInTransaction: false }
            ? WholeSelection
            : null;
        return call;
    }

    /// <summary>Null when nothing prefills it, or what does needs an entry and there is none.</summary>
    public async Task<object?> PrefillAsync(Caller caller, ActionModel action, StoredEntry? entry)
    {
        var entryClass = typeof(Entry<>).MakeGenericType(action.Type.ClrType);
        if (
            action.Prefill is not { } prefill
            || (entry is null && (prefill.Takes(entryClass) || prefill.Takes(action.Type.ClrType)))
        )
        {
            return null;
        }

        await using var call = calls.Begin(caller, forms.TextsFor(action.Type, caller), CancellationToken.None);
        call.Binding.ReadOnlyReason = "What prefills an input cannot write.";
        try
        {
            return await call.InvokeAsync(prefill, entry is null ? [] : FormsOf(entry, prefill));
        }
        catch (IncompleteEntryException)
        {
            throw new ContentException(ErrorCode.Validation, call.Context.Text("actions.incomplete"));
        }
    }

    public async Task<RunResult> RunAsync(RunningAction running, FeatureCall call, IReadOnlyList<StoredEntry> entries)
    {
        var (run, action, caller, input) = running;
        if (action.Handler is not { } handler)
        {
            await RunStockAsync(
                new EntryRequest(caller, action.Type, entries[0].Id, call.Context.CancellationToken) { Action = action }
            );
            return new RunResult { Reload = true };
        }

        var bridge = TypedBridge.For(action.Type);
        var subject = action.Target switch
        {
            ActionTarget.Entry => FormsOf(entries[0], handler),
            ActionTarget.Selection => [bridge.Entries(entries, _locale)],
            _ => [bridge.Query(call.Content, await subjects.QueryAsync(caller, action, run.Plan))],
        };
        var answer = await call.InvokeAsync(
            handler,
            [.. subject, input is null ? null : InstanceReader.OneOf(null, input, _locale)]
        );
        return ResultOf(
            answer as ActionAnswer ?? (answer is string text ? ActionAnswer.Message(text) : ActionAnswer.Reload()),
            call
        );
    }

    private Task RunStockAsync(EntryRequest request) =>
        request.Action!.Name switch
        {
            StockActions.Publish => writes.PublishAsync(request),
            StockActions.Unpublish => writes.UnpublishAsync(request),
            _ => trash.DeleteAsync(request),
        };

    /// <summary>An entry in the forms in which a handler may take it.</summary>
    private object?[] FormsOf(StoredEntry entry, Handler handler)
    {
        var type = entry.Content.Type;
        var instance = handler.Takes(type.ClrType) ? new InstanceReader(entry.Content, _locale).ToInstance() : null;
        return [TypedBridge.For(type).Entry(entry, _locale), instance];
    }

    private RunResult ResultOf(ActionAnswer answer, FeatureCall call) =>
        new()
        {
            Message = answer.Text is { } text ? call.Context.Text(text) : null,
            Tone = answer.Tone,
            Reload = answer.Reloads || call.Binding.HasWritten,
            Navigation = NavigationOf(answer),
            Dialog = answer.Shown is { } dialog ? Show(dialog, call.Context) : null,
            Download = answer.File,
        };

    private Navigation? NavigationOf(ActionAnswer answer)
    {
        if (answer.Destination is not var (target, id, scope))
        {
            return answer.Url is null ? null : new Navigation(null, null, null, answer.Url);
        }

        var type = forms.Model.Find(target)
            ?? throw new InvalidOperationException($"{target.Name} is no document type to navigate to.");
        return new Navigation(type.Name, id, scope, null);
    }

    private static ShownDialog Show(DialogContent dialog, CallContext context)
    {
        var lines = dialog.Text is null
            ? []
            : context
                .Text(dialog.Text)
                .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        JsonArray[] parts =
        [
            .. lines.Select(Markup.FromText),
            dialog.Markdown is null ? [] : Markup.FromMarkdown(context.Text(dialog.Markdown)),
        ];
        var content = JsonMembers.ArrayOf(parts.SelectMany(part => part).Select(node => node!.DeepClone()));
        return new ShownDialog(context.Text(dialog.Title), content, dialog.Image, dialog.Renderer, dialog.Data);
    }
}
