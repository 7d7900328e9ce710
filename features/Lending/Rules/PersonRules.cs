using Platform;

namespace Lending;

internal static class PersonRules
{
    public static void Apply(FormBuilder<Application> form)
    {
        form.Field(a => a.FirstName).PersonName();
        form.Field(a => a.LastName).PersonName();
        form.Compute(a => a.FullName, a => $"{a.FirstName} {a.LastName}".Trim());

        form.Field(a => a.BirthDate).Max(_ => form.Context.Today);
        form.Compute(a => a.Age, a => Rule.YearsBetween(a.BirthDate, form.Context.Today));
        form.Field(a => a.Age).Min(18).WithCode("minAge").ValidateOn(FormEvents.Change);
        form.Field(a => a.Age).Max(70).WithCode("maxAge").ValidateOn(FormEvents.Change);

        var passport = form.At(a => a.Passport);
        passport.Field(p => p.Series).Digits(4);
        passport.Field(p => p.Number).Digits(6);
        passport.Field(p => p.IssuedOn).Above(_ => form.Values.BirthDate).Max(_ => form.Context.Today);

        form.Field(a => a.Inn).Pattern(@"^(\d{10}|\d{12})$").WithMessage("innLength").Check(new InnCheck());
        form.Field(a => a.Snils)
            .Reformat(snils => Rule.Mask(snils, "###-###-### ##"))
            .Pattern(@"^\d{3}-\d{3}-\d{3} \d{2}$")
            .WithMessage("digitCount")
            .WithData("count", _ => 11)
            .Check(new SnilsCheck());
    }
}
