using Platform.Checks;
using Platform.Rules;

namespace Platform.Model;

internal enum Effect
{
    Show,
    Hide,
    Enable,
    Disable,
    Set,
    Format,
    Look,
    Check,
    Server,
    React,
}

/// <summary>Something that holds for a field of a form. Its paths start at the type that declares it.</summary>
internal class FormRule(Effect effect)
{
    public Effect Effect { get; set; } = effect;

    public string Target { get; set; } = "";

    public FeatureModel Feature { get; set; } = null!;

    /// <summary>All must hold for it to be active.</summary>
    public IReadOnlyList<Formula> Conditions { get; set; } = [];

    public Logic? When { get; set; }

    /// <summary>What is set, a format's result, or a check's argument.</summary>
    public Formula? Value { get; init; }

    public virtual IEnumerable<Formula> Formulas => Value is null ? Conditions : Conditions.Append(Value);

    public virtual IEnumerable<string> Reads => Formulas.SelectMany(formula => formula.Reads);
}

internal sealed class LookRule() : FormRule(Effect.Look)
{
    public FieldLook Look { get; } = new();

    public override IEnumerable<string> Reads => base.Reads.Concat(Look.Source?.DependsOn.Values.AsEnumerable() ?? []);
}

internal sealed class CheckRule(string keyword) : FormRule(Effect.Check)
{
    public string Keyword { get; } = keyword;

    public string Code { get; set; } = keyword;

    public bool HasOwnCode { get; set; }

    /// <summary>A key or a text that the feature chose.</summary>
    public string? Message { get; set; }

    /// <summary>The key of the message when the feature chose none. Null leaves it to the code.</summary>
    public string? StockMessage { get; set; }

    public OrderedDictionary<string, Formula> Data { get; } = [];

    public bool IsWarning { get; set; }

    public bool JudgesDrafts { get; set; } = Keywords.JudgesDrafts(keyword);

    public FormEvents? On { get; set; }

    /// <summary>Whether clients are not told of it, because the server may yet fill in the value.</summary>
    public bool IsUnlisted { get; init; }

    /// <summary>Whether it requires what the class cannot do without, and so holds for a disabled field too.</summary>
    public bool IsForClass { get; set; }

    /// <summary>For <see cref="Effect.Server"/>.</summary>
    public IServerCheck? Server { get; set; }

    /// <summary>What a server check may read: paths by the name that it asks for them.</summary>
    public Dictionary<string, string> DependsOn { get; init; } = [];

    public bool Requires => Code == Keywords.Required && !IsWarning && Effect == Effect.Check;

    /// <summary>The argument, unless it varies.</summary>
    public object? Constant => (Value?.Logic as Logic.Literal)?.Value;

    public override IEnumerable<Formula> Formulas => base.Formulas.Concat(Data.Values);

    public override IEnumerable<string> Reads => base.Reads.Concat(DependsOn.Values);
}

/// <summary>A type's rules, by the steps of their targets.</summary>
internal sealed class RuleTree
{
    public List<FormRule> Rules { get; } = [];

    public Dictionary<string, RuleTree> Children { get; } = [];

    public void Add(FormRule rule)
    {
        var tree = this;
        foreach (var step in FieldPath.Steps(rule.Target))
        {
            tree.Children.TryAdd(step, new RuleTree());
            tree = tree.Children[step];
        }

        tree.Rules.Add(rule);
    }
}
