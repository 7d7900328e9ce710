using System.Data.Common;
using Microsoft.EntityFrameworkCore;

namespace Platform.Hosting;

internal static class Health
{
    /// <summary>Healthy means that the database answers a read.</summary>
    public static async Task ReportAsync(HttpContext context)
    {
        var isHealthy = true;
        try
        {
            await context
                .RequestServices.GetRequiredService<PlatformDbContext>()
                .Settings.AnyAsync(context.RequestAborted);
        }
        catch (Exception error) when (error is DbException || error.InnerException is DbException)
        {
            isHealthy = false;
        }

        context.Response.StatusCode = isHealthy ? StatusCodes.Status200OK : StatusCodes.Status503ServiceUnavailable;
        context.Response.Headers.CacheControl = "no-store";
        await context.Response.WriteAsJsonAsync(new { status = isHealthy ? "healthy" : "unhealthy" });
    }
}
