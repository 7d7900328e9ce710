using Platform;

namespace Lending;

internal sealed class ApplicationConfiguration : EntityConfiguration<Application>
{
    public override void Configure(EntityBuilder<Application> application)
    {
        application.Icon("building-bank").Description("Requests for a loan.").TitledBy(a => a.FullName);
        application.Index(a => a.Email);
        application.Table(table =>
            table
                .Column(a => a.FullName)
                .Column(a => a.LoanType)
                .Column(a => a.LoanAmount)
                .Column(a => a.MonthlyPayment)
                .Column(a => a.Email)
        );

        application
            .Apply(LoanRules.Apply)
            .Apply(PersonRules.Apply)
            .Apply(ContactRules.Apply)
            .Apply(MeansRules.Employment)
            .Apply(MeansRules.Properties)
            .Apply(MeansRules.ExistingLoans)
            .Apply(MeansRules.CoBorrowers);
        application.Field(a => a.AgreeTerms).MustBeTicked();
        application.Form(ApplicationLayout.Arrange);
    }
}

internal sealed class ApplicationHandler : IFormHandler<Application>
{
    /// <summary>Two people can pass the same check at the same moment, but handlers run one at a time.</summary>
    public async Task HandleAsync(ISubmission<Application> submission, CancellationToken cancellationToken)
    {
        if (await EmailCheck.IsTakenAsync(submission.Value.Email, submission.Content, cancellationToken))
        {
            submission.Refuse(a => a.Email, EmailCheck.Code);
        }
    }
}
