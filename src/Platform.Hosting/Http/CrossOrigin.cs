using Microsoft.AspNetCore.Cors.Infrastructure;

namespace Platform.Hosting;

/// <summary>Lets pages on the configured origins call the API. Never with the admin's cookie: they may send a key.</summary>
internal sealed class CrossOrigin(PlatformSettings settings, ICorsService cors)
{
    private readonly CorsPolicy _policy = new CorsPolicyBuilder(settings.CorsOrigins)
        .WithMethods(HttpMethods.Get, HttpMethods.Post)
        .AllowAnyHeader()
        .WithExposedHeaders("Retry-After")
        .SetPreflightMaxAge(TimeSpan.FromHours(2))
        .Build();

    public Task InvokeAsync(HttpContext context, RequestDelegate next)
    {
        if (context.Request.Headers.Origin.Count > 0)
        {
            cors.ApplyResult(cors.EvaluatePolicy(context, _policy), context.Response);
        }

        return HttpMethods.IsOptions(context.Request.Method)
            ? Results.NoContent().ExecuteAsync(context)
            : next(context);
    }
}
