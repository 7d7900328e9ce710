namespace Marketing;

/// <summary>A few numbers, set large.</summary>
[ContentObject("marketing.statistics", Icon = "chart-bar"), Description("A few numbers, set large.")]
public sealed class Statistics : HeadedItem
{
    public IReadOnlyList<Figure> Figures { get; init; } = [];

    public ILayout<Statistics>? Layout { get; init; }
}

/// <summary>One of the <see cref="Statistics"/>.</summary>
[ContentObject("marketing.figure")]
public sealed class Figure
{
    [Localized]
    public required string Label { get; init; }

    [Localized, Description("With its unit, as in 48 h.")]
    public required string Value { get; init; }
}

internal sealed class StatisticsConfiguration : EntityConfiguration<Statistics>
{
    public override void Configure(EntityBuilder<Statistics> statistics) =>
        statistics
            .Label("Statistics", "Statistics")
            .DefaultLayout<CenteredLayout>()
            .Example(() => HomeItems.English.Statistics());
}
