using Platform.Checks;
using Platform.Rules;

namespace Platform.Content;

/// <summary>What a form's rules make of one save, in the steps in which a save takes them.</summary>
internal sealed class Verdict(FormUse use, bool goesLive, FieldErrors errors)
{
    private readonly RuleBudget _budget = new();
    private readonly TypeModel _type = use.Occasion.Type;
    private readonly LocaleSet _locales = use.Engine.Model.Locales;
    private List<FormNode> _judged = [];

    /// <summary>The content that was last judged, in the default locale.</summary>
    public FormNode Root => _judged[0];

    public FormNode Look(ContentItem content, Locale? locale = null, bool isSettled = true) =>
        new(new FormPass(use, locale ?? _locales.Default, _budget) { IsSettled = isSettled }, content);

    /// <summary>Computes and reformats. A submission loses its hidden values; an entry keeps them for when they are shown again.</summary>
    public ContentItem Settle(ContentItem content)
    {
        if (!_type.IsForm && !_type.Form.Effects.Overlaps([Effect.Set, Effect.Format]))
        {
            return content;
        }

        foreach (var locale in LocalesOf(content))
        {
            content = (ContentItem)Look(content, locale, isSettled: false).ToContent(dropsHidden: _type.IsForm)!;
        }

        return content;
    }

    /// <summary>A field that was enabled on the way may have been changed then, so only one that never was is refused.</summary>
    public void RefuseDisabledChanges(ContentItem? before, ContentItem after)
    {
        if (use.Occasion.Caller.Id != Caller.System.Id && _type.Form.Effects.Overlaps([Effect.Enable, Effect.Disable]))
        {
            before ??= PatchMerger.Defaults(use.Engine.Model, _type);
            foreach (var locale in LocalesOf(after).Union(LocalesOf(before)))
            {
                new DisabledFields(errors).Compare(Look(before, locale, isSettled: false), Look(after, locale));
            }
        }
    }

    public void Judge(ContentItem settled)
    {
        _judged = [.. LocalesOf(settled).Select(locale => Look(settled, locale))];
        errors.RemoveAll(error => error.Code != Keywords.MaxItems && IsHidden(error.Path));
        _judged.ForEach(new FieldJudge(goesLive, errors).Judge);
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
            return node.IsVisible ? node.Held is not null && node.Offer() is null : !_type.IsForm;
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
            if (node.Field is not null && !RuleValues.IsEmpty(node.Value) && node.IsOwn() && isWanted(node.Path))
            {
                await options.AskAsync(node);
                await checks.AskAsync(node);
            }
        }
    }

    private bool IsHidden(string path) => !Root.Nearest(FieldPath.Steps(path)).IsVisible;

    private IEnumerable<Locale> LocalesOf(ContentItem content) =>
        _locales.All.Where(locale => locale == _locales.Default || (_type.IsLocalized && content.HasOwnValues(locale)));
}
