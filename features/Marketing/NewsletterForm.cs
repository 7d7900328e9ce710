namespace Marketing;

/// <summary>A visitor's request for the newsletter. Its words are in Texts.resx.</summary>
[Form(Name, Anonymous = true)]
public sealed class NewsletterForm
{
    internal const string Name = "marketing.newsletter";

    [EmailAddress, MaxLength(254)]
    public required string Email { get; init; }
}

internal sealed class NewsletterFormConfiguration : EntityConfiguration<NewsletterForm>
{
    public override void Configure(EntityBuilder<NewsletterForm> form) => form.Icon("mail").TitledBy(f => f.Email);
}
