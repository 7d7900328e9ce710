namespace Platform;

/// <summary>A fault of the entry rather than of the code that read it, so an action goes on to the next.</summary>
internal sealed class IncompleteEntryException(string message) : InvalidOperationException(message);
