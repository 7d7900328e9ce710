using System.Collections.Concurrent;
using System.Globalization;

namespace Platform.Model;

/// <summary>How a type behaves and looks as a form. Its setters are used only while the model is built.</summary>
internal sealed class FormModel
{
    public List<FormRule> Rules { get; } = [];

    public RuleTree Tree { get; } = new();

    public List<LayoutNode> Layout { get; } = [];

    public List<IContextValue> ContextValues { get; } = [];

    public List<ReactionRule> Reactions { get; } = [];

    public FormEvents ValidateOn { get; set; } = FormEvents.Blur | FormEvents.Submit;

    public string? SubmitLabel { get; set; }

    public string? SuccessMessage { get; set; }

    public bool AllowsAnonymous { get; set; }

    /// <summary>Classes that implement <see cref="IFormHandler{T}"/>, in the order in which they run.</summary>
    public List<Type> Handlers { get; } = [];

    /// <summary>The effects of its own rules and those of every object that it can hold.</summary>
    public HashSet<Effect> Effects { get; } = [];

    /// <summary>Whether a save may have to wait for a server check, an option source or a password's hash.</summary>
    public bool HasSlowWork { get; set; }

    /// <summary>Whether the class has validation attributes itself, or is an <c>IValidatableObject</c>.</summary>
    public bool ValidatesItself { get; set; }

    public bool HasPasswords { get; set; }

    public bool HasRichText { get; set; }

    public bool HasAttachments { get; set; }

    public ConcurrentDictionary<CultureInfo, Texts> Texts { get; } = [];
}
