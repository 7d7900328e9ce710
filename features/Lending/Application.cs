using System.Text.Json.Serialization;
using Platform;

namespace Lending;

public enum LoanType
{
    [JsonStringEnumMemberName("consumer")]
    Consumer,

    [JsonStringEnumMemberName("mortgage")]
    Mortgage,

    [JsonStringEnumMemberName("car")]
    Car,
}

public enum Employment
{
    [JsonStringEnumMemberName("employed")]
    Employed,

    [JsonStringEnumMemberName("selfEmployed")]
    SelfEmployed,

    [JsonStringEnumMemberName("retired")]
    Retired,

    [JsonStringEnumMemberName("unemployed")]
    Unemployed,
}

/// <summary>What someone fills in to ask for a loan.</summary>
[Form("lending.application", Anonymous = true)]
public sealed record Application
{
    public required LoanType LoanType { get; init; }
    public required decimal LoanAmount { get; init; }
    public required int LoanTerm { get; init; }
    public required string LoanPurpose { get; init; }
    public decimal? PropertyValue { get; init; }
    public decimal? InitialPayment { get; init; }
    public string? CarModel { get; init; }
    public decimal? CarPrice { get; init; }
    public decimal? InterestRate { get; init; }
    public decimal? MonthlyPayment { get; init; }

    public required string FirstName { get; init; }
    public required string LastName { get; init; }
    public string? FullName { get; init; }
    public required DateOnly BirthDate { get; init; }
    public int? Age { get; init; }
    public required Passport Passport { get; init; }
    public required string Inn { get; init; }
    public required string Snils { get; init; }

    public required string Email { get; init; }
    public required string Phone { get; init; }
    public required Address RegistrationAddress { get; init; }
    public bool SameAsRegistration { get; init; } = true;
    public Address? ResidenceAddress { get; init; }

    public required Employment EmploymentStatus { get; init; }
    public string? CompanyName { get; init; }
    public int? MonthsInJob { get; init; }
    public string? BusinessType { get; init; }
    public required decimal MonthlyIncome { get; init; }
    public decimal? AdditionalIncome { get; init; }
    public decimal? TotalIncome { get; init; }

    public bool HasProperty { get; init; }
    public IReadOnlyList<OwnedProperty> Properties { get; init; } = [];

    public IReadOnlyList<ExistingLoan> ExistingLoans { get; init; } = [];

    public bool HasCoBorrower { get; init; }
    public IReadOnlyList<CoBorrower> CoBorrowers { get; init; } = [];
    public decimal? CoBorrowersIncome { get; init; }
    public bool AgreeTerms { get; init; }
}
