using Platform;

namespace Blog;

/// <summary>A byline.</summary>
[Document("blog.author")]
public sealed class Author
{
    public required string Name { get; init; }

    public Slug? Slug { get; init; }

    public string? Bio { get; init; }
}

internal sealed class AuthorConfiguration : EntityConfiguration<Author>
{
    public override void Configure(EntityBuilder<Author> author)
    {
        author.Public().WithDrafts().Icon("user").Description("The bylines on posts.");
        author.Field(a => a.Bio).Multiline();
        author.Reverse<Post>("posts", post => post.Author);
        author.Table(table => table.Column(a => a.Name).Column(a => a.Slug).SortBy(a => a.Name));
    }
}
