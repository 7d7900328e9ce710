using System.Text.Json;
using System.Text.Json.Nodes;
using Platform.Fields;
using Platform.Rules;

namespace Platform.Content;

/// <summary>What a client asks about a form. None of it stores anything.</summary>
internal sealed class FormOperations(FormEngine engine, IContentStore store)
{
    public async Task<JsonElement> DescribeAsync(FormOccasion occasion)
    {
        await using var use = engine.Begin(occasion);
        return new FormJson(use).Describe().ToElement();
    }

    public async Task<IEnumerable<FieldError>> ValidateAsync(
        FormOccasion occasion,
        JsonElement data,
        IReadOnlyList<string>? paths
    )
    {
        await using var use = Begin(occasion, data);
        var rehearsal = new Rehearsal(use, store) { IsWanted = IsWanted };
        await rehearsal.RunAsync(data, engine.Model.Locales.Resolve(occasion.ContentLocale), goesLive: true);
        return rehearsal.Errors.Reported(use.Texts, error => IsWanted(error.Path));

        bool IsWanted(string path) => paths?.Any(wanted => FieldPath.IsWithin(path, wanted)) != false;
    }

    public async Task<JsonElement> EvaluateAsync(FormOccasion occasion, JsonElement data)
    {
        await using var use = Begin(occasion, data);
        return Evaluate(use, data).State.ToElement();
    }

    /// <summary>The verdict that a client would reach, which needs no store.</summary>
    public static (JsonObject State, List<FieldError> Errors) Evaluate(FormUse use, JsonElement data)
    {
        var caller = use.Occasion.Caller;
        var model = use.Engine.Model;
        var errors = new FieldErrors();
        var verdict = new Verdict(use, goesLive: true, errors);
        var merger = use.MergerFor(model.Locales.Default, errors);
        verdict.Judge(verdict.Settle(verdict.Merge(merger, null, data)));
        var reported = errors.Reported(use.Texts, _ => true);
        return (new EvaluationJson(caller).Of(verdict.Root, reported), reported);
    }

    public async Task<ShownPage> ListOptionsAsync(FormOccasion occasion, JsonElement? data, OptionRequest request)
    {
        var patch = data ?? new JsonObject().ToElement();
        await using var use = Begin(occasion, patch);
        var rehearsal = new Rehearsal(use, store);
        return await new OptionLookup(use, request).RunAsync(
            await rehearsal.LookAsync(patch, engine.Model.Locales.Resolve(occasion.ContentLocale))
        );
    }

    /// <summary>Asking takes the right that saving would.</summary>
    private FormUse Begin(FormOccasion occasion, JsonElement data)
    {
        var (caller, type) = occasion;
        if (type.IsDocument)
        {
            caller.Require(type, occasion.EntryId is null ? Operation.Create : Operation.Update);
        }
        else if (!caller.IsSignedIn || occasion.EntryId is not null)
        {
            throw caller.IsSignedIn
                ? new ContentException(
                    new FieldError("id", "unknown", $"{type.Name} is an object, and has no entries.")
                )
                : caller.Refusal($"use {type.Name}");
        }

        Submissions.CheckRequest(occasion, data);
        return engine.Begin(occasion);
    }
}
