namespace Platform.Model;

internal enum NodeKind
{
    Field,
    Stack,
    Grid,
    Section,
    Tabs,
    Tab,
    Stepper,
    Step,
    Divider,
    Text,
    Button,
}

/// <summary>A part of a form's layout.</summary>
internal sealed class LayoutNode(NodeKind kind, FeatureModel feature)
{
    public NodeKind Kind { get; } = kind;

    public FeatureModel Feature { get; } = feature;

    /// <summary>A field's path, a text's content or a button's action.</summary>
    public string Subject { get; init; } = "";

    public bool IsMarkdown { get; init; }

    public int? Columns { get; init; }

    public string? Title { get; init; }

    public string? Description { get; set; }

    public int? Span { get; set; }

    public string? Renderer { get; set; }

    /// <summary>Null for all.</summary>
    public IReadOnlyList<Scope>? Scopes { get; set; }

    public List<Formula> Conditions { get; } = [];

    public RendererSettings Settings { get; } = [];

    public List<LayoutNode> Children { get; } = [];

    public bool IsContainer => Kind is not (NodeKind.Field or NodeKind.Divider or NodeKind.Text or NodeKind.Button);

    public IEnumerable<LayoutNode> WithDescendants() =>
        Children.SelectMany(child => child.WithDescendants()).Prepend(this);

    public IEnumerable<LayoutNode> Fields() => WithDescendants().Where(node => node.Kind == NodeKind.Field);
}
