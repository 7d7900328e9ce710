using System.Linq.Expressions;

namespace Platform.Model;

internal enum ActionTarget
{
    List,
    Entry,

    /// <summary>All the selected entries at once.</summary>
    Selection,
}

/// <summary>Something that people can do with a type's entries. Its setters are used only while the model is built.</summary>
internal sealed class ActionModel(string name, TypeModel type, FeatureModel feature)
{
    public string Name { get; } = name;

    public TypeModel Type { get; } = type;

    public FeatureModel Feature { get; set; } = feature;

    public ActionTarget Target { get; set; } = ActionTarget.Entry;

    /// <summary>Null for a built-in action that has not been replaced.</summary>
    public Handler? Handler { get; set; }

    public Handler? Prefill { get; set; }

    public TypeModel? Input { get; set; }

    public bool IsPage { get; set; }

    /// <summary>Whether an action for one entry also runs for each of a selection.</summary>
    public bool IsBulk { get; set; }

    public bool IsInBackground { get; set; }

    public bool IsInTransaction { get; set; }

    /// <summary>Whether the type's own mutation stays although the action has a handler.</summary>
    public bool KeepsStockMutation { get; set; }

    public string? Label { get; set; }

    public string? Icon { get; set; }

    public Tone Tone { get; set; }

    public int Order { get; set; }

    public string? Confirmation { get; set; }

    public IReadOnlyList<ActionPosition>? Positions { get; set; }

    public IReadOnlyList<Scope>? Scopes { get; set; }

    public Operation Needs { get; set; } = Operation.Update;

    public Audience Audience { get; } = new();

    /// <summary>Lambdas over an entry and, possibly, a <see cref="FormContext"/>. All must hold.</summary>
    public List<LambdaExpression> Conditions { get; } = [];

    public bool TakesSelection => Target == ActionTarget.Selection || (Target == ActionTarget.Entry && IsBulk);

    /// <summary>Whether the type's rule of which entries may be changed holds for it.</summary>
    public bool ChangesEntry => Needs is not (Operation.Read or Operation.Preview or Operation.Create);

    public override string ToString() => $"{Type.Name}/{Name}";
}
