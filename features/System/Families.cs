namespace Pages;

/// <summary>Something that editors can put on a page. Derive from <see cref="PageItem"/>.</summary>
[BlockFamily("system.item", IsDrawn = true)]
public interface IPageItem;

/// <summary>One step of what a button or card does.</summary>
[BlockFamily("system.action")]
public interface IAction;

/// <summary>Something that a renderer finds to hold or not, for the visitor at hand.</summary>
[BlockFamily("system.condition")]
public interface ICondition;

/// <summary>Something that a renderer wraps around an item.</summary>
[BlockFamily("system.modifier")]
public interface IModifier;

/// <summary>An item that can be wrapped in modifiers.</summary>
public abstract class PageItem : IPageItem
{
    /// <summary>The first is the outermost.</summary>
    public IReadOnlyList<IModifier> Modifiers { get; init; } = [];
}
