using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Pages;
using Platform;

namespace Catalog;

/// <summary>One product on a page, with the price that it has now.</summary>
[ContentObject("catalog.productCard", Icon = "shopping-bag"), Description("One product's picture, name and price.")]
public sealed class ProductCard : PageItem
{
    [Required]
    public Ref<Product>? Product { get; init; }

    [Localized, MaxLength(24), Description("A word or two that stand out, such as New.")]
    public string? Badge { get; init; }

    public ILayout<ProductCard>? Layout { get; init; }
}

internal sealed class ProductCardConfiguration : EntityConfiguration<ProductCard>
{
    public override void Configure(EntityBuilder<ProductCard> card) =>
        card.DefaultLayout<TileLayout>().Example(() => new ProductCard { Badge = "New" });
}
