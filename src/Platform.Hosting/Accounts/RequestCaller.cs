using System.Security.Cryptography;
using System.Text;

namespace Platform.Hosting;

/// <summary>
/// Who is behind the current request. Looked up for each request, so a changed role or a revoked key counts at once.
/// </summary>
internal sealed class RequestCaller(IServiceProvider services, IServiceScopeFactory scopes, PlatformSettings settings)
    : ICallerSource
{
    public const string AdminHeader = "X-Platform-Csrf";

    private const string LanguageHeader = "X-Platform-Language";
    private const string Bearer = "Bearer ";

    private HttpContext? _context;
    private Caller? _caller;

    /// <summary>Whoever has been identified so far.</summary>
    public Caller Known => _caller ?? Caller.Anonymous;

    /// <summary>A page on another site can make a browser send the cookie, but not with a header of its choice.</summary>
    public static bool IsFromAdmin(HttpContext context) => context.Request.Headers.ContainsKey(AdminHeader);

    /// <summary>Uses a scope of its own, which has remembered no user or role.</summary>
    public static async ValueTask<Caller> IdentifyAfreshAsync(IServiceScopeFactory scopes, HttpContext context)
    {
        await using var scope = scopes.CreateAsyncScope();
        return await scope.ServiceProvider.GetRequiredService<RequestCaller>().IdentifyAsync(context);
    }

    public ValueTask<Caller> GetAsync()
    {
        if (_caller is not null)
        {
            return new(_caller);
        }

        return services.GetRequiredService<IHttpContextAccessor>().HttpContext is { } context
            ? IdentifyAsync(context)
            : new(Caller.Anonymous);
    }

    public ValueTask<Caller> GetAfreshAsync() => _context is null ? GetAsync() : IdentifyAfreshAsync(scopes, _context);

    public async ValueTask<Caller> IdentifyAsync(HttpContext context)
    {
        _context = context;

        // Other schemes, such as Basic, belong to a proxy in front of us.
        string? authorization = context.Request.Headers.Authorization;
        if (authorization?.StartsWith(Bearer, StringComparison.OrdinalIgnoreCase) == true)
        {
            return _caller = Speaking(context, await OfKeyAsync(authorization[Bearer.Length..].Trim()));
        }

        return _caller = IsFromAdmin(context) ? Speaking(context, await OfCookieAsync(context)) : Caller.Anonymous;
    }

    /// <summary>Not Accept-Language: a browser sends that unasked, and a program's errors should not change with it.</summary>
    private static Caller Speaking(HttpContext context, Caller caller) =>
        context.Request.Headers[LanguageHeader] is [{ } language] && FormEngine.IsLanguage(language)
            ? caller with
            {
                Language = language,
            }
            : caller;

    private async ValueTask<Caller> OfKeyAsync(string secret)
    {
        if (
            settings.BootstrapApiKey is { } bootstrap
            && CryptographicOperations.FixedTimeEquals(
                Encoding.UTF8.GetBytes(secret),
                Encoding.UTF8.GetBytes(bootstrap)
            )
        )
        {
            return CallerDirectory.Bootstrap;
        }

        var key = await services.GetRequiredService<ApiKeys>().FindLiveAsync(secret)
            ?? throw new ContentException(ErrorCode.Unauthenticated, "The API key is unknown or has been revoked.");
        return await services.GetRequiredService<CallerDirectory>().OfAsync(key);
    }

    private async Task<Caller> OfCookieAsync(HttpContext context)
    {
        var user = await services.GetRequiredService<Sessions>().CurrentUserAsync(context) ?? throw Sessions.Expired();
        return await services.GetRequiredService<CallerDirectory>().OfAsync(user);
    }
}
