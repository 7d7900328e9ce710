using Platform;

namespace Lending;

/// <summary>What the applicant earns, owns and owes, and who shares the loan.</summary>
internal static class MeansRules
{
    private const int MostRows = 10;

    public static void Employment(FormBuilder<Application> form)
    {
        form.When(a => a.EmploymentStatus == Lending.Employment.Employed)
            .Show(a => a.CompanyName, a => a.MonthsInJob)
            .Require(a => a.CompanyName, a => a.MonthsInJob);
        form.When(a => a.EmploymentStatus == Lending.Employment.SelfEmployed)
            .Show(a => a.BusinessType)
            .Require(a => a.BusinessType);
        form.Field(a => a.MonthsInJob).Min(3);

        form.Field(a => a.MonthlyIncome).Money().Min(10_000);
        form.Field(a => a.AdditionalIncome).Money().Min(0);
        form.Field(a => a.TotalIncome).Money();
        form.Compute(a => a.TotalIncome, a => a.MonthlyIncome + (a.AdditionalIncome ?? 0));
    }

    public static void Properties(FormBuilder<Application> form)
    {
        form.Field(a => a.Properties).ShowWhen(a => a.HasProperty).MinItems(1).MaxItems(MostRows);
        form.Each(a => a.Properties).Field(p => p.Kind).Width(50);
    }

    public static void ExistingLoans(FormBuilder<Application> form)
    {
        form.Field(a => a.ExistingLoans).MaxItems(MostRows);
        form.Each(a => a.ExistingLoans)
            .Field(l => l.RemainingAmount)
            .Max(l => l.Amount)
            .WithCode("remainingExceedsAmount");
    }

    public static void CoBorrowers(FormBuilder<Application> form)
    {
        form.When(a => a.HasCoBorrower).Show(a => a.CoBorrowers, a => a.CoBorrowersIncome);
        form.Field(a => a.CoBorrowers).MinItems(1).MaxItems(5);
        form.Each(a => a.CoBorrowers).Field(c => c.Email).Must("sameAsApplicant", email => email != form.Values.Email);
        form.Field(a => a.CoBorrowersIncome).Money();
        form.Compute(a => a.CoBorrowersIncome, a => a.CoBorrowers.Sum(c => c.MonthlyIncome));
    }
}

internal sealed class OwnedPropertyConfiguration : EntityConfiguration<OwnedProperty>
{
    public override void Configure(EntityBuilder<OwnedProperty> property) =>
        property.TitledBy(p => p.Kind).Field(p => p.EstimatedValue).Width(50).Money().Above(0);
}

internal sealed class ExistingLoanConfiguration : EntityConfiguration<ExistingLoan>
{
    public override void Configure(EntityBuilder<ExistingLoan> loan)
    {
        loan.Field(l => l.Amount).Width(50).Money().Above(0);
        loan.Field(l => l.RemainingAmount).Width(50).Money().Min(0);
    }
}

internal sealed class CoBorrowerConfiguration : EntityConfiguration<CoBorrower>
{
    public override void Configure(EntityBuilder<CoBorrower> person)
    {
        person.Field(c => c.FullName).Width(50).PersonName();
        person.Field(c => c.Email).Width(50).TidyEmail();
        person.Field(c => c.Phone).Width(50).MaskedPhone();
        person.Field(c => c.MonthlyIncome).Width(50).Money().Min(0);
    }
}
