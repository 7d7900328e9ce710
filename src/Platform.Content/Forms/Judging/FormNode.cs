using System.Globalization;
using Platform.Rules;

namespace Platform.Content;

/// <summary>One pass of the rules over some content, in one locale.</summary>
/// <param name="Use">The use of the form.</param>
/// <param name="Locale">Whose values localised fields show.</param>
/// <param name="Budget">Bounds the work.</param>
internal sealed record FormPass(FormUse Use, Locale Locale, RuleBudget Budget)
{
    /// <summary>Whether the values have been reformatted already.</summary>
    public bool IsSettled { get; init; }
}

/// <summary>A rule, and the object from which its paths start.</summary>
internal readonly record struct BoundRule(FormRule Rule, FormNode Owner);

/// <summary>
/// A field, a list item or the whole, with the rules that reach it. What they make of it is worked out when it is first
/// asked for, which is how computed fields come in dependency order.
/// </summary>
internal sealed class FormNode : IRuleObject
{
    private readonly List<(RuleTree Tree, FormNode Owner)> _trees;
    private bool? _isVisible;
    private bool? _isEnabled;
    private bool _hasHeld;
    private bool _hasOverflowed;
    private object? _held;

    public FormNode(FormPass pass, ContentItem content)
    {
        Pass = pass;
        Stored = content;
        _trees = [];
    }

    private FormNode(FormNode parent, FieldModel field, string step, object? stored, bool isItem)
    {
        Pass = parent.Pass;
        Parent = parent;
        Field = field;
        Step = step;
        Stored = stored;
        IsItem = isItem;
        _trees = [];
        foreach (var (tree, owner) in parent.InnerTrees())
        {
            if (tree.Children.TryGetValue(isItem ? Evaluation.EachItem : step, out var branch))
            {
                _trees.Add((branch, owner));
            }
        }
    }

    public FormPass Pass { get; }

    public FormNode? Parent { get; }

    /// <summary>Null for the whole. An item has the field of its list.</summary>
    public FieldModel? Field { get; }

    public string Step { get; } = "";

    public string Path => field ??= FieldPath.Join(Parent?.Path ?? "", Step);

    public bool IsItem { get; }

    public bool IsList => Field is { IsList: true } && !IsItem;

    /// <summary>What the content has, before any rule.</summary>
    public object? Stored { get; }

    public bool IsVisible => _isVisible ??= Parent?.IsVisible != false && IsOn(Rules, Effect.Show, Effect.Hide);

    public bool IsEnabled =>
        _isEnabled ??= Parent?.IsEnabled != false && IsOn(RulesWithOwn(), Effect.Enable, Effect.Disable);

    public bool IsComputed => IsVisible && Active(Effect.Set).Any();

    /// <summary>What it holds after the rules, in the shape of a <see cref="ContentItem"/>'s slot.</summary>
    public object? Held
    {
        get
        {
            if (!_hasHeld)
            {
                // Set first, so that a cycle which start-up could not see reads null and ends.
                _hasHeld = true;
                _held = IsVisible ? WorkOut() : null;
            }

            return _held;
        }
    }

    /// <summary>Whether it is null only because its computed value is too large. Null would pass a check of its size.</summary>
    public bool HasOverflowed => Held is null && _hasOverflowed;

    /// <summary>An item is there because someone gave it, so even an empty text is checked.</summary>
    public bool IsEmpty => !IsItem && RuleValues.IsEmpty(Value);

    /// <summary>What rules read.</summary>
    public object? Value =>
        Held switch
        {
            _ when IsList => ItemValues,
            null => null,
            ContentItem => this,
            var plain => PlainValue ??= HeldValues.ForRules(Field!, plain),
        };

    public IReadOnlyList<FormNode> Children => Held is null ? [] : field ??= MakeChildren();

    public IEnumerable<string> Names =>
        Children.Select(child => child.Step).Concat(Field?.Kind == FieldKind.Blocks ? [RevisionJson.TypeMember] : []);

    /// <summary>Those of its own object's type first.</summary>
    public IEnumerable<BoundRule> Rules =>
        _trees.Count == 0
            ? []
            : _trees.SelectMany(pair => pair.Tree.Rules.Select(rule => new BoundRule(rule, pair.Owner)));

    private object? PlainValue { get; set; }

    private List<object?> ItemValues => field ??= [.. Children.Select(item => item.Value)];

    public object? Get(string name) =>
        name == RevisionJson.TypeMember ? (Held as ContentItem)?.Type.Name : Child(name)?.Value;

    public FormNode? Child(string step)
    {
        if (Held is ContentItem item)
        {
            return item.Type.FindField(step) is { Index: >= 0 } found ? Children[found.Index] : null;
        }

        return int.TryParse(step, NumberStyles.None, CultureInfo.InvariantCulture, out var index)
            ? Children.ElementAtOrDefault(index)
            : null;
    }

    /// <summary>The node at a path or, when there is none, the last one on the way.</summary>
    public FormNode Nearest(IEnumerable<string> steps)
    {
        var node = this;
        foreach (var step in steps)
        {
            if (node.Child(step) is not { } next)
            {
                break;
            }

            node = next;
        }

        return node;
    }

    public IEnumerable<FormNode> WithDescendants() =>
        Children.SelectMany(child => child.WithDescendants()).Prepend(this);

    public IEnumerable<BoundRule> Active(Effect effect) =>
        Rules.Where(bound => bound.Rule.Effect == effect && IsActive(bound));

    public object? Evaluate(Logic logic, FormNode owner, object? value = null) => Evaluate(logic, owner, out _, value);

    public object? Evaluate(Logic logic, FormNode owner, out bool hasOverflowed, object? value = null)
    {
        hasOverflowed = false;
        if (logic is Logic.Literal literal)
        {
            return literal.Value;
        }

        var evaluation = new Evaluation(owner, Pass.Budget)
        {
            Context = Pass.Use.RuleContext,
            Target = StepsFrom(owner),
            Value = value,
        };
        var result = logic.Evaluate(evaluation);
        hasOverflowed = evaluation.HasOverflowed.Value;
        return result;
    }

    public string[] StepsFrom(FormNode owner) => this == owner ? [] : [.. Parent!.StepsFrom(owner), Step];

    private bool IsActive(BoundRule bound) =>
        bound.Rule.When is not { } when || RuleValues.IsTruthy(Evaluate(when, bound.Owner));

    private bool IsOn(IEnumerable<BoundRule> rules, Effect on, Effect off)
    {
        bool? isTurnedOn = null;
        foreach (var bound in rules)
        {
            if (bound.Rule.Effect == off && IsActive(bound))
            {
                return false;
            }

            if (bound.Rule.Effect == on)
            {
                isTurnedOn = isTurnedOn == true || IsActive(bound);
            }
        }

        return isTurnedOn ?? true;
    }

    private IEnumerable<BoundRule> RulesWithOwn() =>
        Held is ContentItem item
            ? item.Type.Form.Tree.Rules.Select(rule => new BoundRule(rule, this)).Concat(Rules)
            : Rules;

    private IEnumerable<(RuleTree, FormNode)> InnerTrees() =>
        Held is ContentItem item ? _trees.Prepend((item.Type.Form.Tree, this)) : _trees;

    private object? WorkOut()
    {
        if (Active(Effect.Set).LastOrDefault() is ({ } rule, var declarer))
        {
            var result = Evaluate(rule.Value!.Logic, declarer, out _hasOverflowed);
            var computed = IsList ? HeldValues.ListFrom(Field!, result) : HeldValues.OneFrom(Field!, result);
            _hasOverflowed |= result is Exact && computed is null;
            return _hasOverflowed ? null : computed;
        }

        var held = Stored;
        foreach (var (format, owner) in Pass.IsSettled ? [] : Active(Effect.Format))
        {
            if (held is not null)
            {
                var result = Evaluate(format.Value!.Logic, owner, HeldValues.ForRules(Field!, held));

                // An item cannot be null, and dropping it would move those after it.
                held = HeldValues.OneFrom(Field!, result) ?? (IsItem ? held : null);
            }
        }

        return held;
    }

    private FormNode[] MakeChildren() =>
        Held switch
        {
            ContentItem item =>
            [
                .. item.Type.StoredFields.Select(inner => new FormNode(
                    this,
                    inner,
                    inner.Name,
                    item.Get(inner, Pass.Locale),
                    isItem: false
                )),
            ],
            object[] items when IsList =>
            [
                .. items.Select((item, index) => new FormNode(this, Field!, $"{index}", item, isItem: true)),
            ],
            _ => [],
        };
}
