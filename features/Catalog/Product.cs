using Platform;

namespace Catalog;

/// <summary>Something for sale.</summary>
[Document("catalog.product")]
public sealed class Product
{
    public required string Title { get; init; }

    public required string SkuId { get; init; }

    public required decimal Price { get; init; }

    public string? Description { get; init; }

    public string? Category { get; init; }

    [Accept("image/*")]
    public Ref<MediaFile>? Image { get; init; }

    public int? Quantity { get; init; }

    public bool Active { get; init; } = true;

    public DateOnly? ReleasedOn { get; init; }
}

internal sealed class ProductConfiguration : EntityConfiguration<Product>
{
    public override void Configure(EntityBuilder<Product> product)
    {
        product.Public().WithDrafts().Icon("package").Description("What the shop sells.");
        product.ShownAt("/shop/{skuId}").PicturedBy(p => p.Image).DefaultLayout<DetailLayout>();
        product.Field(p => p.SkuId).Label("SKU").Unique().Description("The code that the warehouse knows it by.");
        product.Field(p => p.Price).Currency("EUR").Min(0);
        product.Field(p => p.Description).Multiline();
        product.Field(p => p.Quantity).Description("How many are in stock.");
        product.Table(table =>
            table
                .Column(p => p.Title)
                .Column(p => p.SkuId)
                .Column(p => p.Category)
                .Column(p => p.Price)
                .Column(p => p.Quantity)
                .SortBy(p => p.Title)
        );
    }
}
