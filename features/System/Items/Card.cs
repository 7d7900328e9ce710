namespace Pages;

/// <summary>A picture, a few words and what a click on them does.</summary>
[ContentObject("system.card", Icon = "id"), Description("A picture and a few words, which may lead somewhere.")]
public sealed class Card : PageItem
{
    [Localized]
    public string? Title { get; init; }

    [Localized, DataType(DataType.MultilineText)]
    public string? Description { get; init; }

    [Accept("image/*")]
    public Ref<MediaFile>? Image { get; init; }

    [Display(Name = "On click")]
    public IReadOnlyList<IAction> Actions { get; init; } = [];

    public IReadOnlyList<Button> Buttons { get; init; } = [];

    public ILayout<Card>? Layout { get; init; }
}

/// <summary>The picture above the words.</summary>
[ContentObject("system.layout.stacked")]
public sealed class StackedLayout : ILayout<Card>;

/// <summary>The picture beside the words.</summary>
[ContentObject("system.layout.sideBySide")]
public sealed class SideBySideLayout : ILayout<Card>
{
    public Side ImageSide { get; init; } = Side.Start;
}
