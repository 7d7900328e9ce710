namespace Marketing;

/// <summary>The opening of a page, which holds its main heading.</summary>
[ContentObject("marketing.hero", Icon = "photo"), Description("A page's main heading, with a picture and buttons.")]
public sealed class Hero : HeadedItem
{
    [Accept("image/*")]
    public Ref<MediaFile>? Image { get; init; }

    [Description("The first stands out.")]
    public IReadOnlyList<Button> Buttons { get; init; } = [];

    public ILayout<Hero>? Layout { get; init; }
}

internal sealed class HeroConfiguration : EntityConfiguration<Hero>
{
    public override void Configure(EntityBuilder<Hero> hero) =>
        hero.DefaultLayout<SplitLayout>().Example(() => HomeItems.English.Hero());
}
