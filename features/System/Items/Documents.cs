namespace Pages;

/// <summary>One entry of any type: a chosen one, or else the first that a query finds.</summary>
[ContentObject("system.documentView", Icon = "file-text")]
[Description("One entry, such as a shared section, or the one that the page's path names.")]
public sealed class DocumentView : PageItem
{
    public EntryRef? Entry { get; init; }

    [Display(Name = "Or the first of", Description = "Write {slug} in a condition for the path's parameter :slug.")]
    public SavedQuery? Query { get; init; }

    [Description("Left empty, the entry's own.")]
    public ILayout? EntryLayout { get; init; }
}

/// <summary>The entries that a query finds when the page is shown.</summary>
[ContentObject("system.documentList", Icon = "list-search"), Description("The entries that a query finds.")]
public sealed class DocumentList : PageItem
{
    [Localized]
    public string? Title { get; init; }

    public required SavedQuery Query { get; init; }

    [Description("Left empty, each entry's own.")]
    public ILayout? EntryLayout { get; init; }

    public ILayout<DocumentList>? Layout { get; init; }
}

internal sealed class DocumentViewConfiguration : EntityConfiguration<DocumentView>
{
    public override void Configure(EntityBuilder<DocumentView> view) =>
        view.Label("Entry").When(v => v.Entry == null).Show(v => v.Query).Require(v => v.Query);
}

internal sealed class DocumentListConfiguration : EntityConfiguration<DocumentList>
{
    public override void Configure(EntityBuilder<DocumentList> list) => list.Label("List of entries");
}
