namespace Pages;

/// <summary>Shows a message that goes by itself. The next step does not wait for it.</summary>
[ContentObject("system.action.toast", Icon = "message"), Description("Shows a message for a few seconds.")]
public sealed class Toast : IAction
{
    [Localized]
    public required string Message { get; init; }

    public NoticeTone Tone { get; init; }
}

/// <summary>Shows a message. The next step waits until it is dismissed.</summary>
[ContentObject("system.action.alert", Icon = "alert-circle"), Description("Shows a message and waits for an OK.")]
public sealed class Alert : IAction
{
    [Localized]
    public string? Title { get; init; }

    [Localized, DataType(DataType.MultilineText)]
    public required string Message { get; init; }
}

/// <summary>Waits before the next step.</summary>
[ContentObject("system.action.delay", Icon = "clock"), Description("Waits before the next step.")]
public sealed class Delay : IAction
{
    [Range(0, 60_000)]
    public int Milliseconds { get; init; } = 1_000;
}

/// <summary>Loads the page's content again.</summary>
[ContentObject("system.action.refresh", Icon = "refresh"), Description("Loads the page's content again.")]
public sealed class Refresh : IAction;

/// <summary>Switches the site between light and dark.</summary>
[ContentObject("system.action.toggleTheme", Icon = "sun-moon"), Description("Switches between light and dark.")]
public sealed class ToggleTheme : IAction;
