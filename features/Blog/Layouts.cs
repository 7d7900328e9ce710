using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Platform;

namespace Blog;

/// <summary>The whole post, to be read.</summary>
[ContentObject("blog.layout.article"), Description("The whole post.")]
public sealed class ArticleLayout : ILayout<Post>
{
    public bool ShowImage { get; init; } = true;
}

/// <summary>A post's picture above its title.</summary>
[ContentObject("blog.layout.card"), Description("The picture above the title.")]
public sealed class CardLayout : ILayout<Post>, ILayout<PostSummary>
{
    public bool ShowExcerpt { get; init; } = true;
}

/// <summary>A small picture beside a post's title.</summary>
[ContentObject("blog.layout.row"), Description("A small picture beside the title.")]
public sealed class RowLayout : ILayout<Post>, ILayout<PostSummary>;

/// <summary>Every post at the same size.</summary>
[ContentObject("blog.layout.cards"), Description("Every post at the same size.")]
public sealed class CardsLayout : ILayout<PostGroup>
{
    [Range(2, 4)]
    public int Columns { get; init; } = 3;
}

/// <summary>The first post large, and the rest in a list beside it.</summary>
[ContentObject("blog.layout.magazine"), Description("The first post large, and the rest beside it.")]
public sealed class MagazineLayout : ILayout<PostGroup>;
