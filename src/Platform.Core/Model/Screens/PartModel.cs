using System.Linq.Expressions;

namespace Platform.Model;

/// <summary>A layout or a widget. Its setters are used only while the model is built.</summary>
internal abstract class PartModel(string name, FeatureModel feature)
{
    public string Name { get; } = name;

    /// <summary>The one that declared it first.</summary>
    public FeatureModel Feature { get; } = feature;

    public string? Title { get; set; }

    public string? Icon { get; set; }

    public string? Renderer { get; set; }

    public RendererSettings Settings { get; } = [];

    public Audience Audience { get; } = new();

    public bool IsPreferred { get; set; }

    /// <summary>Lambdas over an entry and, possibly, a <see cref="FormContext"/>. All must hold.</summary>
    public List<LambdaExpression> Conditions { get; } = [];
}

/// <summary>A field or a derived value, wherever one is shown.</summary>
internal sealed class ColumnModel(string name, FeatureModel feature)
{
    public string Name { get; } = name;

    public FeatureModel Feature { get; } = feature;

    public FieldModel Field { get; set; } = null!;

    public string? Label { get; set; }

    public int? Width { get; set; }

    public Dictionary<object, Hue> Badges { get; } = [];

    public string? Renderer { get; set; }

    public RendererSettings Settings { get; } = [];

    public static ColumnModel Of(FieldModel field) => new(field.Name, field.Feature) { Field = field };
}

internal enum ListKind
{
    Table,
    Cards,
    Board,
    Tree,
    Custom,
}

internal sealed class ListModel(string name, FeatureModel feature, ListKind kind) : PartModel(name, feature)
{
    public ListKind Kind { get; } = kind;

    public List<ColumnModel> Columns { get; } = [];

    public SortKey? Sort { get; set; }

    public List<FieldModel> Filters { get; } = [];

    /// <summary>What a board's lanes stand for, or a tree's reference to the parent.</summary>
    public FieldModel? By { get; set; }
}

internal sealed class SummaryModel(string name, FeatureModel feature) : PartModel(name, feature)
{
    public List<ColumnModel> Columns { get; } = [];
}

internal sealed class DetailModel(string name, FeatureModel feature) : PartModel(name, feature)
{
    public List<SectionModel> Sections { get; } = [];
}

internal enum SectionKind
{
    Fields,
    Related,
    Custom,
}

internal sealed record SectionModel(SectionKind Kind, string? Title, FeatureModel Feature)
{
    public List<ColumnModel> Columns { get; } = [];

    public Type? SourceClass { get; init; }

    public string? ViaName { get; init; }

    /// <summary>For related entries, their field that points here.</summary>
    public FieldModel? Via { get; set; }

    public string? Renderer { get; init; }
}
