namespace Marketing;

/// <summary>The end of a page.</summary>
[ContentObject("marketing.footer", Icon = "layout"), Description("Lists of links, and the small print.")]
public sealed class Footer : PageItem
{
    [Display(Name = "Site name")]
    public required string Title { get; init; }

    [Accept("image/*")]
    public Ref<MediaFile>? Logo { get; init; }

    [Localized, DataType(DataType.MultilineText)]
    public string? Description { get; init; }

    public IReadOnlyList<Menu> Menus { get; init; } = [];

    [Localized]
    public string? SmallPrint { get; init; }
}

/// <summary>One list of links in a <see cref="Footer"/>.</summary>
[ContentObject("marketing.menu")]
public sealed class Menu
{
    [Localized]
    public required string Title { get; init; }

    public IReadOnlyList<Button> Links { get; init; } = [];
}

internal sealed class FooterConfiguration : EntityConfiguration<Footer>
{
    public override void Configure(EntityBuilder<Footer> footer) => footer.Example(() => HomeItems.English.Footer());
}
