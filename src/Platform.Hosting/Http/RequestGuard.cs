using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http.Features;
using Platform.GraphQL;

namespace Platform.Hosting;

/// <summary>Refuses a request before any work is done for it: bad credentials, too many requests, a cross-site form.</summary>
internal sealed class RequestGuard(PlatformSettings settings, IServiceScopeFactory scopes) : IOperationGate, IDisposable
{
    // Each of these hashes a password, which is slow on purpose.
    private const int PasswordChecksPerMinute = 120;
    private const int AuthBodyBytes = 16 * 1024;

    private readonly PartitionedRateLimiter<object> _requests = Limiter(
        settings.RequestsPerSecond,
        TimeSpan.FromSeconds(1)
    );
    private readonly PartitionedRateLimiter<object> _passwordChecks = Limiter(
        PasswordChecksPerMinute,
        TimeSpan.FromMinutes(1)
    );

    private readonly PartitionedRateLimiter<object> _submissions = Limiter(
        settings.SubmissionsPerMinute,
        TimeSpan.FromMinutes(1)
    );
    private readonly PartitionedRateLimiter<object> _uploads = Limiter(
        settings.SubmissionsPerMinute,
        TimeSpan.FromMinutes(1)
    );
    private readonly PartitionedRateLimiter<object> _formChecks = Limiter(
        settings.FormChecksPerMinute,
        TimeSpan.FromMinutes(1)
    );

    public async Task GraphQLAsync(HttpContext context, RequestDelegate next)
    {
        Caller caller;
        try
        {
            caller = await IdentifyAsync(context);
        }
        catch (ContentException refusal)
        {
            await Transport.RefuseAsync(context, StatusOf(refusal.Code), refusal.Code, refusal.Message);
            return;
        }

        if (caller.IsSignedIn)
        {
            context.Response.Headers.CacheControl = "no-store";
        }

        await next(context);
    }

    public async Task AuthAsync(HttpContext context, RequestDelegate next)
    {
        context.Response.Headers.CacheControl = "no-store";
        try
        {
            Admit(context, _requests, AddressOf(context));
            if (HttpMethods.IsPost(context.Request.Method))
            {
                CheckPost(context);
            }

            await next(context);
        }
        catch (ContentException refusal)
        {
            await RefuseAsync(context, refusal);
        }
    }

    public async Task FeatureAsync(HttpContext context, RequestDelegate next, ApiModel api)
    {
        try
        {
            var caller = await IdentifyAsync(context);
            FeatureFields.Require(caller, api);
            LimitBody(context, Limits.RequestBytes);
            context.Response.Headers.XContentTypeOptions = "nosniff";
            if (caller.IsSignedIn)
            {
                context.Response.Headers.CacheControl = "no-store";
            }

            await next(context);
        }
        catch (ContentException refusal) when (!context.Response.HasStarted)
        {
            await RefuseAsync(context, refusal);
        }
    }

    /// <param name="context">The request.</param>
    /// <param name="next">Answers it.</param>
    /// <param name="isLinkedTo">Whether the admin's cookie counts without its header, as for a download that changes nothing.</param>
    public async Task MediaAsync(HttpContext context, Func<HttpContext, Caller, Task> next, bool isLinkedTo = false)
    {
        try
        {
            if (isLinkedTo && context.Request.Headers.Cookie.Count > 0)
            {
                context.Request.Headers[RequestCaller.AdminHeader] = "1";
            }

            await next(context, await IdentifyAsync(context));
        }
        catch (ContentException refusal) when (!context.Response.HasStarted)
        {
            var isTooLarge = refusal.Code == ErrorCode.Limit && context.Response.Headers.RetryAfter.Count == 0;
            context.Response.Headers.CacheControl = "no-store";
            await RefuseAsync(context, refusal, isTooLarge ? StatusCodes.Status413PayloadTooLarge : null);
        }
    }

    public void AdmitAnonymousUpload(HttpContext context) => Admit(context, _uploads, AddressOf(context));

    public async ValueTask<Caller> AdmitAsync(HttpContext connection)
    {
        var caller = await RequestCaller.IdentifyAfreshAsync(scopes, connection);
        Admit(connection, _requests, caller.Id ?? AddressOf(connection));
        return caller;
    }

    public void AdmitAnonymousForm(HttpContext connection, bool isSubmission) =>
        Admit(connection, isSubmission ? _submissions : _formChecks, AddressOf(connection));

    public void Dispose()
    {
        _submissions.Dispose();
        _uploads.Dispose();
        _formChecks.Dispose();
        _requests.Dispose();
        _passwordChecks.Dispose();
    }

    private async ValueTask<Caller> IdentifyAsync(HttpContext context)
    {
        Caller caller;
        try
        {
            caller = await context.RequestServices.GetRequiredService<RequestCaller>().IdentifyAsync(context);
        }
        catch (ContentException)
        {
            Admit(context, _requests, AddressOf(context));
            context.Response.Headers.WWWAuthenticate = "Bearer";
            throw;
        }

        Admit(context, _requests, caller.Id ?? AddressOf(context));
        return caller;
    }

    private void CheckPost(HttpContext context)
    {
        if (!RequestCaller.IsFromAdmin(context))
        {
            throw new ContentException(
                ErrorCode.Forbidden,
                $"Send the header {RequestCaller.AdminHeader}: 1 with this request."
            );
        }

        LimitBody(context, AuthBodyBytes);
        Admit(context, _passwordChecks, AddressOf(context));
    }

    private static void LimitBody(HttpContext context, int bytes)
    {
        if (context.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } body)
        {
            body.MaxRequestBodySize = bytes;
        }
    }

    private static void Admit(HttpContext context, PartitionedRateLimiter<object> limiter, object who)
    {
        using var lease = limiter.AttemptAcquire(who);
        if (!lease.IsAcquired)
        {
            var seconds = lease.TryGetMetadata(MetadataName.RetryAfter, out var wait)
                ? (int)Math.Ceiling(wait.TotalSeconds)
                : 1;
            if (!context.Response.HasStarted)
            {
                context.Response.Headers.RetryAfter = $"{seconds}";
            }
            throw new ContentException(ErrorCode.Limit, $"Too many requests. Try again in {seconds} s.");
        }
    }

    private static Task RefuseAsync(HttpContext context, ContentException refusal, int? status = null)
    {
        context.Response.StatusCode = status ?? StatusOf(refusal.Code);
        return context.Response.WriteAsJsonAsync(
            new
            {
                Code = ErrorCodes.NameOf(refusal.Code),
                refusal.Message,
                refusal.Fields,
            }
        );
    }

    private static object AddressOf(HttpContext context) => context.Connection.RemoteIpAddress ?? (object)"local";

    private static PartitionedRateLimiter<object> Limiter(int permits, TimeSpan window)
    {
        var options = new FixedWindowRateLimiterOptions
        {
            PermitLimit = permits,
            Window = window,
            AutoReplenishment = false,
        };
        Func<object, FixedWindowRateLimiterOptions> optionsFor = _ => options;
        return PartitionedRateLimiter.Create<object, object>(who =>
            RateLimitPartition.GetFixedWindowLimiter(who, optionsFor)
        );
    }

    private static int StatusOf(ErrorCode code) =>
        code switch
        {
            ErrorCode.Unauthenticated => StatusCodes.Status401Unauthorized,
            ErrorCode.Forbidden => StatusCodes.Status403Forbidden,
            ErrorCode.NotFound => StatusCodes.Status404NotFound,
            ErrorCode.Conflict => StatusCodes.Status409Conflict,
            ErrorCode.Limit => StatusCodes.Status429TooManyRequests,
            ErrorCode.Unavailable => StatusCodes.Status503ServiceUnavailable,
            ErrorCode.Internal => StatusCodes.Status500InternalServerError,
            _ => StatusCodes.Status400BadRequest,
        };
}
