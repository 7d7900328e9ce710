using Microsoft.AspNetCore.Http;

namespace Platform.GraphQL;

/// <summary>What happens around HotChocolate's own handling of an HTTP request.</summary>
internal static class Transport
{
    private const string Json = "application/json";

    public static Task InvokeAsync(HttpContext context, RequestDelegate next)
    {
        var request = context.Request;

        // A client that states no preference may be an old one, and GraphQL over HTTP gives those plain JSON.
        if (request.Headers.Accept is [] or ["*/*"])
        {
            request.Headers.Accept = Json;
        }

        if (request.ContentLength > Limits.RequestBytes)
        {
            var message = $"A request can be at most {Limits.RequestBytes / (1024 * 1024)} MB.";
            return RefuseAsync(context, StatusCodes.Status413PayloadTooLarge, ErrorCode.Limit, message);
        }

        if (
            HttpMethods.IsPost(request.Method)
            && request.ContentType?.StartsWith(Json, StringComparison.OrdinalIgnoreCase) != true
        )
        {
            const string Message = $"Send the request as JSON, with the header Content-Type: {Json}.";
            return RefuseAsync(context, StatusCodes.Status415UnsupportedMediaType, ErrorCode.Validation, Message);
        }

        if (
            HttpMethods.IsGet(request.Method)
            && !context.WebSockets.IsWebSocketRequest
            && !request.Query.ContainsKey("query")
        )
        {
            const string Message =
                "Give a GraphQL query, as in ?query={__typename}. The admin has an explorer for writing them.";
            return RefuseAsync(context, StatusCodes.Status400BadRequest, ErrorCode.Validation, Message);
        }

        return next(context);
    }

    /// <summary>Answers with a GraphQL error, for a request that never reaches the executor.</summary>
    public static Task RefuseAsync(HttpContext context, int status, ErrorCode code, string message)
    {
        context.Response.StatusCode = status;
        return context.Response.WriteAsJsonAsync(
            new { errors = new[] { new { message, extensions = new { code = ErrorCodes.NameOf(code) } } } }
        );
    }
}
