using Platform;

namespace Blog;

/// <summary>A subject that posts are filed under.</summary>
[Document("blog.category")]
public sealed class Category
{
    public required string Title { get; init; }

    public Slug? Slug { get; init; }
}

internal sealed class CategoryConfiguration : EntityConfiguration<Category>
{
    public override void Configure(EntityBuilder<Category> category)
    {
        category.Public().WithDrafts().Icon("category").Description("The subjects that posts are filed under.");
        category.Reverse<Post>("posts", post => post.Categories);
        category.Table(table => table.Column(c => c.Title).Column(c => c.Slug).SortBy(c => c.Title));
    }
}
