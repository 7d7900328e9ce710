using Platform;

namespace Workload;

[Document("bench.post", Public = true, Drafts = true)]
public sealed class Post
{
    public required string Title { get; init; }
    public Slug? Slug { get; init; }
    public string? Excerpt { get; init; }
    public string? Body { get; init; }
    public DateTimeOffset? PublishedOn { get; init; }
    public int Views { get; init; }
    public bool Featured { get; init; }
    public Ref<Author>? Author { get; init; }
    public IReadOnlyList<Ref<Category>> Categories { get; init; } = [];
}

[Document("bench.author", Public = true, Drafts = true)]
public sealed class Author
{
    public required string Name { get; init; }
    public Slug? Slug { get; init; }
    public string? Bio { get; init; }
}

[Document("bench.category", Public = true, Drafts = true)]
public sealed class Category
{
    public required string Title { get; init; }
    public Slug? Slug { get; init; }
}

internal sealed class PostConfiguration : EntityConfiguration<Post>
{
    public override void Configure(EntityBuilder<Post> post)
    {
        post.Field(p => p.Body).Multiline();
        post.Table(table => table.SortBy(p => p.PublishedOn, descending: true));
    }
}
