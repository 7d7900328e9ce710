using HotChocolate;
using HotChocolate.AspNetCore;
using HotChocolate.Execution;
using HotChocolate.Types;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using RequestDelegate = HotChocolate.Execution.RequestDelegate;

namespace Platform.GraphQL;

/// <summary>Sets up HotChocolate. Nothing outside this project needs to know of it.</summary>
internal static class GraphQLServer
{
    // Not the default schema, which an application may want for itself.
    private const string SchemaName = "platform";

    public static void AddPlatformGraphQL(
        this IServiceCollection services,
        SchemaParts schema,
        GraphQLSettings settings
    )
    {
        services.AddSingleton(settings).AddSingleton<ErrorCodes>();
        services
            .AddGraphQLServer(SchemaName, Limits.RequestBytes, disableDefaultSecurity: true)
            .ConfigureSchema(schema.AddTo)
            .ModifyOptions(options =>
            {
                options.DefaultQueryDependencyInjectionScope = DependencyInjectionScope.Request;
                options.DefaultMutationDependencyInjectionScope = DependencyInjectionScope.Request;
                options.RemoveUnreachableTypes = true;

                // Its extra types start with "__", which graphql-js and the tools built on it refuse.
                options.EnableSemanticIntrospection = false;
            })
            .ModifyServerOptions(options =>
            {
                options.Tool.Enable = false;
                options.Sockets.MaxAllowedMessageSize = Limits.RequestBytes;
                options.Batching = AllowedBatching.None;
                options.EnableSchemaRequests = false;
                options.EnableSchemaFileSupport = false;
                options.EnableMultipartRequests = false;
            })
            .ModifyRequestOptions(options => options.IncludeExceptionDetails = false)
            .ModifyParserOptions(options => options.MaxAllowedFields = Limits.QueryFields)
            .AddMaxExecutionDepthRule(Limits.QueryDepth, skipIntrospectionFields: true)
            .DisableIntrospection()
            .AddHttpRequestInterceptor<HttpInterceptor>()
            .AddSocketSessionInterceptor<SocketInterceptor>()
            .AddApplicationService<ErrorCodes>()
            .AddErrorFilter(provider => provider.GetRequiredService<ErrorCodes>())
            .UseRequest(WithErrorCodes, key: nameof(ErrorCodes), before: WellKnownRequestMiddleware.ExceptionMiddleware)
            .UseRequest(
                WithReadSession,
                key: nameof(ReadSession),
                before: WellKnownRequestMiddleware.OperationExecutionMiddleware
            );
    }

    public static IEndpointConventionBuilder MapPlatformGraphQL(this IEndpointRouteBuilder routes)
    {
        var endpoint = routes.MapGraphQL("/graphql", SchemaName);
        endpoint.Add(builder =>
        {
            var next = builder.RequestDelegate!;
            var steps = routes.CreateApplicationBuilder().UseWebSockets();
            steps.Run(context => Transport.InvokeAsync(context, next));
            builder.RequestDelegate = steps.Build();
        });
        return endpoint;
    }

    public static async Task<string> PrintSchemaAsync(IServiceProvider services) =>
        (await services.GetRequiredService<IRequestExecutorProvider>().GetExecutorAsync(SchemaName)).Schema.ToString()!;

    private static RequestDelegate WithErrorCodes(RequestDelegate next) =>
        async context =>
        {
            await next(context);
            context.RequestServices.GetRequiredService<ErrorCodes>().Apply(context.Result);
        };

    /// <summary>The snapshot ends with execution, so a slow client holds no connection while it reads the answer.</summary>
    private static RequestDelegate WithReadSession(RequestDelegate next) =>
        async context =>
        {
            var services = context.RequestServices;
            var caller = await services.GetRequiredService<ICallerSource>().GetAsync();
            await using var session = new ReadSession(
                services.GetRequiredService<IContentStore>(),
                caller,
                context.RequestAborted
            )
            {
                Logger = services.GetRequiredService<FormEngine>().Logger,
            };
            context.Features.Set(session);
            await next(context);
        };
}
