namespace Platform.Content;

/// <summary>What was answered to requests that may be repeated. A receipt commits with its cause, and is kept for a week.</summary>
internal interface IReceipts
{
    ValueTask<string?> FindAsync(string key);

    /// <summary>Only a writer may.</summary>
    ValueTask AddAsync(string key, string answer, DateTimeOffset now);
}
