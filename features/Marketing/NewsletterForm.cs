namespace Marketing;

/// <summary>A visitor's request for the newsletter.</summary>
[Form(Name, Anonymous = true)]
public sealed class NewsletterForm
{
    internal const string Name = "marketing.newsletter";

    [EmailAddress, MaxLength(254), Display(Name = "Email address", Prompt = "you@example.com")]
    public required string Email { get; init; }
}

internal sealed class NewsletterFormConfiguration : EntityConfiguration<NewsletterForm>
{
    public override void Configure(EntityBuilder<NewsletterForm> form) =>
        form.Label("Newsletter request")
            .Icon("mail")
            .Description("Visitors who asked for the newsletter.")
            .TitledBy(f => f.Email)
            .SubmitLabel("Sign up")
            .SuccessMessage("Thank you. You are on the list.");
}
