using System.Security.Cryptography;

namespace Platform.Media;

/// <summary>Stores files so that they are discarded unless an entry claims them, and discards them.</summary>
internal sealed class FileKeeper(IFileStore files, IContentStore store, RenditionCache cache, TimeProvider clock)
    : IJobHandler
{
    public string Kind => StoredFiles.DiscardJob;

    public bool IsTransactional => false;

    public static string NewKey() => RandomNumberGenerator.GetHexString(32, lowercase: true);

    /// <summary>Where an image is kept as it was uploaded, if what is served differs from that.</summary>
    public static string OriginalOf(string key) => $"{key}-original";

    /// <summary>Runs what stores and claims the files of a key. If that fails, nothing of them is left.</summary>
    public async Task<T> KeepAsync<T>(
        string key,
        WaitingAttachment? waiting,
        Func<Task<T>> work,
        CancellationToken cancellationToken
    )
    {
        await ScheduleAsync(
            StoredFiles.DiscardAt(clock.GetUtcNow().AddHours(Limits.UnclaimedHours), key, waiting),
            cancellationToken
        );
        try
        {
            return await work();
        }
        catch (ContentException refusal) when (refusal.Code != ErrorCode.Unavailable)
        {
            // After any other failure the entry may have been stored all the same. The job, if it is still there, knows.
            await DiscardAsync(key, CancellationToken.None);
            throw;
        }
    }

    public Task RunAsync(Job job, CancellationToken cancellationToken) => DiscardAsync(job.Subject!, cancellationToken);

    private Task<bool> ScheduleAsync(Job job, CancellationToken cancellationToken) =>
        store.WriteAsync(
            async writer =>
            {
                if (job.Payload.Length > 0 && await writer.Jobs.CountAsync(Kind) >= Limits.UnclaimedAttachments)
                {
                    throw new ContentException(
                        ErrorCode.Unavailable,
                        "Too many uploads are waiting for their forms. Try again later."
                    );
                }

                await writer.Jobs.AddAsync(job);
                return true;
            },
            cancellationToken
        );

    private async Task DiscardAsync(string key, CancellationToken cancellationToken)
    {
        await files.DeleteAsync(key, cancellationToken);
        await files.DeleteAsync(OriginalOf(key), cancellationToken);
        cache.Forget(key);
    }
}
