namespace Platform;

/// <summary>The platform cannot start. The message is the whole explanation; no stack trace is needed.</summary>
public sealed class StartupException : Exception
{
    internal StartupException(string message, Exception? cause = null)
        : base(message, cause) { }
}
