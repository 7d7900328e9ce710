using System.Text.Json;
using Platform.Fields;

namespace Platform.GraphQL;

/// <summary>The scripts that features add to the admin.</summary>
internal interface IAdminModules
{
    /// <summary>Relative to the admin's own.</summary>
    IReadOnlyList<string> Addresses { get; }
}

/// <summary>What a back office asks about screens. docs/screen-format.md defines the answers.</summary>
internal sealed class ScreenSchema(ContentModel model)
{
    private static readonly Input Type = new("type", "String!", "A document type's name.");
    private static readonly Input Id = new("id", "ID", "The entry.");

    public void Add(SchemaParts parts)
    {
        Input[] load =
        [
            Type,
            new("scope", "Scope!", "Which screen."),
            Id,
            new("parameters", "JSON", "The query of its address."),
        ];
        parts
            .Query.Operation(
                "screens",
                "JSON",
                "A type's layouts, widgets and actions, for the caller.",
                [Type],
                DescribeAsync
            )
            .Operation("widgets", "JSON", "The widgets of the home page.", [], call =>
                new(call.Service<ScreenOperations>().DescribeHomeWidgets(SignedIn(call)).ToElement())
            )
            .Operation(
                "widget",
                "JSON",
                "What a widget shows.",
                [Type, new("name", "String!", "The widget.")],
                ReadWidgetAsync
            )
            .Operation("loadScreen", "JSON", "What a type's load hooks say to a screen.", load, LoadAsync)
            .Operation(
                "actionInput",
                "JSON",
                "What an action's input starts with.",
                [Type, new("action", "String!", "Its name."), Id],
                PrefillAsync
            )
            .Operation(
                "adminModules",
                "[String!]!",
                "The scripts that features add to the admin, relative to its address.",
                [],
                call =>
                {
                    SignedIn(call);
                    return new(call.Service<IAdminModules>().Addresses);
                }
            );
        AddPreferences(parts);
    }

    private static void AddPreferences(SchemaParts parts)
    {
        var name = new Input("name", "String!", "Any name.");
        var value = new Input("value", "JSON", "Null removes it.");
        parts.Query.Operation(
            "preference",
            "JSON",
            "Something that the caller has stored for themselves.",
            [name],
            async call =>
                await call.Service<IPreferences>().FindAsync(SignedIn(call).Id!, call.Text(name.Name)!) is { } json
                    ? JsonElement.Parse(json, JsonReading.Options)
                    : null
        );
        parts.Mutation.Operation(
            "setPreference",
            "JSON",
            "Stores something for the caller alone, such as a saved view.",
            [name, value],
            async call =>
            {
                var json = call.Json(value.Name);
                await call.Service<IPreferences>()
                    .SetAsync(SignedIn(call).Id!, call.Text(name.Name)!, json?.GetRawText());
                return json;
            }
        );
    }

    private static Caller SignedIn(FieldCall call) =>
        call.Caller.IsSignedIn ? call.Caller : throw call.Caller.Refusal("use the back office");

    private async ValueTask<object?> DescribeAsync(FieldCall call)
    {
        var type = TypeOf(call);
        var json = await call.Service<ScreenOperations>().DescribeAsync(call.Session, type);
        var texts = call.TextsOf(type);
        json["actions"] = JsonMembers.ArrayOf(
            type.Actions.Where(call.Caller.Can).Select(action => ActionJson.Of(action, texts))
        );
        return json.ToElement();
    }

    private async ValueTask<object?> ReadWidgetAsync(FieldCall call) =>
        (await call.Service<WidgetData>().ReadAsync(call.Session, TypeOf(call), call.Text("name")!)).ToElement();

    private async ValueTask<object?> LoadAsync(FieldCall call)
    {
        var scope = Enum.Parse<Scope>(call.Text("scope")!, ignoreCase: true);
        var loaded = await call.Service<ScreenOperations>()
            .LoadAsync(call.Session, TypeOf(call), scope, call.Text(Id.Name), call.Json("parameters"));
        return loaded.ToElement();
    }

    private async ValueTask<object?> PrefillAsync(FieldCall call)
    {
        var action = TypeOf(call).FindAction(call.Text("action")!)
            ?? throw new ContentException(new FieldError("action", "unknown", "The type has no action of this name."));
        await call.Session.RestartAsync();
        return await call.Service<ActionOperations>().DescribeInputAsync(call.Caller, action, call.Text(Id.Name));
    }

    private TypeModel TypeOf(FieldCall call)
    {
        SignedIn(call);
        return model.Find(call.Text(Type.Name)!) is { IsDocument: true } type
            ? type
            : throw new ContentException(
                new FieldError(Type.Name, "unknown", "There is no document type of this name.")
            );
    }
}
