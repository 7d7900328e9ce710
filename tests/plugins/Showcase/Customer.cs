using Platform;

namespace Showcase;

public enum CustomerKind
{
    Person,
    Company,
}

/// <summary>A document whose form has rules.</summary>
[Document("showcase.customer", Drafts = true)]
public sealed record Customer
{
    public required string Name { get; init; }
    public CustomerKind Kind { get; init; }
    public string? Vat { get; init; }
    public bool Active { get; init; } = true;
    public decimal? Credit { get; init; }
    public decimal? Reminder { get; init; }
    public string? Code { get; init; }
    public DateOnly? Since { get; init; }
    public string? Greeting { get; init; }
    public Password? Pin { get; init; }
    public IReadOnlyList<string> Tags { get; init; } = [];
}

internal sealed class CustomerConfiguration : EntityConfiguration<Customer>
{
    public override void Configure(EntityBuilder<Customer> customer)
    {
        customer.Field(c => c.Kind).Radio();
        customer.Field(c => c.Vat).Label("VAT number").Reformat(vat => vat.ToUpperInvariant()).MaxLength(14);
        customer.When(c => c.Kind == CustomerKind.Company).Show(c => c.Vat).Require(c => c.Vat);

        customer.Field(c => c.Active).Toggle();
        customer.When(c => c.Active).Enable(c => c.Credit);
        customer.Field(c => c.Credit).Currency("EUR").Min(0).Precision(2).Max(100_000).AsWarning();
        customer.Compute(c => c.Reminder, c => c.Credit * 0.8m);
        customer.When(_ => customer.Context.Scope == Scope.Edit).Disable(c => c.Code);

        customer.Field(c => c.Since).Max(_ => customer.Context.Today);
        customer.Field(c => c.Greeting).Localized().MaxLength(40);
        customer.Field(c => c.Pin).Label("PIN").Strength(4, PasswordCriteria.Digit);
        customer.Field(c => c.Tags).Tags(maxLength: 12);
        customer.Table(table =>
            table.Column(c => c.Name).Column(c => c.Kind).Column(c => c.Credit, column => column.Setting("bar", true))
        );
    }
}
