using Platform.Fields;
using Platform.Rules;

namespace Platform.Content;

/// <summary>What is worked out for entries as they are read. Each method answers for nodes of one view, in their order.</summary>
internal sealed class EntryExtras(FormEngine forms, FeatureCalls calls, EntryConditions conditions)
{
    /// <summary>A value as people read it, such as an option's label.</summary>
    public static string? Wording(FieldModel field, object? value, Texts texts)
    {
        if (value is null or RichText)
        {
            return value?.ToString();
        }

        var plain = HeldValues.ForRules(field, value);
        var options = field.Look.Source is null ? OptionWords.Of(field, field.Look, texts) : null;
        return options?.Find(option => RuleValues.Comparer.Equals(option.Value, plain))?.Label
            ?? (
                value is bool flag
                    ? texts.Find(flag ? "words.yes" : "words.no")
                    : ValueFormat.Of(texts.Culture).Write(plain)
            );
    }

    public async Task<List<object?>> PreviewAsync(IReadOnlyList<ContentNode> nodes, bool isImage)
    {
        if (nodes.Count == 0)
        {
            return [];
        }

        var (graph, view, _, _) = nodes[0];
        var part = isImage ? view.Type.Screens.Image : view.Type.Screens.Subtitle;
        if (view.Type.IsMedia && part is null && isImage)
        {
            return [.. nodes.Select(Addresses.ThumbnailOf)];
        }

        if (part?.Field is { Kind: FieldKind.Reference } reference)
        {
            await graph.LoadAsync(nodes, reference);
            var targets = nodes.Select(node => node.Children(reference).FirstOrDefault() as ContentNode);
            return
            [
                .. targets.Select(target =>
                    target is not null && isImage && reference.IsFile
                        ? Addresses.ThumbnailOf(target)
                        : target?.Item.Title(view.Locale)
                ),
            ];
        }

        if (part?.Compute is { } compute)
        {
            return await EachAsync(nodes, $"the preview of {view.Type.Name}", node =>
                Task.FromResult<object?>(
                    TypedBridge.InstanceOf(node.Item, view.Locale) is { } instance
                        ? compute(instance)?.ToString()
                        : null
                )
            );
        }

        var texts = forms.TextsFor(view.Type, graph.Session.Caller);
        return [.. nodes.Select(node => part?.Field is { } field ? Wording(field, node.Get(field), texts) : null)];
    }

    public async Task<List<object?>> DeriveAsync(IReadOnlyList<ContentNode> nodes, DerivedField derived)
    {
        var (graph, view, _, _) = nodes[0];
        if (!graph.Session.Caller.CanRead(derived.Field))
        {
            return [.. nodes.Select(_ => (object?)null)];
        }

        var bridge = TypedBridge.For(view.Type);
        var needsInstance = derived.Handler.Takes(view.Type.ClrType);
        await using var call = calls.BeginReading(graph.Session, view.Type);
        return await EachAsync(nodes, derived.Field.ToString(), async node =>
        {
            var instance = needsInstance ? TypedBridge.InstanceOf(node.Item, view.Locale) : null;
            return needsInstance && instance is null
                ? null
                : await call.InvokeAsync(derived.Handler, bridge.Entry(node.Entry!, view.Locale), instance);
        });
    }

    public async Task<List<object?>> ActionsAsync(IReadOnlyList<ContentNode> nodes)
    {
        var (graph, view, _, _) = nodes[0];
        var caller = graph.Session.Caller;
        var offered = view.Type.Actions.FindAll(action =>
            caller.IsSignedIn && !view.IsTrash && action.Target != ActionTarget.List && caller.Can(action)
        );
        var ids = nodes.Select(node => node.Entry!.Id).ToList();
        var judged = caller.ScreenView(view.Type, forms.Model.Locales);
        var enabled = new Dictionary<ActionModel, HashSet<string>>();

        // Those without a rule of their own differ only in whether they change the entry, so they share their reads.
        foreach (
            var alike in offered.GroupBy(action => action.Conditions.Count > 0 ? (object)action : action.ChangesEntry)
        )
        {
            var meeting = await EntryConditions.MeetingAsync(
                graph.Session,
                judged,
                conditions.Of(alike.First(), judged, caller),
                ids
            );
            alike.ToList().ForEach(action => enabled[action] = meeting);
        }

        return
        [
            .. nodes.Select(node =>
                offered
                    .Where(action => enabled[action].Contains(node.Entry!.Id) && HasEffect(action, node.Entry, view))
                    .Select(action => action.Name)
                    .ToList()
            ),
        ];
    }

    public async Task<List<object?>> LayoutsAsync(IReadOnlyList<ContentNode> nodes)
    {
        var (graph, view, _, _) = nodes[0];
        var caller = graph.Session.Caller;
        var suited = new List<(string Name, HashSet<string> Ids)>();
        foreach (var detail in caller.IsSignedIn && !view.IsTrash ? caller.DetailsOf(view.Type) : [])
        {
            var filter = conditions.Of(detail.Conditions, view, caller, Scope.View);
            suited.Add(
                (
                    detail.Name,
                    await EntryConditions.MeetingAsync(
                        graph.Session,
                        view,
                        filter,
                        nodes.Select(node => node.Entry!.Id)
                    )
                )
            );
        }

        return
        [
            .. nodes.Select(node =>
                suited.Where(detail => detail.Ids.Contains(node.Entry!.Id)).Select(detail => detail.Name).ToList()
            ),
        ];
    }

    private static bool HasEffect(ActionModel action, StoredEntry entry, View view) =>
        action switch
        {
            { Handler: null, Name: StockActions.Publish } => view.Stage == Stage.Published
                || entry.Status != EntryStatus.Published,
            { Handler: null, Name: StockActions.Unpublish } => entry.Status != EntryStatus.Draft,
            _ => true,
        };

    private async Task<List<object?>> EachAsync(
        IReadOnlyList<ContentNode> nodes,
        string what,
        Func<ContentNode, Task<object?>> compute
    )
    {
        // An answer may hold one entry many times.
        var known = new Dictionary<ContentItem, object?>();
        foreach (var node in nodes.DistinctBy(node => node.Item))
        {
            known[node.Item] = await forms.Logger.OrNullAsync(
                what,
                () => compute(node),
                node.Graph.Session.CancellationToken
            );
        }

        return [.. nodes.Select(node => known[node.Item])];
    }
}
