namespace Marketing;

/// <summary>Reasons to choose something.</summary>
[ContentObject("marketing.featureGrid", Icon = "layout-grid"), Description("Selling points, each with a symbol.")]
public sealed class FeatureGrid : HeadedItem
{
    public IReadOnlyList<SellingPoint> Points { get; init; } = [];

    public ILayout<FeatureGrid>? Layout { get; init; }
}

/// <summary>One cell of a <see cref="FeatureGrid"/>.</summary>
[ContentObject("marketing.sellingPoint")]
public sealed class SellingPoint
{
    [Localized]
    public required string Title { get; init; }

    [Localized, DataType(DataType.MultilineText)]
    public string? Description { get; init; }

    public Symbol Symbol { get; init; }
}

/// <summary>A small drawing that the site has.</summary>
public enum Symbol
{
    Cup,
    Flame,
    Leaf,
    Parcel,
    Calendar,
    Scales,
}

internal sealed class FeatureGridConfiguration : EntityConfiguration<FeatureGrid>
{
    public override void Configure(EntityBuilder<FeatureGrid> grid) =>
        grid.DefaultLayout<ColumnsLayout>().Example(() => HomeItems.English.FeatureGrid());
}
