namespace Platform.Model;

internal enum WidgetKind
{
    Stat,
    Chart,
    Trend,
    Entries,
    Custom,
}

internal sealed record Measure(FieldModel Field, bool IsAverage);

internal sealed class WidgetModel(string name, FeatureModel feature, WidgetKind kind) : PartModel(name, feature)
{
    public WidgetKind Kind { get; } = kind;

    public ChartKind Chart { get; set; }

    /// <summary>What a chart groups by, what dates a trend, or what a shortlist is sorted by.</summary>
    public FieldModel? By { get; set; }

    public bool IsDescending { get; set; }

    public Period Period { get; set; }

    /// <summary>A trend's periods, or a shortlist's entries.</summary>
    public int Count { get; set; }

    /// <summary>Null counts the entries.</summary>
    public Measure? Measure { get; set; }

    public Handler? Data { get; set; }

    public string? Description { get; set; }

    public Hue? Hue { get; set; }

    public string? Layout { get; set; }

    public bool IsOnHome { get; set; } = true;
}
