using System.Text.Json;

namespace Platform.Content;

/// <summary>Judges an object that is given to a handler, by the rules of its form.</summary>
internal sealed class Inputs(FormEngine engine, IContentStore store)
{
    /// <summary>The content of an instance that a feature made, unjudged.</summary>
    public static ContentItem ContentOf(ContentModel model, TypeModel type, object instance)
    {
        var patch = InstanceWriter.ToStablePatch(model, type, instance);
        return new PatchMerger(model, model.Locales.Default, Caller.System, new FieldErrors()).Merge(type, null, patch);
    }

    /// <summary>The data is a patch over <paramref name="start"/>, or over the defaults.</summary>
    public async Task<ContentItem> JudgeAsync(FormOccasion occasion, JsonElement? data, ContentItem? start = null)
    {
        var patch = data ?? JsonElement.Parse("{}");
        Submissions.CheckRequest(occasion, patch);
        await using var use = engine.Begin(occasion with { Language = occasion.Caller.Language, IsScoped = true });
        var rehearsal = new Rehearsal(use, store) { Start = start };
        await rehearsal.RunAsync(patch, engine.Model.Locales.Default, goesLive: true);
        rehearsal.Errors.ThrowIfAny(use.Texts);
        return rehearsal.Settled;
    }
}
