using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Pages;
using Platform;

namespace Blog;

/// <summary>Posts that an editor picks, under a heading.</summary>
[ContentObject("blog.postGroup", Icon = "news"), Description("Posts that you pick, under a heading.")]
public sealed class PostGroup : PageItem
{
    [Localized]
    public string? Title { get; init; }

    [Localized, DataType(DataType.MultilineText)]
    public string? Description { get; init; }

    public IReadOnlyList<Ref<Post>> Posts { get; init; } = [];

    public IReadOnlyList<Button> Buttons { get; init; } = [];

    public ILayout<PostGroup>? Layout { get; init; }
}

internal sealed class PostGroupConfiguration : EntityConfiguration<PostGroup>
{
    public override void Configure(EntityBuilder<PostGroup> group) =>
        group.DefaultLayout<CardsLayout>().Example(() => new PostGroup { Title = "From the journal" });
}
