namespace Pages;

/// <summary>A label, and the steps that a click on it runs in order.</summary>
[ContentObject("system.button")]
public sealed class Button
{
    [Localized]
    public required string Label { get; init; }

    [Display(Name = "On click")]
    public IReadOnlyList<IAction> Actions { get; init; } = [];
}
