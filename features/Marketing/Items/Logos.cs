namespace Marketing;

/// <summary>A row of customers or partners.</summary>
[ContentObject("marketing.logos", Icon = "award"), Description("A row of customers or partners.")]
public sealed class Logos : PageItem
{
    [Localized]
    public string? Title { get; init; }

    public IReadOnlyList<Brand> Brands { get; init; } = [];
}

/// <summary>One of the <see cref="Logos"/>.</summary>
[ContentObject("marketing.brand")]
public sealed class Brand
{
    public required string Name { get; init; }

    [Accept("image/*"), Description("Left empty, the name is set in type.")]
    public Ref<MediaFile>? Logo { get; init; }
}

internal sealed class LogosConfiguration : EntityConfiguration<Logos>
{
    public override void Configure(EntityBuilder<Logos> logos) =>
        logos.Label("Logos", "Logos").Example(() => HomeItems.English.Logos());
}
