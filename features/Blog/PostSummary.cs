using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Pages;
using Platform;

namespace Blog;

/// <summary>One post on a page, leading to the whole of it.</summary>
[ContentObject("blog.postSummary", Icon = "article"), Description("One post's picture, title and excerpt.")]
public sealed class PostSummary : PageItem
{
    [Required]
    public Ref<Post>? Post { get; init; }

    public ILayout<PostSummary>? Layout { get; init; }
}

internal sealed class PostSummaryConfiguration : EntityConfiguration<PostSummary>
{
    public override void Configure(EntityBuilder<PostSummary> summary) => summary.DefaultLayout<CardLayout>();
}
