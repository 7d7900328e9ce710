namespace Marketing;

/// <summary>A banner that asks for the next step.</summary>
[ContentObject("marketing.callToAction", Icon = "speakerphone"), Description("A banner that asks for the next step.")]
public sealed class CallToAction : HeadedItem
{
    [Accept("image/*")]
    public Ref<MediaFile>? Image { get; init; }

    [Description("The first stands out.")]
    public IReadOnlyList<Button> Buttons { get; init; } = [];

    public ILayout<CallToAction>? Layout { get; init; }
}

internal sealed class CallToActionConfiguration : EntityConfiguration<CallToAction>
{
    public override void Configure(EntityBuilder<CallToAction> call) =>
        call.DefaultLayout<SplitLayout>().Example(() => HomeItems.English.CallToAction());
}
