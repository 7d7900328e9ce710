using System.Text.Json;
using System.Text.Json.Nodes;
using Platform.Fields;
using static Platform.Content.JsonMembers;

namespace Platform.Content;

/// <summary>What a back office asks about a type's screens. None of it stores anything.</summary>
internal sealed class ScreenOperations(
    ContentModel model,
    FormEngine forms,
    FeatureCalls calls,
    EntryConditions conditions
)
{
    public async Task<JsonObject> DescribeAsync(ReadSession session, TypeModel type)
    {
        session.Caller.Require(type, Operation.Read);
        var texts = forms.TextsFor(type, session.Caller);
        var help = type.Screens.ComputedHelp is { } handler
            ? texts.Translate(await ComputeHelpAsync(session, type, handler))
            : texts.Choose($"{type.Name}.$help", type.Screens.Help);
        return new ScreenJson(model, type, session.Caller, texts)
            .Describe()
            .With(("help", help is null ? null : Markup.FromMarkdown(help)));
    }

    public JsonArray DescribeHomeWidgets(Caller caller) =>
        ArrayOf(
            model
                .Documents.Where(type => caller.Can(type, Operation.Read))
                .SelectMany(type =>
                    caller
                        .WidgetsOf(type)
                        .Where(widget => widget.IsOnHome)
                        .Select(new ScreenJson(model, type, caller, forms.TextsFor(type, caller)).Describe)
                )
        );

    /// <summary>Gives a query the condition of a list layout, and lets the fetch hooks shape it.</summary>
    public async Task<EntryQuery> NarrowAsync(ReadSession session, EntryQuery query, string layout)
    {
        var (caller, type) = (session.Caller, query.View.Type);
        caller.RequireRead(type, query.View.Stage);
        var list = caller.Choose("layout", layout, caller.ListsOf(type), type.Screens.Lists);
        query = query with { Rule = conditions.Of(list.Conditions, query.View, caller, Scope.Index) };
        foreach (var hook in type.Screens.FetchHooks)
        {
            await using var call = calls.BeginReading(session, type);
            query = await TypedBridge.For(type).FetchAsync(call, hook.Handler, list.Name, query);
        }

        return query;
    }

    public async Task<JsonObject> LoadAsync(
        ReadSession session,
        TypeModel type,
        Scope scope,
        string? id,
        JsonElement? parameters
    )
    {
        var caller = session.Caller;
        caller.Require(
            type,
            scope switch
            {
                Scope.Add => Operation.Create,
                Scope.Edit => Operation.Update,
                _ => Operation.Read,
            }
        );
        var view = caller.ScreenView(type, model.Locales);
        var entry = scope is Scope.View or Scope.Edit ? await session.RequireAsync(view, id) : null;
        var loaded = new LoadedScreen(TextsIn(parameters));
        await using var call = calls.BeginReading(session, type);
        foreach (var hook in type.Screens.LoadHooks.Where(hook => hook.Scope == scope))
        {
            await call.InvokeAsync(hook.Handler, TypedBridge.For(type).Load(loaded, entry, view.Locale));
        }

        var values = loaded.Values.Where(value =>
            type.FindField(value.Key) is { } field && field.IsIn(scope) && caller.CanWrite(field)
        );
        var adjusted = loaded.Adjustments.Select(pair =>
            KeyValuePair.Create(pair.Key, (JsonNode?)LookJson.Describe(pair.Value))
        );
        return Of(
            ("values", JsonObject.Create(InstanceWriter.ToPatch(model, type, values))),
            ("fields", new JsonObject(adjusted)),
            (
                "notice",
                loaded.Notice is var (text, tone) ? Of(("text", call.Context.Text(text)), ("tone", NameOf(tone))) : null
            )
        );
    }

    private static Dictionary<string, string> TextsIn(JsonElement? parameters)
    {
        if (parameters is { ValueKind: not JsonValueKind.Object })
        {
            throw new ContentException(new FieldError("parameters", "type", "Expected an object."));
        }

        var texts = new Dictionary<string, string>();
        foreach (var member in parameters?.EnumerateObject().AsEnumerable() ?? [])
        {
            texts[member.Name] = member.Value.TryGetText(out var text) ? text : member.Value.GetRawText();
        }

        return texts;
    }

    /// <summary>Help that fails must not take the type's screens with it.</summary>
    private async Task<string?> ComputeHelpAsync(ReadSession session, TypeModel type, Handler handler)
    {
        await using var call = calls.BeginReading(session, type);
        return (string?)
            await forms.Logger.OrNullAsync(
                $"the help of {type.Name}",
                () => call.InvokeAsync(handler),
                session.CancellationToken
            );
    }
}
