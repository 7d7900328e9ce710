using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace Platform.Content;

/// <summary>Gives random bytes that every process on one database shares.</summary>
internal interface ISecrets
{
    Task<byte[]> GetAsync(string purpose, CancellationToken cancellationToken);
}

internal sealed record PreviewLink(string Token, DateTimeOffset ExpiresAt);

/// <summary>Signed tokens that show one entry's draft. One ends when it expires, or when its maker may no longer edit the entry.</summary>
internal sealed class PreviewLinks(ContentModel model, ISecrets secrets, ICallerDirectory callers, TimeProvider clock)
{
    public async Task<PreviewLink> CreateAsync(ReadSession session, View view, string id, int hours)
    {
        var caller = session.Caller;
        caller.Require(view.Type, Operation.Update);
        if (hours is < 1 or > Limits.PreviewLinkHours)
        {
            throw new ContentException(new FieldError("hours", "range", $"Give 1 to {Limits.PreviewLinkHours} hours."));
        }

        await FindAsync(session, caller, view.Type, id);
        var expiresAt = clock.GetUtcNow().AddHours(hours);
        var grant = new Grant(view.Type.Name, id, view.Locale.Code, caller.Id!, expiresAt.ToUnixTimeSeconds());
        var text = Base64Url.EncodeToString(JsonSerializer.SerializeToUtf8Bytes(grant));
        return new PreviewLink($"{text}.{await SignAsync(text, session.CancellationToken)}", expiresAt);
    }

    /// <summary>The holder of the link reads fields and references with their own rights, which are usually none.</summary>
    public async Task<JsonElement> OpenAsync(ReadSession session, string token, int depth)
    {
        var grant = await ReadAsync(token, session.CancellationToken);
        if (grant.Until <= clock.GetUtcNow().ToUnixTimeSeconds())
        {
            throw new ContentException(ErrorCode.Forbidden, "This preview link has expired. Ask for a new one.");
        }

        if (
            model.FindStored(grant.Type) is not { } type
            || await callers.FindAsync(grant.By) is not { } maker
            || !maker.Can(type, Operation.Update)
        )
        {
            throw new ContentException(ErrorCode.Forbidden, "This preview link has been withdrawn. Ask for a new one.");
        }

        var entry = Caller.Anonymous.Mask(maker.Mask(await FindAsync(session, maker, type, grant.Id)));
        var node = new EntryGraph(session).NodeOf(
            new View(type, Stage.Published, model.Locales.Resolve(grant.Locale)),
            entry
        );
        await WholeLoader.LoadAsync([node], depth);
        return WholeJson.Of(node, depth);
    }

    private async Task<StoredEntry> FindAsync(ReadSession session, Caller maker, TypeModel type, string id)
    {
        var drafts = new View(type, Stage.Draft, model.Locales.Default);
        var state = await session.ReadAsync(reader => new ValueTask<EntryState>(
            new EditableEntries(reader, maker, drafts).FindAsync(id)
        ));
        return state.Newest;
    }

    private async Task<Grant> ReadAsync(string token, CancellationToken cancellationToken)
    {
        var parts = token.Split('.', 2);
        var expected = Encoding.UTF8.GetBytes(await SignAsync(parts[0], cancellationToken));
        if (!CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(parts[^1]), expected))
        {
            throw new ContentException(
                ErrorCode.Forbidden,
                "This preview link is not valid. It may have been cut short."
            );
        }

        return JsonSerializer.Deserialize<Grant>(Base64Url.DecodeFromChars(parts[0]))!;
    }

    private async Task<string> SignAsync(string text, CancellationToken cancellationToken) =>
        Base64Url.EncodeToString(
            HMACSHA256.HashData(await secrets.GetAsync("previews", cancellationToken), Encoding.UTF8.GetBytes(text))
        );

    private sealed record Grant(string Type, string Id, string Locale, string By, long Until);
}
