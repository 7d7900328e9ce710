using Blog;

namespace Marketing;

/// <summary>The words on one side and the picture on the other.</summary>
[ContentObject("marketing.layout.split"), Description("The words beside the picture.")]
public sealed class SplitLayout : ILayout<Hero>, ILayout<CallToAction>
{
    public Side ImageSide { get; init; }
}

/// <summary>Everything down the middle.</summary>
[ContentObject("marketing.layout.centered"), Description("Everything down the middle.")]
public sealed class CenteredLayout : ILayout<Hero>, ILayout<CallToAction>, ILayout<Statistics>, ILayout<Faq>;

/// <summary>The heading above columns. A narrow screen gets fewer.</summary>
[ContentObject("marketing.layout.columns"), Description("The heading above columns.")]
public sealed class ColumnsLayout : ILayout<FeatureGrid>, ILayout<Testimonials>
{
    [Range(2, 4)]
    public int Columns { get; init; } = 3;
}

/// <summary>The heading on one side and the rest on the other.</summary>
[ContentObject("marketing.layout.sideHeading"), Description("The heading beside the rest.")]
public sealed class SideHeadingLayout : ILayout<FeatureGrid>, ILayout<Testimonials>, ILayout<Statistics>, ILayout<Faq>;

/// <summary>A layout for one of Blog's items, which Blog knows nothing of.</summary>
[ContentObject("marketing.layout.spotlight"), Description("The post as a banner across the page.")]
public sealed class SpotlightLayout : ILayout<PostSummary>
{
    [Localized, Description("A few words above the title.")]
    public string? Eyebrow { get; init; }

    public Side ImageSide { get; init; }
}
