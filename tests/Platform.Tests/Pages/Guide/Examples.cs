using Blog;
using Pages;

namespace Platform.Tests.Pages.Guide;

public sealed class OffersFeature : Feature
{
    public override void Describe(FeatureBuilder feature) => feature.DependsOn<BlogFeature>();
}

[ContentObject("offers.banner", Icon = "discount")]
public sealed class Banner : PageItem
{
    [Localized]
    public required string Text { get; init; }

    [Accept("image/*")]
    public Ref<MediaFile>? Image { get; init; }

    public IReadOnlyList<IAction> Actions { get; init; } = [];
}

[ContentObject("offers.layout.ribbon")]
public sealed class RibbonLayout : ILayout<Banner>, ILayout<PostSummary>
{
    public bool Sticky { get; init; } = true;
}

[ContentObject("offers.coupon")]
public sealed class Coupon : IRichTextBlock
{
    public required string Code { get; init; }

    public Ref<Post>? Terms { get; init; }

    public Html ToHtml() => Html.Of($"<p class=\"coupon\">{Code}</p>");
}

[Form("offers.receipt", Anonymous = true)]
public sealed class Receipt
{
    [Accept("image/*", "application/pdf")]
    public required Attachment Scan { get; init; }
}
