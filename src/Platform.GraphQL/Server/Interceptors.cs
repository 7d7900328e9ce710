using System.Text.Json;
using HotChocolate;
using HotChocolate.AspNetCore;
using HotChocolate.AspNetCore.Subscriptions;
using HotChocolate.AspNetCore.Subscriptions.Protocols;
using HotChocolate.Execution;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace Platform.GraphQL;

/// <summary>Checks the credentials and the rate of an operation that arrives on an open connection.</summary>
internal interface IOperationGate
{
    /// <exception cref="ContentException">The credentials are not valid, or the caller is past their rate.</exception>
    ValueTask<Caller> AdmitAsync(HttpContext connection);

    /// <exception cref="ContentException">The address is past its rate for forms.</exception>
    void AdmitAnonymousForm(HttpContext connection, bool isSubmission);
}

internal sealed class HttpInterceptor : DefaultHttpRequestInterceptor
{
    public override async ValueTask OnCreateAsync(
        HttpContext context,
        IRequestExecutor requestExecutor,
        OperationRequestBuilder requestBuilder,
        CancellationToken cancellationToken
    )
    {
        AllowIntrospection(
            context,
            await context.RequestServices.GetRequiredService<ICallerSource>().GetAsync(),
            requestBuilder
        );
        await base.OnCreateAsync(context, requestExecutor, requestBuilder, cancellationToken);
    }

    public static void AllowIntrospection(HttpContext context, Caller caller, OperationRequestBuilder request)
    {
        if (context.RequestServices.GetRequiredService<GraphQLSettings>().MayIntrospect(caller))
        {
            request.AllowIntrospection();
        }
    }
}

/// <summary>A browser cannot give a WebSocket headers, so the key may come in the first message instead.</summary>
internal sealed class SocketInterceptor : DefaultSocketSessionInterceptor
{
    public override async ValueTask<ConnectionStatus> OnConnectAsync(
        ISocketSession session,
        IOperationMessagePayload connectionInitMessage,
        CancellationToken cancellationToken = default
    )
    {
        var context = session.Connection.HttpContext;
        if (AuthorizationIn(connectionInitMessage.Payload) is { } authorization)
        {
            context.Request.Headers.Authorization = authorization;
        }

        try
        {
            await AdmitAsync(context);
            return ConnectionStatus.Accept();
        }
        catch (ContentException refusal)
        {
            return ConnectionStatus.Reject(refusal.Message);
        }
    }

    public override async ValueTask OnRequestAsync(
        ISocketSession session,
        string operationSessionId,
        OperationRequestBuilder requestBuilder,
        CancellationToken cancellationToken = default
    )
    {
        var context = session.Connection.HttpContext;
        HttpInterceptor.AllowIntrospection(context, await AdmitAsync(context), requestBuilder);
        await base.OnRequestAsync(session, operationSessionId, requestBuilder, cancellationToken);
    }

    private static ValueTask<Caller> AdmitAsync(HttpContext context) =>
        context.RequestServices.GetRequiredService<IOperationGate>().AdmitAsync(context);

    private static string? AuthorizationIn(JsonElement? payload) =>
        payload is { ValueKind: JsonValueKind.Object } members
            ? members
                .EnumerateObject()
                .Where(member => member.Name.Equals("Authorization", StringComparison.OrdinalIgnoreCase))
                .Select(member => member.Value.ToString())
                .FirstOrDefault()
            : null;
}
