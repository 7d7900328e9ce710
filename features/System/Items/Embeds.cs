namespace Pages;

/// <summary>A stand-alone form on a page.</summary>
[ContentObject("system.form", Icon = "forms"), Description("A form that visitors fill in.")]
public sealed class FormItem : PageItem
{
    [Localized]
    public string? Title { get; init; }

    public required FormName Form { get; init; }

    [Display(Name = "Once it is sent")]
    public IReadOnlyList<IAction> Actions { get; init; } = [];
}

/// <summary>Content that the visitor's browser loads. The server never requests the address.</summary>
[ContentObject("system.remoteContent", Icon = "cloud-download")]
[Description("Items or records that the visitor's browser loads from a JSON address.")]
public sealed class RemoteContent : PageItem
{
    [Localized]
    public string? Title { get; init; }

    [Url, Display(Name = "Address", Description = "It must allow requests from the site.")]
    public required string Url { get; init; }

    [Description("Where the list is in the answer, such as data.results. Left empty, the whole answer.")]
    public string? ItemsPath { get; init; }

    [Description("A record that has no _type is shown as a card, with this member as its title.")]
    public string TitlePath { get; init; } = "title";

    public string DescriptionPath { get; init; } = "description";

    public string ImagePath { get; init; } = "image";

    public string LinkPath { get; init; } = "url";

    [Range(1, 100)]
    public int MostItems { get; init; } = 12;
}
