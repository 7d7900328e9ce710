namespace Pages;

/// <summary>Shows the items of the first case that holds.</summary>
[
    ContentObject("system.conditional", Icon = "arrows-split"),
    Description("Shows different items to different visitors.")
]
public sealed class ConditionalItem : PageItem
{
    public IReadOnlyList<ItemCase> Cases { get; init; } = [];

    public IReadOnlyList<IPageItem> Otherwise { get; init; } = [];
}

/// <summary>One case of a <see cref="ConditionalItem"/>.</summary>
[ContentObject("system.itemCase")]
public sealed class ItemCase
{
    public required ICondition When { get; init; }

    public IReadOnlyList<IPageItem> Items { get; init; } = [];
}

/// <summary>Uses the layout of the first case that holds. It suits every type that has layouts.</summary>
[ContentObject("system.layout.conditional"), Description("Chooses another layout for each visitor.")]
public sealed class ConditionalLayout : ILayout<object>
{
    public IReadOnlyList<LayoutCase> Cases { get; init; } = [];

    public ILayout? Otherwise { get; init; }
}

/// <summary>One case of a <see cref="ConditionalLayout"/>.</summary>
[ContentObject("system.layoutCase")]
public sealed class LayoutCase
{
    public required ICondition When { get; init; }

    public required ILayout Use { get; init; }
}

/// <summary>Runs the steps of the first case that holds.</summary>
[
    ContentObject("system.action.conditional", Icon = "arrows-split"),
    Description("Runs different steps for different visitors.")
]
public sealed class ConditionalAction : IAction
{
    public IReadOnlyList<ActionCase> Cases { get; init; } = [];

    public IReadOnlyList<IAction> Otherwise { get; init; } = [];
}

/// <summary>One case of a <see cref="ConditionalAction"/>.</summary>
[ContentObject("system.actionCase")]
public sealed class ActionCase
{
    public required ICondition When { get; init; }

    public IReadOnlyList<IAction> Actions { get; init; } = [];
}
