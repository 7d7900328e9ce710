namespace Platform.Model;

/// <summary>How a type looks and behaves in a back office. Its setters are used only while the model is built.</summary>
internal sealed class ScreensModel
{
    public const string DefaultTable = "table";

    public Hue? Hue { get; set; }

    /// <summary>Markdown, or a resource's key.</summary>
    public string? Help { get; set; }

    public Handler? ComputedHelp { get; set; }

    public PreviewPart? Subtitle { get; set; }

    public PreviewPart? Image { get; set; }

    public List<ListModel> Lists { get; } = [];

    public List<DetailModel> Details { get; } = [];

    public List<SummaryModel> Summaries { get; } = [];

    public List<WidgetModel> Widgets { get; } = [];

    public List<DerivedField> Derived { get; } = [];

    public List<ScreenHook> LoadHooks { get; } = [];

    public List<ScreenHook> FetchHooks { get; } = [];

    /// <summary>What convention shows. It also serves a caller whom no declared layout is for.</summary>
    public ListModel PlainTable { get; set; } = null!;

    public SummaryModel PlainSummary { get; set; } = null!;

    public IEnumerable<PartModel> Parts => [.. Lists, .. Details, .. Summaries, .. Widgets];
}

/// <summary>A field, or else a function of the entry's class.</summary>
internal sealed record PreviewPart(FieldModel? Field, Func<object, object?>? Compute);

internal sealed record ScreenHook(Scope Scope, Handler Handler, FeatureModel Feature);

/// <summary>A value that is worked out when it is read.</summary>
internal sealed record DerivedField(string Name, Handler Handler, FeatureModel Feature, string? Description)
{
    public FieldModel Field { get; set; } = null!;

    /// <summary>Who the layout is for that it was derived for. Null when it is the type's own.</summary>
    public Audience? Audience { get; init; }
}
