using System.ComponentModel.DataAnnotations;

namespace Platform.Tests.Forms.Guide;

/// <summary>The examples of docs/forms.md, as one feature.</summary>
public sealed class ShopFeature : Feature
{
    public interface IStock
    {
        bool Has(string item);
    }

    public interface IVatRegister
    {
        Task<bool> KnowsAsync(string? name, string vat, CancellationToken cancellationToken);
    }

    public override void Describe(FeatureBuilder feature) => feature.Extend<Enquiry>(Refine);

    private static void Refine(EntityBuilder<Enquiry> form)
    {
        form.Field(e => e.Name).Placeholder("As on the invoice").Width(50).MinLength(2).MaxLength(80);
        form.Field(e => e.Vat).Label("VAT number").Pattern("^DE[0-9]{9}$").WithMessage("Start with DE.");
        form.Field(e => e.Lines).MinItems(1).MaxItems(20);

        form.Compute(e => e.Total, e => e.Lines.Sum(l => l.Quantity * l.Price));
        form.Field(e => e.Phone).Reformat(phone => Rule.Mask(phone, "(###) ###-####"));
        form.When(e => e.Total > 1000).Field(e => e.Phone).Required();
        form.When(e => e.Country == null).Clear(e => e.Depot);
        form.When(_ => form.Context.Scope == Scope.View).DisableAll();

        var line = form.Each(e => e.Lines);
        line.Field(l => l.Quantity)
            .Must("bulk", quantity => quantity <= 10 || form.Values.IsCompany)
            .WithMessage("Only companies can order more than {most}.")
            .WithData("most", _ => 10);
        line.Field(l => l.Price).Must("free", (price, l) => price * l.Quantity > 0).AsWarning();

        var budget = form.FromServer("budget", (services, caller) => caller.IsSignedIn ? 50_000m : 5_000m);
        form.Field(e => e.Total).Max(_ => form.Context.Get(budget));

        form.Field(e => e.Vat).Check(new VatCheck(), e => e.Name);

        form.Field(e => e.Country).Radio().Options(new("de", "Germany"), new("es", "Spain") { Disabled = true });
        form.Field(e => e.Depot)
            .OptionsFromJson("{Shop:Api}/depots", json =>
                json.Items("data").Keys(value: "code", label: "name").Parameter("country", e => e.Country)
            );

        form.Form(layout =>
            layout
                .Step("You", step =>
                    step.Grid(2, grid => grid.Fields(e => e.Name, e => e.Email).Field(e => e.Phone).Span(2))
                        .Fields(e => e.IsCompany, e => e.Vat)
                )
                .Step("Invoice", step => step.Field(e => e.Billing))
                .VisibleWhen(e => e.IsCompany)
                .Step("Order", step => step.Markdown("Prices are **without** tax.").Fields(e => e.Lines, e => e.Total))
        );

        form.Apply(AddressRules.Postal(digits: 5), e => e.Billing, e => e.Shipping);
    }

    [Form("shop.enquiry", Anonymous = true)]
    public sealed record Enquiry
    {
        public required string Name { get; init; }

        [EmailAddress]
        public required string Email { get; init; }
        public bool IsCompany { get; init; }
        public string? Vat { get; init; }
        public string? Phone { get; init; }
        public string? Country { get; init; }
        public string? Depot { get; init; }
        public Address? Billing { get; init; }
        public Address? Shipping { get; init; }
        public IReadOnlyList<Line> Lines { get; init; } = [];
        public decimal? Total { get; init; }
        public bool Consent { get; init; }
    }

    [ContentObject("shop.address")]
    public sealed record Address(string Street, string PostalCode);

    [ContentObject("shop.line")]
    public sealed record Line(string Item, int Quantity, decimal Price);

    internal sealed class EnquiryConfiguration : EntityConfiguration<Enquiry>
    {
        public override void Configure(EntityBuilder<Enquiry> form)
        {
            form.SubmitLabel("Ask for a quote").SuccessMessage("Thank you. We answer within a day.");
            form.When(e => e.IsCompany).Show(e => e.Vat).Require(e => e.Vat);
            form.Field(e => e.Consent).Label("You may write to me").MustBeTicked();
        }
    }

    internal sealed class EnquiryHandler(IStock stock) : IFormHandler<Enquiry>
    {
        public Task HandleAsync(ISubmission<Enquiry> submission, CancellationToken cancellationToken)
        {
            foreach (var (index, _) in submission.Value.Lines.Index().Where(row => !stock.Has(row.Item.Item)))
            {
                submission.Refuse(e => e.Lines[index].Item, "soldOut", "This is sold out.");
            }

            return Task.CompletedTask;
        }
    }

    internal sealed class VatCheck() : ServerCheck<string>("vat", WhenUnreachable.Pass)
    {
        public override async Task CheckAsync(string vat, CheckContext context, CancellationToken cancellationToken)
        {
            var register = context.Services.GetRequiredService<IVatRegister>();
            if (!await register.KnowsAsync(context.Get((Enquiry e) => e.Name), vat, cancellationToken))
            {
                context.Fail("unknownVat", "{vat} is not in the register.", new { vat });
            }
        }
    }

    internal static class AddressRules
    {
        public static Action<FormBuilder<Address>> Postal(int digits) =>
            address => address.Field(a => a.PostalCode).Pattern($"^[0-9]{{{digits}}}$").WithCode("postalCode");
    }
}
