using System.Collections;
using System.Text.Json;
using Platform.Fields;

namespace Platform.Content;

/// <summary>Answers the GraphQL fields that features add.</summary>
internal sealed class FeatureFields(ContentModel model, FeatureCalls calls, FormEngine forms, Inputs inputs)
{
    public static void Require(Caller caller, ApiModel api)
    {
        if (!caller.IsAdministrator && !((caller.IsSignedIn || api.AllowsAnonymous) && api.Audience.Includes(caller)))
        {
            throw caller.Refusal($"call '{api.Name}'");
        }
    }

    public async Task<object?> RunAsync(
        ReadSession session,
        FeatureModel feature,
        ApiModel api,
        Func<string, JsonElement?> argumentNamed
    )
    {
        var caller = session.Caller;
        Require(caller, api);
        var given = new Dictionary<string, object?>();
        foreach (var argument in api.Arguments)
        {
            if (argumentNamed(argument.Name) is { } json)
            {
                given[argument.Name] = await ReadAsync(session, argument, json);
            }
        }

        var texts = Texts.Of(feature, forms.CultureOf(caller.Language));
        await using var call =
            api.Kind == ApiKind.Query
                ? calls.BeginReading(session, texts)
                : calls.Begin(caller, texts, session.CancellationToken);
        return await call.InvokeByNameAsync(api.Handler, parameter =>
            given.GetValueOrDefault(parameter.Name!) ?? (parameter.HasDefaultValue ? parameter.DefaultValue : null)
        );
    }

    /// <summary>Entries are read again as the caller, so that a handler cannot hand out what they may not see.</summary>
    public async Task<List<ContentNode>> NodesOfAsync(EntryGraph graph, FieldModel shape, object result, View view)
    {
        var items = shape.IsList ? ((IEnumerable)result).OfType<object>().ToList() : [result];
        graph.Session.Spend(items.Count);

        if (shape.Kind == FieldKind.Object)
        {
            return items.ConvertAll(item => new ContentNode(
                graph,
                view,
                Inputs.ContentOf(model, shape.Target, item),
                null
            ));
        }

        var entries = items.ConvertAll(TypedBridge.For(shape.Target).Identify);
        var from = entries.Exists(entry => entry.Status != EntryStatus.Published)
            ? view with
            {
                Stage = Stage.Draft,
            }
            : view;
        await graph.LoadAsync(from, shape.Target, entries.Select(entry => entry.Id));
        return [.. entries.Select(entry => graph.Find(from, shape.Target, entry.Id)).OfType<ContentNode>()];
    }

    private async Task<object?> ReadAsync(ReadSession session, FieldModel argument, JsonElement json)
    {
        if (argument.Kind == FieldKind.Object)
        {
            // Its checks read through connections of their own.
            await session.RestartAsync();
            var occasion = new FormOccasion(session.Caller, argument.Target)
            {
                Budget = session.Caller.IsSignedIn ? null : session.RuleBudget,
                CancellationToken = session.CancellationToken,
            };
            return InstanceReader.OneOf(null, await inputs.JudgeAsync(occasion, json), model.Locales.Default);
        }

        JsonElement[] items =
            argument.IsList && json.ValueKind == JsonValueKind.Array ? [.. json.EnumerateArray()] : [json];
        if (items.Length > Limits.ListItems)
        {
            throw new ContentException(
                ErrorCode.Limit,
                $"'{argument.Name}' can hold at most {Limits.ListItems} items."
            );
        }

        var values = Array.ConvertAll(items, item => ReadPlain(argument, item));
        return argument.IsList
            ? InstanceReader.ListOf(argument, values, model.Locales.Default)
            : InstanceReader.OneOf(argument, values[0], model.Locales.Default);
    }

    private static object ReadPlain(FieldModel argument, JsonElement json)
    {
        if (argument.Kind == FieldKind.Reference)
        {
            return json.NumberText();
        }

        if (!argument.ValueType.TryReadValue(json, out var value))
        {
            throw new ContentException(
                new FieldError(argument.Name, "type", $"Expected {argument.ValueType.Expected}.")
            );
        }

        return argument.ValueType.CheckValue(value) is { } fault
            ? throw new ContentException(new FieldError(argument.Name, "format", fault))
            : value;
    }
}
