namespace Pages;

/// <summary>Goes to a page of the site, or to a path on it.</summary>
[ContentObject("system.action.navigate", Icon = "arrow-right"), Description("Goes to a page of this site.")]
public sealed class Navigate : IAction
{
    [Display(Name = "Page")]
    public Ref<Route>? Route { get; init; }

    [Display(Name = "Or a path", Prompt = "/about")]
    public string? Path { get; init; }

    [Description("The browser's Back button then skips the page that was left.")]
    public bool Replace { get; init; }
}

/// <summary>Closes the dialog or drawer that is open or, if there is none, goes back a page.</summary>
[ContentObject("system.action.back", Icon = "arrow-back-up"), Description("Closes a dialog or drawer, or goes back.")]
public sealed class Back : IAction;

/// <summary>Leaves the site.</summary>
[ContentObject("system.action.openUrl", Icon = "external-link"), Description("Opens an address on another site.")]
public sealed class OpenUrl : IAction
{
    [
        Display(Name = "Address"),
        RegularExpression(@"(https?://|mailto:|tel:)\S+", ErrorMessage = "Start with https://, mailto: or tel:.")
    ]
    public required string Url { get; init; }

    public bool NewTab { get; init; }
}

/// <summary>Shows a page over the current one.</summary>
[ContentObject("system.action.dialog", Icon = "app-window"), Description("Shows a page in a dialog.")]
public sealed class OpenDialog : IAction
{
    [Display(Name = "Page")]
    public required Ref<Route> Route { get; init; }
}

/// <summary>Shows a page at the side of the current one.</summary>
[ContentObject("system.action.drawer", Icon = "layout-sidebar"), Description("Shows a page in a drawer.")]
public sealed class OpenDrawer : IAction
{
    [Display(Name = "Page")]
    public required Ref<Route> Route { get; init; }

    public Side Side { get; init; }
}

internal sealed class NavigateConfiguration : EntityConfiguration<Navigate>
{
    public override void Configure(EntityBuilder<Navigate> navigate)
    {
        navigate.Field(n => n.Route).AsLink();
        navigate.Field(n => n.Path).Pattern(@"^/([^/\\\s]\S*)?$").WithMessage("Start with one slash, as in /about.");
        navigate.When(n => n.Route == null).Show(n => n.Path).Require(n => n.Path);
    }
}

internal sealed class OpenUrlConfiguration : EntityConfiguration<OpenUrl>
{
    public override void Configure(EntityBuilder<OpenUrl> open) => open.Label("Open address");
}

internal sealed class OpenDialogConfiguration : EntityConfiguration<OpenDialog>
{
    public override void Configure(EntityBuilder<OpenDialog> dialog) => dialog.Field(d => d.Route).AsLink();
}

internal sealed class OpenDrawerConfiguration : EntityConfiguration<OpenDrawer>
{
    public override void Configure(EntityBuilder<OpenDrawer> drawer) => drawer.Field(d => d.Route).AsLink();
}
