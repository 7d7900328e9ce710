using Blog;
using Catalog;

namespace Marketing;

/// <summary>The entries that the sample pages refer to.</summary>
internal sealed class SiteParts
{
    public required Ref<Section> Header { get; init; }

    public required Ref<Section> Footer { get; init; }

    public required Ref<RouteCategory> ShopCategory { get; init; }

    public required Ref<RouteCategory> JournalCategory { get; init; }

    public required Ref<RouteCategory> RoasteryCategory { get; init; }

    /// <summary>The newest first.</summary>
    public required IReadOnlyList<Ref<Post>> Posts { get; init; }

    public required IReadOnlyList<Entry<Product>> Products { get; init; }

    public required IReadOnlyList<Entry<MediaFile>> Files { get; init; }

    public Ref<Product> Product(string skuId) => Products.First(product => product.Value.SkuId == skuId).Ref;

    public Ref<MediaFile> Picture(string name) => Files.First(file => file.Value.Name == $"{name}.svg").Ref;

    /// <summary>A page's regions: these items, between the shared header and footer.</summary>
    public Region[] Around(params IPageItem[] body) =>
        [Shared("header", Header), new Region { Items = body }, Shared("footer", Footer)];

    private static Region Shared(string name, Ref<Section> section) =>
        new() { Name = name, Items = [new DocumentView { Entry = new EntryRef("system.section", section.Id) }] };
}
