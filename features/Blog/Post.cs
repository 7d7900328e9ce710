using Platform;

namespace Blog;

/// <summary>An article on the blog.</summary>
[Document("blog.post")]
public sealed class Post
{
    public required string Title { get; init; }

    public Slug? Slug { get; init; }

    public string? Excerpt { get; init; }

    [Localized]
    public RichText? Body { get; init; }

    [Accept("image/*")]
    public Ref<MediaFile>? Image { get; init; }

    public DateTimeOffset? PublishedOn { get; init; }

    public bool Featured { get; init; }

    public Ref<Author>? Author { get; init; }

    public IReadOnlyList<Ref<Category>> Categories { get; init; } = [];

    public IReadOnlyList<string> Tags { get; init; } = [];
}

internal sealed class PostConfiguration : EntityConfiguration<Post>
{
    public override void Configure(EntityBuilder<Post> post)
    {
        post.Public().WithDrafts().Icon("article").Description("Articles on the blog.");
        post.ShownAt("/blog/{slug}").PicturedBy(p => p.Image).DefaultLayout<ArticleLayout>();
        post.Field(p => p.Title).MaxLength(200).Localized();
        post.Field(p => p.Excerpt)
            .Multiline()
            .Localized()
            .Description("A sentence or two, shown in lists and link previews.");
        post.Field(p => p.PublishedOn).Description("The date that readers see.");
        post.Table(table =>
            table
                .Column(p => p.Title)
                .Column(p => p.Author)
                .Column(p => p.Categories)
                .Column(p => p.PublishedOn)
                .SortBy(p => p.PublishedOn, descending: true)
        );
    }
}
