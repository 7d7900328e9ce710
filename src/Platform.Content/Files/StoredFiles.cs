using System.Text.Json;

namespace Platform.Content;

/// <summary>Adds files to the library.</summary>
internal interface IMediaLibrary
{
    Task<StoredEntry> AddAsync(
        Caller caller,
        Stream bytes,
        string name,
        MediaOptions options,
        CancellationToken cancellationToken
    );
}

/// <summary>An upload for a form, as long as no submission has it.</summary>
internal sealed record WaitingAttachment(string Form, Attachment Attachment);

/// <summary>
/// Ties files' bytes to the entries that own them. A file gets a job that will discard it before it is stored, and the
/// transaction that gives it an owner cancels that job. So no crash leaves a file that nothing owns.
/// </summary>
internal static class StoredFiles
{
    public const string DiscardJob = "media:discard";

    public static Job DiscardAt(DateTimeOffset due, string key, WaitingAttachment? waiting = null) =>
        new(DiscardJob, key, waiting is null ? "" : JsonSerializer.Serialize(waiting), due);

    public static IEnumerable<(string Path, FieldModel Field, Attachment Value)> AttachmentsIn(
        ContentItem item,
        string path = ""
    )
    {
        foreach (var field in item.Type.StoredFields.Where(field => field.IsAttachment || field.NestedTypes.Count > 0))
        {
            foreach (var (index, value) in item.GetAll(field, item.Type.Model.Locales.Default).Index())
            {
                var place = FieldPath.Join(path, field.IsList ? $"{field.Name}.{index}" : field.Name);
                var inside = value switch
                {
                    Attachment attachment => [(place, field, attachment)],
                    ContentItem nested => AttachmentsIn(nested, place),
                    _ => [],
                };
                foreach (var found in inside)
                {
                    yield return found;
                }
            }
        }
    }

    /// <summary>Takes a new submission's attachments. Each must be just as it was uploaded, for this form, and be nobody else's.</summary>
    public static async Task ClaimAsync(IJobList jobs, ContentItem submission, DateTimeOffset now, FieldErrors errors)
    {
        var given = AttachmentsIn(submission).ToList();
        var waiting = (await jobs.FindAsync(DiscardJob, given.Select(one => one.Value.Id)))
            .Where(job => job.DueAt > now && job.Payload.Length > 0)
            .Select(job => JsonSerializer.Deserialize<WaitingAttachment>(job.Payload))
            .ToHashSet();
        foreach (var (path, field, attachment) in given)
        {
            if (!waiting.Contains(new WaitingAttachment(submission.Type.Name, attachment)))
            {
                errors.Add(
                    path,
                    "upload",
                    "This upload is unknown, was used before or has expired. Upload the file again."
                );
            }
            else if (MediaTypes.Refusal(field.Accepted, attachment.ContentType) is { } refusal)
            {
                errors.Add(path, "accept", refusal);
            }

            await jobs.CancelAsync(DiscardJob, attachment.Id);
        }
    }

    /// <summary>Has the files of an entry that is purged follow it.</summary>
    public static async Task ReleaseAsync(IJobList jobs, ContentItem purged, DateTimeOffset now)
    {
        var type = purged.Type;
        var keys = type.IsMedia
            ? [(string)purged.Get(type.FindField("key")!, type.Model.Locales.Default)!]
            : AttachmentsIn(purged).Select(one => one.Value.Id).Distinct();
        foreach (var key in keys)
        {
            await jobs.AddAsync(DiscardAt(now, key));
        }
    }
}
