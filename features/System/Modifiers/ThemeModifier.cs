namespace Pages;

/// <summary>Shows an item in one theme, whatever the site's is.</summary>
[ContentObject("system.modifier.theme", Icon = "sun-moon"), Description("Keeps the item light, or dark.")]
public sealed class ThemeModifier : IModifier
{
    public Theme Theme { get; init; } = Theme.Dark;
}

/// <summary>Light or dark.</summary>
public enum Theme
{
    Light,
    Dark,
}
