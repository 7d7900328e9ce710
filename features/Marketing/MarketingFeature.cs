using Blog;
using Catalog;

namespace Marketing;

/// <summary>The items that landing pages are made of.</summary>
public sealed class MarketingFeature : Feature
{
    public override void Describe(FeatureBuilder feature) =>
        feature
            .Description("The items that landing pages are made of.")
            .Icon("speakerphone")
            .DependsOn<SystemFeature>()
            .DependsOn<BlogFeature>()
            .DependsOn<CatalogFeature>();

    public override Task AddSamplesAsync(IContent content, CancellationToken cancellationToken) =>
        new SampleSite(content, cancellationToken).AddAsync();
}
