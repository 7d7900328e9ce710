namespace Pages;

/// <summary>Items that several pages share, each through a <see cref="DocumentView"/>.</summary>
[Document("system.section", Public = true, Drafts = true)]
public sealed class Section
{
    [Description("For editors. Visitors do not see it.")]
    public required string Title { get; init; }

    public IReadOnlyList<IPageItem> Items { get; init; } = [];
}

internal sealed class SectionConfiguration : EntityConfiguration<Section>
{
    public override void Configure(EntityBuilder<Section> section) =>
        section
            .Label("Shared section")
            .Icon("layout")
            .Route("site/sections")
            .Description("Items that several pages share, such as a header.");
}
