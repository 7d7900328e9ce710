using System.Reflection;
using Microsoft.Extensions.DependencyInjection;

namespace Platform.Content;

/// <summary>Runs the features' handlers, each in a scope of its own.</summary>
internal sealed class FeatureCalls(
    ContentModel model,
    FormEngine forms,
    IServiceScopeFactory scopes,
    TimeProvider clock
)
{
    private const string InQuery =
        "This handler runs as part of a query, so it cannot write. Use an action or a mutation.";

    public FeatureCall Begin(Caller caller, Texts texts, CancellationToken cancellationToken)
    {
        var scope = scopes.CreateAsyncScope();
        var binding = scope.ServiceProvider.GetRequiredService<ScopeBinding>();
        binding.Caller = caller;
        var context = new CallContext(scope.ServiceProvider, caller, texts)
        {
            Now = clock.GetLocalNow(),
            CancellationToken = cancellationToken,
        };
        return new FeatureCall(scope, binding, context);
    }

    public FeatureCall BeginReading(ReadSession session, TypeModel type) =>
        BeginReading(session, forms.TextsFor(type, session.Caller));

    public FeatureCall BeginReading(ReadSession session, Texts texts)
    {
        var call = Begin(session.Caller, texts, session.CancellationToken);
        call.Binding.Session = session;
        call.Binding.ReadOnlyReason = InQuery;
        return call;
    }

    /// <summary>The container would answer any <c>IEnumerable</c>, with an empty one.</summary>
    private bool IsListOfContent(Type type) =>
        FieldResolver.ItemTypeOf(type) is { } item
        && model.Find(item.IsGenericType ? item.GetGenericArguments()[0] : item) is not null
        && (!item.IsGenericType || item.GetGenericTypeDefinition() == typeof(Entry<>));

    /// <summary>So that a missing service stops the start rather than the first call.</summary>
    public void Check(IServiceProviderIsService services)
    {
        var problems = new ModelProblems();
        foreach (var (handler, feature, type, place) in model.Handlers)
        {
            foreach (
                var missing in handler.Services.Where(service =>
                    !services.IsService(service) || IsListOfContent(service)
                )
            )
            {
                problems.Add(
                    new ModelProblem(
                        feature.Name,
                        type?.Name,
                        null,
                        $"{place} takes a {Naming.Display(missing)}, which it cannot be given.",
                        "Add that service in the feature's ConfigureServices or, for an input, mark its class with [ContentObject]."
                    )
                );
            }
        }

        problems.ThrowIfAny();
    }
}

internal sealed class FeatureCall(AsyncServiceScope scope, ScopeBinding binding, CallContext context) : IAsyncDisposable
{
    public ScopeBinding Binding => binding;

    public CallContext Context => context;

    public TypedContent Content => (TypedContent)context.Content;

    /// <summary>Each parameter that the platform supplies gets the first of these that fits it.</summary>
    public Task<object?> InvokeAsync(Handler handler, params object?[] supplied) =>
        handler.InvokeAsync(context, parameter => Array.Find(supplied, parameter.ParameterType.IsInstanceOfType));

    public Task<object?> InvokeByNameAsync(Handler handler, Func<ParameterInfo, object?> supply) =>
        handler.InvokeAsync(context, supply);

    public ValueTask DisposeAsync() => scope.DisposeAsync();
}
