using Pages;
using Platform;

namespace Catalog;

/// <summary>Products with prices and stock.</summary>
public sealed class CatalogFeature : Feature
{
    public override void Describe(FeatureBuilder feature) =>
        feature.Description("Products with prices and stock.").Icon("shopping-bag").DependsOn<SystemFeature>();

    public override async Task AddSamplesAsync(IContent content, CancellationToken cancellationToken)
    {
        foreach (var product in CatalogSamples.Products)
        {
            await content
                .Of<Product>()
                .CreateAsync(product, new SaveOptions { Publish = product.Active }, cancellationToken);
        }
    }
}
