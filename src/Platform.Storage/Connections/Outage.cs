using System.Data.Common;

namespace Platform.Storage;

internal static class Outage
{
    /// <summary>
    /// The refusal for a database that cannot be used, or null for any other error. The explanation names paths and hosts,
    /// so it travels as the cause, for the log.
    /// </summary>
    public static ContentException? Of(IDatabase database, Exception error) =>
        error is DbException failure && database.Explain(failure) is { } explanation
            ? new ContentException(
                ErrorCode.Unavailable,
                "The database is locked or cannot be used just now. Try again.",
                new IOException(explanation, error)
            )
            : null;
}
