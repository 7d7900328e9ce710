using Platform;

namespace Lending;

internal static class LoanRules
{
    private const decimal LeastDownPayment = 0.2m;
    private const decimal MostOfIncome = 0.5m;

    /// <summary>Turns a yearly percentage into a monthly fraction.</summary>
    private const decimal PerMonth = 1200;

    public static void Apply(FormBuilder<Application> form)
    {
        form.Field(a => a.LoanType).Radio();
        form.Field(a => a.LoanAmount).Money().Min(50_000).Max(10_000_000);
        form.Field(a => a.LoanTerm).Min(6).Max(360);
        form.Field(a => a.LoanPurpose).Multiline(rows: 3).MinLength(10).MaxLength(500);
        form.Apply(Mortgage).Apply(Car).Apply(Offer);
    }

    private static void Mortgage(FormBuilder<Application> form)
    {
        form.When(a => a.LoanType == LoanType.Mortgage)
            .Show(a => a.PropertyValue, a => a.InitialPayment)
            .Require(a => a.PropertyValue, a => a.InitialPayment);
        form.Field(a => a.PropertyValue).Money().Min(1_000_000);
        form.Field(a => a.InitialPayment)
            .Money()
            .Min(a => a.PropertyValue * LeastDownPayment)
            .WithCode("minInitialPayment");
    }

    private static void Car(FormBuilder<Application> form)
    {
        var car = form.When(a => a.LoanType == LoanType.Car);
        car.Show(a => a.CarModel, a => a.CarPrice).Require(a => a.CarModel, a => a.CarPrice);
        form.Field(a => a.CarPrice).Money().Above(0);
        car.When(a => a.CarPrice > 0).Field(a => a.LoanAmount).Max(a => a.CarPrice).WithCode("loanExceedsCarPrice");
    }

    private static void Offer(FormBuilder<Application> form)
    {
        form.Field(a => a.InterestRate).Suffix("%");
        form.Compute(a => a.InterestRate, _ => 15.5m);
        form.When(a => a.LoanType == LoanType.Mortgage).Set(a => a.InterestRate, 8.5m);
        form.When(a => a.LoanType == LoanType.Car).Set(a => a.InterestRate, 12m);

        // An annuity: the same payment each month.
        form.Field(a => a.MonthlyPayment).Money();
        form.Compute(
            a => a.MonthlyPayment,
            a =>
                Rule.Round(
                    a.LoanAmount
                        * a.InterestRate
                        / PerMonth
                        / (1 - (1 / Rule.Pow(1 + (a.InterestRate / PerMonth), a.LoanTerm))),
                    2
                )
        );
        form.When(a => a.TotalIncome + (a.CoBorrowersIncome ?? 0) > 0)
            .Field(a => a.MonthlyPayment)
            .Max(a => (a.TotalIncome + (a.CoBorrowersIncome ?? 0)) * MostOfIncome)
            .WithCode("maxPaymentToIncome")
            .ValidateOn(FormEvents.Change);
    }
}
