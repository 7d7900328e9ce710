using System.Linq.Expressions;
using Platform.Model;

namespace Platform;

public sealed partial class FieldBuilder<T, TValue>
{
    /// <summary>Sets what people see beside the field.</summary>
    public FieldBuilder<T, TValue> Label(string label) => Look(look => look.Label = label);

    /// <summary>Keeps the label off the screen. Screen readers still announce it.</summary>
    public FieldBuilder<T, TValue> HideLabel() => Look(look => look.IsLabelHidden = true);

    /// <summary>Describes the field, in forms and in the GraphQL schema.</summary>
    public FieldBuilder<T, TValue> Description(string description) => Look(look => look.Description = description);

    /// <summary>Adds a longer explanation, which is shown on request.</summary>
    public FieldBuilder<T, TValue> Help(string help) => Look(look => look.Help = help);

    /// <summary>Sets what an empty input shows.</summary>
    public FieldBuilder<T, TValue> Placeholder(string placeholder) => Look(look => look.Placeholder = placeholder);

    /// <summary>Shows a text before the input.</summary>
    public FieldBuilder<T, TValue> Prefix(string prefix) => Look(look => look.Prefix = prefix);

    /// <summary>Shows a text after the input, such as a unit.</summary>
    public FieldBuilder<T, TValue> Suffix(string suffix) => Look(look => look.Suffix = suffix);

    /// <summary>Sets how much of a row it takes, from 1 to 100.</summary>
    public FieldBuilder<T, TValue> Width(int percent) => Look(look => look.Width = percent);

    /// <summary>Has it drawn by the renderer that a client has registered under this key.</summary>
    public FieldBuilder<T, TValue> Renderer(string key) => Look(look => look.Renderer = key);

    /// <summary>Passes its renderer a value, as JSON.</summary>
    public FieldBuilder<T, TValue> Setting(string name, object? value) =>
        Look(look => look.Settings.SetValue(name, value));

    /// <summary>Passes its renderer a translated text.</summary>
    public FieldBuilder<T, TValue> TextSetting(string name, string text) => Look(look => look.Settings[name] = text);

    /// <summary>Shows all its options at once, as radio buttons.</summary>
    public FieldBuilder<T, TValue> Radio() => Renderer("radio");

    /// <summary>Offers these values, and refuses any other. For a list, call it inside <c>Each</c>.</summary>
    public FieldBuilder<T, TValue> Options(params FieldOption<TValue>[] options) =>
        Look(look => (look.Options, look.Source) = ([.. options.Select(option => option.Untyped())], null));

    /// <summary>Offers the values of a source, and refuses any other.</summary>
    /// <param name="source">Gives the options.</param>
    /// <param name="dependsOn">The fields that it reads. Clients ask again when one changes.</param>
    public FieldBuilder<T, TValue> OptionsFrom(
        OptionSource<TValue> source,
        params Expression<Func<T, object?>>[] dependsOn
    ) => Offer(source, dependsOn);

    internal FieldBuilder<T, TValue> Offer(IOptionSource source, IEnumerable<LambdaExpression> dependsOn) =>
        Look(look =>
            (look.Options, look.Source) = (null, new DeclaredSource(source, Site.Owner.Dependencies(dependsOn)))
        );

    internal FieldBuilder<T, TValue> Look(Action<FieldLook> change)
    {
        Site.Look(change);
        return this;
    }
}
