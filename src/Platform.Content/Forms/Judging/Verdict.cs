using System.Text.Json;
using Platform.Rules;

namespace Platform.Content;

/// <summary>What a form's rules make of one save, in the steps in which a save takes them.</summary>
internal sealed class Verdict(FormUse use, bool goesLive, FieldErrors errors)
{
    private readonly RuleBudget _budget = new(use.Occasion.Budget);
    private readonly TypeModel _type = use.Occasion.Type;
    private readonly LocaleSet _locales = use.Engine.Model.Locales;
    private List<FormNode> _judged = [];
    private bool _isFormatted;

    /// <summary>The content that was last judged, in the default locale.</summary>
    public FormNode Root => _judged[0];

    private bool IsSystem => use.Occasion.Caller.Id == Caller.System.Id;

    public FormNode Look(ContentItem content, Locale? locale = null, bool isSettled = true) =>
        new(new FormPass(use, locale ?? _locales.Default, _budget) { IsSettled = isSettled }, content);

    /// <summary>Merges a patch. A hidden field is not checked, so it takes no new value from anyone but the system.</summary>
    public ContentItem Merge(PatchMerger merger, ContentItem? start, JsonElement patch)
    {
        var content = merger.Merge(_type, start, patch);
        if (!_type.Form.Effects.Overlaps([Effect.Show, Effect.Hide]) || (IsSystem && !_type.IsForm))
        {
            return content;
        }

        var shared = Look(content, isSettled: false);
        var translated = merger.Locale == _locales.Default ? shared : Look(content, merger.Locale, isSettled: false);
        var hidden = merger.Given.Where(path => IsHidden(shared, path) && IsHidden(translated, path)).ToList();
        if (hidden.Count == 0)
        {
            return content;
        }

        merger.Ignored.UnionWith(hidden);
        merger.StartOver();
        return merger.Merge(_type, start, patch);
    }

    /// <summary>Computes and, the first time, reformats. A submission loses its hidden values.</summary>
    public ContentItem Settle(ContentItem content)
    {
        if (_type.IsForm || _type.Form.Effects.Overlaps([Effect.Set, Effect.Format]))
        {
            foreach (var locale in LocalesOf(content))
            {
                content = (ContentItem)Look(content, locale, _isFormatted).ToContent(dropsHidden: _type.IsForm)!;
            }
        }

        _isFormatted = true;
        return content;
    }

    /// <summary>A field that was enabled on the way may have been changed then, so only one that never was is refused.</summary>
    public void RefuseDisabledChanges(ContentItem? before, ContentItem after, PatchMerger merger)
    {
        if (IsSystem || merger.Given.Count == 0 || !_type.Form.Effects.Overlaps([Effect.Enable, Effect.Disable]))
        {
            return;
        }

        before ??= PatchMerger.Defaults(use.Engine.Model, _type);
        foreach (var locale in new[] { _locales.Default, merger.Locale }.Distinct())
        {
            new DisabledFields(merger.Given, errors).Compare(
                Look(before, locale, isSettled: false),
                Look(after, locale)
            );
        }
    }

    /// <summary>A slug may be made from a computed field, and another computed from the slug.</summary>
    public async Task<ContentItem> FillSlugsAsync(ContentItem content, Locale locale, Integrity integrity)
    {
        var filled = await SlugMaker.FillAsync(content, locale, integrity);
        return filled == content ? content : Settle(filled);
    }

    public void Judge(ContentItem settled)
    {
        _judged = [.. LocalesOf(settled).Select(locale => Look(settled, locale))];

        _judged.ForEach(new FieldJudge(goesLive, errors).Judge);
        foreach (var root in _type.Form.HasRichText ? _judged : [])
        {
            JudgeEmbeds(root);
        }

        if (_type.Form.Effects.Overlaps([Effect.Show, Effect.Hide]))
        {
            TextLimits.Check(settled, "", _locales, errors);
        }
    }

    /// <summary>The references that are still there, and that have no options to vouch for them.</summary>
    public List<NewReference> ToLookUp(List<NewReference> references, Locale locale)
    {
        var root = _judged.Find(judged => judged.Pass.Locale == locale) ?? Root;
        return references.FindAll(reference =>
        {
            var node = root.Nearest(FieldPath.Steps(reference.Path));
            return !node.IsVisible || (node.Held is not null && node.Offer() is null);
        });
    }

    /// <param name="before">What is stored. A choice that stays as it was is not asked about again.</param>
    /// <param name="isWanted">Which paths to ask about.</param>
    public async Task AskServerAsync(ContentItem? before, Func<string, bool> isWanted)
    {
        if (!_type.Form.HasSlowWork)
        {
            return;
        }

        var stored = before is null
            ? []
            : LocalesOf(before).SelectMany(locale => Look(before, locale).WithDescendants());
        var options = new OptionChecks(use, errors, stored);
        var checks = new ServerChecks(use, goesLive, errors);
        foreach (var node in _judged.SelectMany(root => root.WithDescendants()))
        {
            if (node is { Field: not null, IsVisible: true } && node.IsOwn() && isWanted(node.Path))
            {
                await options.AskAsync(node);
                await checks.AskAsync(node);
            }
        }

        // As in .NET's own validator, an object is asked only once its fields are valid.
        if (goesLive && errors.IsEmpty)
        {
            foreach (var node in Root.WithDescendants().Where(node => isWanted(node.Path)))
            {
                await SelfValidation.AskAsync(node, errors);
            }
        }
    }

    /// <summary>A feature's block has no path of its own, so what is wrong with it is reported at its rich text.</summary>
    private void JudgeEmbeds(FormNode root)
    {
        foreach (var node in root.WithDescendants().Where(node => node.Held is RichText && node.IsOwn()))
        {
            foreach (var item in use.Engine.Model.ItemsIn((RichText)node.Held!))
            {
                var inside = new FieldErrors();
                new FieldJudge(goesLive, inside).Judge(Look(item));
                if (inside.Reported(use.Texts, error => !error.IsWarning) is [var first, ..])
                {
                    var message = $"{item.Type.Label}, {first.Path}: {first.Message}";
                    errors.Add(Messages.Error(node, "invalid") with { Code = "embed", Message = message });
                }
            }
        }
    }

    private static bool IsHidden(FormNode root, string path) => !root.Nearest(FieldPath.Steps(path)).IsVisible;

    private IEnumerable<Locale> LocalesOf(ContentItem content) =>
        _locales.All.Where(locale => locale == _locales.Default || (_type.IsLocalized && content.HasOwnValues(locale)));
}
