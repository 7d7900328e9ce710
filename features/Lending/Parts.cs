using Platform;

namespace Lending;

public enum PropertyKind
{
    Apartment,
    House,
    Land,
    Vehicle,
}

[ContentObject("lending.passport")]
public sealed record Passport(string Series, string Number, DateOnly IssuedOn);

[ContentObject("lending.address")]
public sealed record Address(string Street, string PostalCode, string City);

[ContentObject("lending.ownedProperty")]
public sealed record OwnedProperty
{
    public required PropertyKind Kind { get; init; }
    public required decimal EstimatedValue { get; init; }
}

[ContentObject("lending.existingLoan")]
public sealed record ExistingLoan
{
    public string? Bank { get; init; }
    public required decimal Amount { get; init; }
    public required decimal RemainingAmount { get; init; }
}

[ContentObject("lending.coBorrower")]
public sealed record CoBorrower
{
    public required string FullName { get; init; }
    public required string Email { get; init; }
    public required string Phone { get; init; }
    public required decimal MonthlyIncome { get; init; }
}
