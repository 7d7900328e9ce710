using Platform;

namespace Lending;

internal static class ContactRules
{
    public static void Apply(FormBuilder<Application> form)
    {
        form.Field(a => a.Email).TidyEmail().Check(new EmailCheck());
        form.Field(a => a.Phone).MaskedPhone();
        form.Field(a => a.SameAsRegistration).Toggle();
        form.When(a => !a.SameAsRegistration).Show(a => a.ResidenceAddress).Require(a => a.ResidenceAddress);
        form.Apply(PostalAddress(digits: 6), a => a.RegistrationAddress, a => a.ResidenceAddress);
    }

    private static Action<FormBuilder<Address>> PostalAddress(int digits) =>
        address =>
        {
            address.Field(a => a.Street).MaxLength(200);
            address.Field(a => a.PostalCode).Width(30).Digits(digits);
            address.Field(a => a.City).Width(70).MaxLength(100);
        };
}
