using Platform;

namespace Lending;

internal static class ApplicationLayout
{
    public static void Arrange(FormLayout<Application> form) =>
        form.Step("step.loan", Loan)
            .Step("step.person", Person)
            .Step("step.contact", Contact)
            .Step("step.employment", Employment)
            .Step("step.properties", step => step.Fields(a => a.HasProperty, a => a.Properties))
            .Step("step.existingLoans", step => step.Text("text.existingLoans").Field(a => a.ExistingLoans))
            .Step("step.coBorrowers", CoBorrowers);

    private static void Loan(FormLayout<Application> step) =>
        step.Field(a => a.LoanType)
            .Grid(2, grid =>
                grid.Fields(a => a.LoanAmount, a => a.LoanTerm)
                    .Fields(a => a.PropertyValue, a => a.InitialPayment, a => a.CarModel, a => a.CarPrice)
                    .Field(a => a.LoanPurpose)
                    .Span(2)
            )
            .Section("section.offer", offer =>
                offer.Grid(2, grid => grid.Fields(a => a.InterestRate, a => a.MonthlyPayment))
            );

    private static void Person(FormLayout<Application> step) =>
        step.Grid(2, grid =>
                grid.Fields(a => a.FirstName, a => a.LastName)
                    .Field(a => a.FullName)
                    .Span(2)
                    .Fields(a => a.BirthDate, a => a.Age, a => a.Inn, a => a.Snils)
            )
            .Section("section.passport", passport =>
                passport.Grid(3, grid =>
                    grid.Fields(a => a.Passport.Series, a => a.Passport.Number, a => a.Passport.IssuedOn)
                )
            );

    private static void Contact(FormLayout<Application> step) =>
        step.Grid(2, grid => grid.Fields(a => a.Email, a => a.Phone))
            .Fields(a => a.RegistrationAddress, a => a.SameAsRegistration, a => a.ResidenceAddress);

    private static void Employment(FormLayout<Application> step) =>
        step.Field(a => a.EmploymentStatus)
            .Grid(2, grid => grid.Fields(a => a.CompanyName, a => a.MonthsInJob))
            .Field(a => a.BusinessType)
            .Grid(3, grid => grid.Fields(a => a.MonthlyIncome, a => a.AdditionalIncome, a => a.TotalIncome));

    private static void CoBorrowers(FormLayout<Application> step) =>
        step.Fields(a => a.HasCoBorrower, a => a.CoBorrowers, a => a.CoBorrowersIncome)
            .Divider()
            .Markdown("text.terms")
            .Field(a => a.AgreeTerms);
}
