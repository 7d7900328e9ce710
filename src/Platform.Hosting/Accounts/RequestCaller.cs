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

    private const string Bearer = "Bearer ";
    private static readonly Caller Bootstrap = new(CallerNames.BootstrapId, Role.Administrator);

    private HttpContext? _context;
    private Caller? _caller;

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
            return _caller = await OfKeyAsync(authorization[Bearer.Length..].Trim());
        }

        return _caller = IsFromAdmin(context) ? await OfCookieAsync(context) : Caller.Anonymous;
    }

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
            return Bootstrap;
        }

        var key = await services.GetRequiredService<ApiKeys>().FindLiveAsync(secret)
            ?? throw new ContentException(ErrorCode.Unauthenticated, "The API key is unknown or has been revoked.");
        return new Caller(CallerNames.KeyPrefix + key.Id, await RoleAsync(key.Role));
    }

    private async Task<Caller> OfCookieAsync(HttpContext context)
    {
        var user = await services.GetRequiredService<Sessions>().CurrentUserAsync(context) ?? throw Sessions.Expired();
        return new Caller(CallerNames.UserPrefix + user.Id, await RoleAsync(user.Role), user.Email);
    }

    private async Task<Role> RoleAsync(string name) =>
        await services.GetRequiredService<Roles>().FindAsync(name) ?? new Role(name, name, null, Permissions: []);
}
