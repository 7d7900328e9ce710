using System.Runtime.InteropServices;
using System.Text.Json;

namespace Platform.Content;

/// <summary>Takes the submissions of stand-alone forms, each once.</summary>
internal sealed class Submissions(FormEngine engine, IContentStore store, WriteUnits units)
{
    public static void CheckRequest(FormOccasion occasion, JsonElement data)
    {
        var bytes = Size(data) + (occasion.ClientContext is { } context ? Size(context) : 0);
        if (!occasion.Caller.IsSignedIn && bytes > Limits.AnonymousBytes)
        {
            throw new ContentException(
                ErrorCode.Limit,
                $"Without signing in, a form's data can be at most {Limits.AnonymousBytes / 1024} KB."
            );
        }

        FormContexts.GivenBy(occasion);

        static int Size(JsonElement json) => JsonMarshal.GetRawUtf8Value(json).Length;
    }

    /// <summary>Gives the id of the submission, and what to tell whoever sent it.</summary>
    public async Task<Submitted> SubmitAsync(FormOccasion occasion, JsonElement data, string? key)
    {
        var (caller, type) = occasion;
        caller.Require(type, Operation.Create);
        caller.Require(type.FindStock(StockActions.Add) ?? throw caller.Refusal($"submit {type.Name}"));
        CheckRequest(occasion, data);
        QueryPlanner.CheckCount("key", key?.Length ?? 0, Limits.SubmissionKeyLength);

        await using var use = engine.Begin(occasion);
        var rehearsal = new Rehearsal(use, store);
        var locale = engine.Model.Locales.Default;
        await rehearsal.RunAsync(data, locale, goesLive: true);
        var receipt = string.IsNullOrEmpty(key) ? null : ReceiptOf(occasion, key, data);

        // What is refused anyway need not hold up other writers. A retry may be refused for meeting its own first try.
        if (!rehearsal.Errors.IsEmpty && type.BeforeSave.Count == 0)
        {
            return Answer(await FindAsync(receipt, occasion) ?? throw rehearsal.Errors.ToException(use.Texts));
        }

        rehearsal.HashPasswords();
        var save = new PendingSave(null, locale) { Patch = data, Use = use };
        return Answer(await units.StartAsync(caller, type, [], StoreAsync, occasion.CancellationToken));

        async Task<string> StoreAsync(WriteUnit unit)
        {
            if (receipt is not null && await unit.Writer.Receipts.FindAsync(receipt) is { } earlier)
            {
                return earlier;
            }

            var entry = await unit.SaveAsync(save);
            if (receipt is not null)
            {
                await unit.Writer.Receipts.AddAsync(receipt, entry.Id, unit.Now);
            }

            return entry.Id;
        }

        Submitted Answer(string id) => new(id, FormJson.SuccessMessage(type, use.Texts));
    }

    private async Task<string?> FindAsync(string? receipt, FormOccasion occasion)
    {
        if (receipt is null)
        {
            return null;
        }

        await using var snapshot = await store.OpenSnapshotAsync(occasion.CancellationToken);
        return await snapshot.Receipts.FindAsync(receipt);
    }

    private static string ReceiptOf(FormOccasion occasion, string key, JsonElement data) =>
        Fingerprints.Of(
            [occasion.Type.Name, occasion.Caller.Id, key],
            JsonMarshal.GetRawUtf8Value(data),
            occasion.Type.Form.HasPasswords
        );
}

internal sealed record Submitted(string Id, string Message);
