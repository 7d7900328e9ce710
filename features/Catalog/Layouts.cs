using System.ComponentModel;
using Platform;

namespace Catalog;

/// <summary>Everything about a product, for a page of its own.</summary>
[ContentObject("catalog.layout.detail"), Description("Everything about the product.")]
public sealed class DetailLayout : ILayout<Product>
{
    public bool ShowStock { get; init; } = true;
}

/// <summary>A product's picture above its name and price.</summary>
[ContentObject("catalog.layout.tile"), Description("The picture above the name and price.")]
public sealed class TileLayout : ILayout<Product>, ILayout<ProductCard>
{
    public bool ShowDescription { get; init; } = true;
}

/// <summary>A small picture beside a product's name and price.</summary>
[ContentObject("catalog.layout.compact"), Description("A small picture beside the name and price.")]
public sealed class CompactLayout : ILayout<Product>, ILayout<ProductCard>;
