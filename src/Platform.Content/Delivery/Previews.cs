using System.Text.Json;

namespace Platform.Content;

/// <summary>Shows what is not saved yet.</summary>
internal sealed class Previews(FormEngine engine)
{
    /// <summary>A value that cannot be read is passed over, since it may be half typed.</summary>
    public async Task<JsonElement> OfAsync(ReadSession session, View view, string? id, JsonElement? patch, int depth)
    {
        var (caller, type) = (session.Caller, view.Type);
        if (!caller.IsSignedIn)
        {
            throw caller.Refusal($"preview {type.Name}");
        }

        if (type.IsDocument)
        {
            caller.RequireRead(type, Stage.Draft);
        }

        var stored = type.IsDocument && id is not null ? await session.RequireAsync(view, id) : null;
        await using var use = engine.Begin(new FormOccasion(caller, type) { EntryId = stored?.Id });
        var errors = new FieldErrors();
        var verdict = new Verdict(use, goesLive: false, errors);

        // The stored entry is masked already, so no rule can compute anything from what the caller may not see.
        var merged = verdict.Merge(
            use.MergerFor(view.Locale, errors),
            stored?.Content,
            patch ?? JsonElement.Parse("{}")
        );
        var content = verdict.Settle(merged);

        var graph = new EntryGraph(session);
        var node = type.IsDocument
            ? graph.NodeOf(view, caller.Mask(EntryOf(stored, content)))
            : new ContentNode(graph, view, content, null);
        await WholeLoader.LoadAsync([node], depth);
        return WholeJson.Of(node, depth);
    }

    private StoredEntry EntryOf(StoredEntry? stored, ContentItem content)
    {
        var now = engine.Clock.GetUtcNow();
        return stored is null
            ? new StoredEntry(new Revision("new", Version: 0, now, now, null, content), EntryStatus.Draft, null)
            : stored with
            {
                Revision = stored.Revision with { Content = content },
            };
    }
}
