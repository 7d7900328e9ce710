namespace Pages;

/// <summary>Always holds, or never.</summary>
[ContentObject("system.condition.constant", Icon = "toggle-left"), Description("A switch that editors set.")]
public sealed class ConstantCondition : ICondition
{
    public bool Holds { get; init; } = true;
}

/// <summary>Holds when one of the renderer's feature flags is on, or has a value.</summary>
[ContentObject("system.condition.featureFlag", Icon = "flag"), Description("One of the site's feature flags is on.")]
public sealed class FeatureFlagCondition : ICondition
{
    public required string Flag { get; init; }

    [Description("Left empty, the flag must be on.")]
    public string? Value { get; init; }
}

/// <summary>Holds when the visitor is signed in to the site, or is not. It hides nothing from the API.</summary>
[ContentObject("system.condition.signedIn", Icon = "user")]
[Description("The visitor is signed in. Every case still reaches every visitor's browser.")]
public sealed class SignedInCondition : ICondition
{
    public bool SignedIn { get; init; } = true;
}

/// <summary>Holds where a theme is in use.</summary>
[ContentObject("system.condition.theme", Icon = "sun-moon"), Description("The site is light, or dark.")]
public sealed class ThemeCondition : ICondition
{
    public Theme Theme { get; init; }
}

/// <summary>Holds on screens of some sizes.</summary>
[ContentObject("system.condition.screenSize", Icon = "devices")]
[Description("Small is below 640 pixels, and large is from 1,024.")]
public sealed class ScreenSizeCondition : ICondition
{
    public required IReadOnlyList<ScreenSize> Sizes { get; init; }
}

/// <summary>Holds on some operating systems.</summary>
[ContentObject("system.condition.platform", Icon = "device-mobile"), Description("The visitor's operating system.")]
public sealed class PlatformCondition : ICondition
{
    public required IReadOnlyList<VisitorPlatform> Platforms { get; init; }
}

/// <summary>A screen's width.</summary>
public enum ScreenSize
{
    Small,
    Medium,
    Large,
}

/// <summary>A visitor's operating system.</summary>
public enum VisitorPlatform
{
    Android,

    [Display(Name = "iOS")]
    Ios,
    Linux,

    [Display(Name = "macOS")]
    Macos,
    Windows,
}

internal sealed class ScreenSizeConfiguration : EntityConfiguration<ScreenSizeCondition>
{
    public override void Configure(EntityBuilder<ScreenSizeCondition> screen) =>
        screen.Field(s => s.Sizes).MultiSelect();
}

internal sealed class PlatformConfiguration : EntityConfiguration<PlatformCondition>
{
    public override void Configure(EntityBuilder<PlatformCondition> platform) =>
        platform.Field(p => p.Platforms).MultiSelect();
}
