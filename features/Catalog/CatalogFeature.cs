using Pages;
using Platform;

namespace Catalog;

/// <summary>Products with prices and stock.</summary>
public sealed class CatalogFeature : Feature
{
    public override void Describe(FeatureBuilder feature) =>
        feature.Description("Products with prices and stock.").Icon("shopping-bag").DependsOn<SystemFeature>();

    public override Task AddSamplesAsync(IContent content, CancellationToken cancellationToken) =>
        new CatalogSamples(content, cancellationToken).AddAsync();
}
