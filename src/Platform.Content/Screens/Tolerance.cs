using Microsoft.Extensions.Logging;

namespace Platform.Content;

internal static class Tolerance
{
    /// <summary>For a feature's code that only adorns an answer: its failure is logged, and the rest is still given.</summary>
    public static async Task<object?> OrNullAsync(
        this ILogger logger,
        string what,
        Func<Task<object?>> compute,
        CancellationToken abandoned
    )
    {
        try
        {
            return await compute();
        }
        catch (ContentException refusal) when (refusal.Code is ErrorCode.Forbidden or ErrorCode.Unauthenticated)
        {
            return null;
        }
        catch (IncompleteEntryException)
        {
            return null;
        }
        catch (Exception error)
            when (!abandoned.IsCancellationRequested && error is not ContentException { Code: ErrorCode.Limit })
        {
            logger.LogWarning(error, "Working out {What} failed.", what);
            return null;
        }
    }
}
