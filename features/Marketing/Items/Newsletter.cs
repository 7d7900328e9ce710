namespace Marketing;

/// <summary>An invitation to the newsletter, with its form.</summary>
[ContentObject("marketing.newsletterSignup", Icon = "mail"), Description("Asks visitors for their email address.")]
public sealed class Newsletter : HeadedItem
{
    public FormName Form { get; init; } = new(NewsletterForm.Name);

    [Localized, Description("Shown below the form.")]
    public string? SmallPrint { get; init; }
}

internal sealed class NewsletterConfiguration : EntityConfiguration<Newsletter>
{
    public override void Configure(EntityBuilder<Newsletter> newsletter) =>
        newsletter.Example(() => HomeItems.English.Newsletter());
}
