namespace Marketing;

/// <summary>The site's name and menu.</summary>
[ContentObject("marketing.header", Icon = "menu-2"), Description("The site's name and menu.")]
public sealed class Header : PageItem
{
    [Display(Name = "Site name")]
    public required string Title { get; init; }

    [Accept("image/*")]
    public Ref<MediaFile>? Logo { get; init; }

    public IReadOnlyList<Button> Links { get; init; } = [];

    public IReadOnlyList<Button> Buttons { get; init; } = [];

    [Description("Lets visitors switch between light and dark.")]
    public bool ThemeSwitch { get; init; } = true;
}

internal sealed class HeaderConfiguration : EntityConfiguration<Header>
{
    public override void Configure(EntityBuilder<Header> header) => header.Example(() => HomeItems.English.Header());
}
