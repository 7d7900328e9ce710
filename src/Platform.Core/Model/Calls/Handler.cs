using System.Reflection;

namespace Platform.Model;

/// <summary>A feature's delegate, whose parameters say what it wants.</summary>
internal sealed class Handler
{
    private static readonly Type[] Common =
    [
        typeof(CallContext),
        typeof(ICaller),
        typeof(CancellationToken),
        typeof(IServiceProvider),
    ];

    private readonly Delegate _code;
    private readonly MethodInfo _invoke;
    private readonly HashSet<ParameterInfo> _supplied = [];

    public Handler(Delegate code)
    {
        _code = code;
        _invoke = code.GetType().GetMethod(nameof(Action.Invoke))!;

        // A delegate that is closed over its first argument has one more than it is called with.
        Parameters = code.Method.GetParameters()[^_invoke.GetParameters().Length..];
        ResultType = Awaited(_invoke.ReturnType);
    }

    public IReadOnlyList<ParameterInfo> Parameters { get; }

    /// <summary>What it gives once it has been awaited, which may be void.</summary>
    public Type ResultType { get; }

    /// <summary>The types that are left to dependency injection.</summary>
    public IEnumerable<Type> Services =>
        Parameters.Except(_supplied).Select(parameter => parameter.ParameterType).Except(Common);

    /// <summary>Notes that whoever calls it supplies the parameters of these types. False when it has none of them.</summary>
    public bool Expect(params Type[] types)
    {
        var found = Parameters.Where(parameter => types.Contains(parameter.ParameterType)).ToList();
        _supplied.UnionWith(found);
        return found.Count > 0;
    }

    public bool Takes(Type type) => Parameters.Any(parameter => parameter.ParameterType == type);

    public async Task<object?> InvokeAsync(CallContext call, Func<ParameterInfo, object?> supply)
    {
        object?[] arguments =
        [
            .. Parameters.Select(parameter =>
                _supplied.Contains(parameter) ? supply(parameter) : Resolve(parameter.ParameterType, call)
            ),
        ];
        var result = _invoke.Invoke(_code, BindingFlags.DoNotWrapExceptions, null, arguments, null);
        if (_invoke.ReturnType == ResultType)
        {
            return result;
        }

        var task =
            result as Task ?? (Task)_invoke.ReturnType.GetMethod(nameof(ValueTask.AsTask))!.Invoke(result, null)!;
        await task;
        return ResultType == typeof(void) ? null : task.GetType().GetProperty(nameof(Task<>.Result))!.GetValue(task);
    }

    private static object? Resolve(Type type, CallContext call)
    {
        object[] common = [call, call.Caller, call.CancellationToken, call.Services];
        return Array.IndexOf(Common, type) is var index and >= 0 ? common[index] : call.Services.GetService(type);
    }

    private static Type Awaited(Type type)
    {
        if (type == typeof(Task) || type == typeof(ValueTask))
        {
            return typeof(void);
        }

        var definition = type.IsGenericType ? type.GetGenericTypeDefinition() : null;
        return definition == typeof(Task<>) || definition == typeof(ValueTask<>) ? type.GetGenericArguments()[0] : type;
    }
}

/// <summary>A handler, and how to name it in a message.</summary>
internal sealed record PlacedHandler(Handler Handler, FeatureModel Feature, TypeModel? Type, string Place);
