using System.Text.Json;

namespace Platform.GraphQL;

/// <summary>A query or mutation field of a feature's own.</summary>
internal sealed class FeatureSchema(ContentModel model, FeatureModel feature, ApiModel api)
{
    public void Add(SchemaParts parts, ValueTypes values)
    {
        Input[] arguments =
        [
            .. api.Arguments.Select(argument => new Input(
                argument.Name,
                TypeOf(argument, values) + (argument.IsRequired ? "!" : ""),
                ApiNames.Describe(argument),
                DefaultOf(argument)
            )),
        ];
        var type = api.Result switch
        {
            null => api.Handler.ResultType == typeof(void) ? "Boolean" : "JSON",
            { Kind: FieldKind.Value } plain => values.ListOrScalar(plain),
            { IsList: true } list => $"[{new ApiNames(list.Target).Type}!]",
            var one => new ApiNames(one.Target).Type,
        };
        var root = api.Kind == ApiKind.Query ? parts.Query : parts.Mutation;
        root.Operation(api.Name, type, api.Description ?? $"From the feature {feature.Title}.", arguments, RunAsync);
    }

    private static string TypeOf(FieldModel argument, ValueTypes values) =>
        argument.Kind switch
        {
            FieldKind.Value => values.ListOrScalar(argument),
            FieldKind.Reference => argument.IsList ? "[ID!]" : "ID",
            _ => new ApiNames(argument.Target).Input,
        };

    private static string? DefaultOf(FieldModel argument) =>
        argument is { IsSingleValue: true, WhenAbsent: Enum or bool or int }
            ? argument.ValueType.WriteValue(argument.WhenAbsent).ToString()
            : null;

    /// <summary>A field that takes a stage reads its answer, and all below it, on that stage and in its locale argument.</summary>
    private View ViewOf(FieldCall call, TypeModel type)
    {
        var view = new View(type, Stage.Published, model.Locales.Default);
        return api.Arguments.Exists(argument => argument.Name == "stage" && argument.ItemType == typeof(Stage))
            ? ListArguments.ReadView(call, model.Locales, view)
            : view;
    }

    private async ValueTask<object?> RunAsync(FieldCall call)
    {
        var result = await call.Service<FeatureFields>().RunAsync(call.Session, feature, api, call.Json);
        try
        {
            return await PresentAsync(call, result);
        }
        finally
        {
            if (api.Kind == ApiKind.Mutation)
            {
                await call.Session.RestartAsync();
            }
        }
    }

    private async Task<object?> PresentAsync(FieldCall call, object? result)
    {
        if (result is null)
        {
            return api.Handler.ResultType == typeof(void) ? true : null;
        }

        if (api.Result is not { Kind: not FieldKind.Value } shape)
        {
            return api.Result is null
                ? JsonSerializer.SerializeToElement(result, JsonSerializerOptions.Web)
                : ValueTypes.Present(api.Result, result);
        }

        var lookahead = new Lookahead(call.Context, model.Locales, call.Session);
        var nodes = await call.Service<FeatureFields>()
            .NodesOfAsync(lookahead.Graph, shape, result, ViewOf(call, shape.Target));
        await lookahead.LoadBelowAsync(nodes, call.Context.Selection);
        return shape.IsList ? nodes : nodes.FirstOrDefault();
    }
}
