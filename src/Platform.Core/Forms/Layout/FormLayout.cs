using System.Linq.Expressions;
using Platform.Model;

namespace Platform;

/// <summary>
/// Arranges a form. Fields that are given no place follow at the end. <see cref="VisibleWhen"/> and the methods after it
/// refine what was added last. Each title and text is a resource's key, or stands for itself.
/// </summary>
public sealed class FormLayout<T>
    where T : class
{
    private readonly ConfigurationScope _scope;
    private readonly List<LayoutNode> _nodes;

    internal FormLayout(ConfigurationScope scope, List<LayoutNode> nodes)
    {
        _scope = scope;
        _nodes = nodes;
    }

    private LayoutNode Last =>
        _nodes.LastOrDefault()
        ?? throw new InvalidOperationException("A layout refines something before it adds anything.");

    /// <summary>Places fields, such as <c>x => x.Title</c> or <c>x => x.Address.City</c>.</summary>
    public FormLayout<T> Fields(params Expression<Func<T, object?>>[] properties)
    {
        Array.ForEach(properties, property => Field(FieldPath.Of(property)));
        return this;
    }

    /// <summary>Places a field.</summary>
    public FormLayout<T> Field(Expression<Func<T, object?>> property) => Fields(property);

    /// <summary>Places a field that has no property: an added one, or a reverse reference.</summary>
    public FormLayout<T> Field(string name) => Add(new LayoutNode(NodeKind.Field, _scope.Feature) { Subject = name });

    /// <summary>Groups things, one below the other.</summary>
    public FormLayout<T> Stack(Action<FormLayout<T>> content) =>
        Add(new LayoutNode(NodeKind.Stack, _scope.Feature), content);

    /// <summary>Groups things in columns. <see cref="Span"/> lets one take several.</summary>
    public FormLayout<T> Grid(int columns, Action<FormLayout<T>> content)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(columns, 1);
        return Add(new LayoutNode(NodeKind.Grid, _scope.Feature) { Columns = columns }, content);
    }

    /// <summary>Groups things under a title.</summary>
    public FormLayout<T> Section(string title, Action<FormLayout<T>> content) =>
        Add(new LayoutNode(NodeKind.Section, _scope.Feature) { Title = title }, content);

    /// <summary>Adds a tab. Those that follow each other belong together.</summary>
    public FormLayout<T> Tab(string title, Action<FormLayout<T>> content) =>
        AddPanel(NodeKind.Tabs, new LayoutNode(NodeKind.Tab, _scope.Feature) { Title = title }, content);

    /// <summary>Adds a step, which must be valid before the next is shown. Those that follow each other belong together.</summary>
    public FormLayout<T> Step(string title, Action<FormLayout<T>> content) =>
        AddPanel(NodeKind.Stepper, new LayoutNode(NodeKind.Step, _scope.Feature) { Title = title }, content);

    /// <summary>Adds a line.</summary>
    public FormLayout<T> Divider() => Add(new LayoutNode(NodeKind.Divider, _scope.Feature));

    /// <summary>Adds plain text.</summary>
    public FormLayout<T> Text(string text) => Add(new LayoutNode(NodeKind.Text, _scope.Feature) { Subject = text });

    /// <summary>Adds text with emphasis, code, links and lists. HTML in it is shown as text.</summary>
    public FormLayout<T> Markdown(string text) =>
        Add(new LayoutNode(NodeKind.Text, _scope.Feature) { Subject = text, IsMarkdown = true });

    /// <summary>Adds a button. Any action but <c>submit</c> and <c>reset</c> is passed to the embedding app.</summary>
    public FormLayout<T> Button(string action, string label) =>
        Add(new LayoutNode(NodeKind.Button, _scope.Feature) { Subject = action, Title = label });

    /// <summary>Shows it only while a condition holds. The fields inside are then hidden, on the server too.</summary>
    public FormLayout<T> VisibleWhen(Expression<Func<T, bool>> condition) =>
        Refine(node => node.Conditions.Add(new Formula(condition, "")));

    /// <summary>Keeps it, and the fields inside, to some of the scopes Add, View and Edit.</summary>
    public FormLayout<T> In(params Scope[] scopes) => Refine(node => node.Scopes = scopes);

    /// <summary>Lets it take several columns of its grid.</summary>
    public FormLayout<T> Span(int columns)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(columns, 1);
        return Refine(node => node.Span = columns);
    }

    /// <summary>Adds a sentence below its title.</summary>
    public FormLayout<T> Description(string description) => Refine(node => node.Description = description);

    /// <summary>Has it drawn by the renderer that a client has registered under this key.</summary>
    public FormLayout<T> Renderer(string key) => Refine(node => node.Renderer = key);

    /// <summary>Passes its renderer a value, as JSON.</summary>
    public FormLayout<T> Setting(string name, object? value) => Refine(node => node.Settings.SetValue(name, value));

    /// <summary>Passes its renderer a translated text.</summary>
    public FormLayout<T> TextSetting(string name, string text) => Refine(node => node.Settings[name] = text);

    private FormLayout<T> Add(LayoutNode node, Action<FormLayout<T>>? content = null)
    {
        _scope.EnsureOpen();
        _nodes.Add(node);
        content?.Invoke(new FormLayout<T>(_scope, node.Children));
        return this;
    }

    private FormLayout<T> AddPanel(NodeKind group, LayoutNode panel, Action<FormLayout<T>> content)
    {
        if (_nodes.LastOrDefault()?.Kind != group)
        {
            Add(new LayoutNode(group, _scope.Feature));
        }

        new FormLayout<T>(_scope, Last.Children).Add(panel, content);
        return this;
    }

    private FormLayout<T> Refine(Action<LayoutNode> change)
    {
        _scope.EnsureOpen();
        change(Last.Kind is NodeKind.Tabs or NodeKind.Stepper ? Last.Children[^1] : Last);
        return this;
    }
}
